package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.ObstacleKind;

class DoorInterlockTest {
    private static final DoorRequest OPEN = new DoorRequest(1, 0, true, 0);
    private static final DoorRequest CLOSE = new DoorRequest(2, 0, false, 0);

    private final Bench zone = new Bench(Fixtures.station());

    @BeforeEach
    void approach() {
        zone.tell(DOORS, new DoorStatus(0, 0, true, false, 0));
        zone.enter(1, UP, 800);
    }

    @Test
    void doorsOpenOnlyOnceTheTrainStands() {
        zone.report(1, UP, 1000, 0.01);
        zone.tell(1, OPEN);
        assertThat(orders()).isEmpty();

        zone.report(1, UP, 1000, 0);
        assertThat(orders()).containsExactly(new DoorOrder(1, 0, true, 0));
    }

    @ParameterizedTest
    @CsvSource({"999.69, 0", "999.71, 1", "1000.29, 1", "1000.31, 0"})
    void doorsOpenOnlyInTheStoppingWindow(double frontM, int orders) {
        zone.report(1, UP, frontM, 0);

        zone.tell(1, OPEN);

        assertThat(orders()).hasSize(orders);
    }

    @Test
    void requestIsConfirmedOnlyWhenThePlatformHasCarriedItOut() {
        open();
        zone.tell(1, CLOSE);
        assertThat(zone.authority(1).doorRequest()).isLessThan(2);

        zone.tell(DOORS, new DoorStatus(0, 2, true, false, 0));
        assertThat(zone.authority(1).doorRequest()).isEqualTo(2);
    }

    @Test
    void repeatedRequestMakesNoSecondOrder() {
        open();

        zone.tell(1, OPEN);

        assertThat(orders()).hasSize(1);
    }

    @Test
    void doorsCloseForATrainThatHasSlippedOutOfTheWindow() {
        open();
        zone.report(1, UP, 999, 0);

        zone.tell(1, CLOSE);

        assertThat(orders()).endsWith(new DoorOrder(2, 0, false, 0));
    }

    @Test
    void anotherTrainCannotCloseTheDoors() {
        open();
        zone.enter(2, UP, 500);

        zone.tell(2, CLOSE);

        assertThat(orders()).hasSize(1);
    }

    @Test
    void silentDoorsAreNotProvenLocked() {
        zone.assertClearRoad(1);

        zone.wire.silence(DOORS);
        zone.run(0.4);

        zone.assertHeldBy(1, ObstacleKind.PLATFORM_DOORS, 900);
    }

    @Test
    void onlyTheirOwnControllerCanProveDoorsLocked() {
        zone.tell(DOORS, new DoorStatus(0, 0, false, false, 0));

        zone.tell(DOORS + 1, new DoorStatus(0, 0, true, false, 0));

        zone.assertHeldBy(1, ObstacleKind.PLATFORM_DOORS, 900);
    }

    @Test
    void unlockedDoorsAlsoKeepOutTheTrainThatUsedThemLast() {
        open();
        zone.tell(1, CLOSE);
        zone.tell(DOORS, new DoorStatus(0, 2, true, false, 0));
        zone.report(1, DOWN, 2100, 0);
        zone.report(1, DOWN, 2300, 0);
        zone.tell(DOORS, new DoorStatus(0, 2, false, false, 0));

        zone.report(1, UP, 800, 0);

        zone.assertHeldBy(1, ObstacleKind.PLATFORM_DOORS, 900);
    }

    private void open() {
        zone.report(1, UP, 1000, 0);
        zone.tell(1, OPEN);
        zone.tell(DOORS, new DoorStatus(0, 1, false, false, 0));
    }

    private List<DoorOrder> orders() {
        return zone.wire.sentTo(DOORS, DoorOrder.class);
    }
}
