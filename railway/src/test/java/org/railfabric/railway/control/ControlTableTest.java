package org.railfabric.railway.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.FROM_LEFT;
import static org.railfabric.railway.Fixtures.FROM_RIGHT;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.TO_RIGHT;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Layouts.EAST_BY_MAIN;
import static org.railfabric.railway.Layouts.MAIN_LINE;
import static org.railfabric.railway.Layouts.OTHER_LINE;
import static org.railfabric.railway.Layouts.WEST_BY_LOOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.atlas.Route;

/** A berth is 138.9 m: the train, its protection, its rollback, twice the widest interval, and 3 m to spare. */
class ControlTableTest {
    @Test
    void plainMergeIsNotGuarded() {
        Railway railway = new Service(Fixtures.junction())
                .trip(1, 0, FROM_LEFT, 200, 1900)
                .trip(2, 0, FROM_RIGHT, 200, 1500)
                .railway();

        assertThat(elements(railway, FROM_LEFT))
                .containsExactly(new Element.Points(
                        new Junction(0, ZONE, 0),
                        railway.atlas().route(FROM_LEFT).passages().get(0),
                        true,
                        true));
    }

    @Test
    void stubIsGuardedAndCutIntoBerths() {
        Railway railway = new Service(Fixtures.junction())
                .trip(1, 0, FROM_LEFT, 200, 1900)
                .trip(1, 300, TO_RIGHT, 200, 1500)
                .railway();
        Route inwards = railway.atlas().route(FROM_LEFT);

        assertThat(cells(railway, FROM_LEFT)).hasSize(7).allMatch(cell -> cell.twoWay() && cell.berth());
        assertThat(cells(railway, FROM_LEFT).get(0).toM()).isCloseTo(1000 + 1000 / 7.0, within(1e-9));
        assertThat(railway.controlTable().guardAt(inwards, 1900)).isEqualTo(new Junction(0, ZONE, 7));
        assertThat(railway.controlTable().guardAt(inwards, 900)).isNull();
    }

    @Test
    void singleTrackIsOneJunctionWhoseCellsAreMetInOppositeOrder() {
        Railway railway = new Service(Layouts.singleTrack(420))
                .trip(1, 0, EAST_BY_MAIN, 200, 2300)
                .trip(2, 0, WEST_BY_LOOP, 200, 2300)
                .railway();
        Route east = railway.atlas().route(EAST_BY_MAIN);

        assertThat(elements(railway, EAST_BY_MAIN))
                .extracting(Element::junction)
                .containsOnly(new Junction(0, ZONE, 3));
        assertThat(cells(railway, EAST_BY_MAIN)).extracting(Element.Cell::index).containsExactly(0, 1, 2);
        assertThat(cells(railway, WEST_BY_LOOP)).extracting(Element.Cell::index).containsExactly(2, 1, 0);
        assertThat(railway.controlTable().nextEntryM(east, 0)).isEqualTo(980);
        assertThat(railway.controlTable().nextEntryM(east, 981)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"138, 1", "139, 2"})
    void switchesWithNoRoomToWaitBetweenThemAreOneJunction(double betweenM, long junctions) {
        Railway railway = new Service(Layouts.singleTrack(betweenM))
                .trip(1, 0, EAST_BY_MAIN, 200, 2000)
                .railway();

        assertThat(elements(railway, EAST_BY_MAIN).stream()
                        .map(Element::junction)
                        .distinct()
                        .count())
                .isEqualTo(junctions);
        assertThat(cells(railway, EAST_BY_MAIN)).isEmpty();
    }

    @Test
    void switchAndItsFlankProtectionAreOneJunction() {
        Railway railway = Fixtures.railway(Layouts.crossover(NEXT_ZONE));

        assertThat(elements(railway, OTHER_LINE).get(0).junction())
                .isEqualTo(elements(railway, MAIN_LINE).get(0).junction());
    }

    @ParameterizedTest
    @CsvSource({"4, false", "5, true"})
    void ringOfFiveBerthsIsGuardedOnlyIfThereAreTrainsEnoughToFillIt(int trains, boolean guarded) {
        Service service = new Service(Layouts.ring());
        for (int train = 0; train < trains; train++) {
            service.trip(train, 0, 0, 150, 550).trip(train, 100, 1, 150, 550);
        }

        assertThat(!cells(service.railway(), 0).isEmpty()).isEqualTo(guarded);
    }

    private static List<Element> elements(Railway railway, int route) {
        return railway.controlTable().elements(railway.atlas().route(route));
    }

    private static List<Element.Cell> cells(Railway railway, int route) {
        return elements(railway, route).stream()
                .filter(Element.Cell.class::isInstance)
                .map(Element.Cell.class::cast)
                .toList();
    }
}
