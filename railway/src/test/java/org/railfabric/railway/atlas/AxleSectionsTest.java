package org.railfabric.railway.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;

class AxleSectionsTest {
    private final Atlas atlas = Fixtures.junction();
    private final AxleSections sections = new AxleSections(atlas, 400);

    @Test
    void plainTrackIsCutEvenlyAndASwitchReachesToItsFoulingPoint() {
        assertThat(endsOn(Fixtures.TO_RIGHT)).containsExactly(333, 667, 1000, 1020, 1310, 1600);
        assertThat(endsOn(Fixtures.FROM_RIGHT)).containsExactly(290, 580, 600, 933, 1267, 1600);
    }

    @Test
    void bothBranchesOfASwitchLieInOneSection() {
        AxleSections.Section turnout = sections.of(atlas.switches().get(0));

        for (int route : List.of(Fixtures.TO_LEFT, Fixtures.TO_RIGHT)) {
            AxleSections.Row row = sections.on(atlas.route(route));
            assertThat(row.get(row.indexAt(1010)).section()).isSameAs(turnout);
        }
    }

    private List<Integer> endsOn(int route) {
        return sections.on(atlas.route(route)).between(0, 2000).stream()
                .map(piece -> (int) Math.round(piece.toM()))
                .toList();
    }
}
