package org.railfabric.railway.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.CYCLE_US;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.truth.PlatformEdge;

class PlatformDoorsTest {
    private final Wire wire = new Wire();
    private final PlatformEdge drive = new PlatformEdge(Fixtures.railway(Fixtures.station()));
    private final PlatformDoors doors = new PlatformDoors(
            Fixtures.DOORS,
            ZONE,
            new TreeMap<>(Map.of(7, drive)),
            new Detector(Fixtures.DOORS, Alarm.PLATFORM_DOOR_OPEN, ZONE, List.of(7), platform -> false, wire),
            wire,
            new Notes());
    private long nowUs;

    @Test
    void doorsAreReportedUnlockedAsSoonAsTheyStartToOpen() {
        doors.receive(ZONE, new DoorOrder(1, 7, true, 0), nowUs);

        assertThat(statusAfter(1)).isEqualTo(new DoorStatus(7, 1, false, false, 0));
    }

    @Test
    void orderToCloseIsDoneOnlyWhenTheyHaveLocked() {
        doors.receive(ZONE, new DoorOrder(1, 7, true, 0), nowUs);
        statusAfter(30);

        doors.receive(ZONE, new DoorOrder(2, 7, false, 0), nowUs);

        assertThat(statusAfter(14)).isEqualTo(new DoorStatus(7, 1, false, false, 0));
        assertThat(statusAfter(1)).isEqualTo(new DoorStatus(7, 2, true, false, 0));
    }

    @Test
    void orderFromAnotherZoneOrForAnotherPlatformMovesNothing() {
        doors.receive(NEXT_ZONE, new DoorOrder(1, 7, true, 0), nowUs);
        doors.receive(ZONE, new DoorOrder(1, 8, true, 0), nowUs);

        assertThat(statusAfter(1)).isEqualTo(new DoorStatus(7, 0, true, false, 0));
    }

    @Test
    void statusIsRepeatedInCaseItWasLostAndAtOnceInANewSession() {
        statusAfter(21);
        assertThat(wire.sentTo(ZONE, DoorStatus.class)).hasSize(2);

        wire.setSession(2);
        statusAfter(1);
        assertThat(wire.sentTo(ZONE, DoorStatus.class)).hasSize(3);
    }

    private DoorStatus statusAfter(int cycles) {
        for (int cycle = 0; cycle < cycles; cycle++) {
            drive.advance(CYCLE_US);
            doors.step(nowUs);
            nowUs += CYCLE_US;
        }
        return wire.lastTo(ZONE, DoorStatus.class);
    }
}
