package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Wire;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;

class TrackingTest {
    private static final int ROUTE_SETTING = 111;

    private final Wire wire = new Wire();
    private final Notes notes = new Notes();
    private final Tracking tracking = new Tracking(ROUTE_SETTING, wire, notes);

    @Test
    void spellOfSilenceRaisesOneAlarmAndClearsIt() {
        for (boolean silent : List.of(false, true, true, false, false)) {
            tracking.receive(ZONE, new Sightings(List.of(new Sighting(1, UP, 500, 0, silent))), 0);
        }

        assertThat(notes.of(EventType.TRAIN_SILENT)).hasSize(1);
        assertThat(notes.of(EventType.TRAIN_HEARD)).hasSize(1);
    }

    @Test
    void trainThatNoZoneSeesAnyMoreLeavesThePicture() {
        Sighting fresh = new Sighting(2, UP, 1500, 0, false);
        tracking.receive(ZONE, new Sightings(List.of(new Sighting(1, UP, 500, 0, false))), 0);
        tracking.receive(NEXT_ZONE, new Sightings(List.of(fresh)), 4 * SECOND_US);

        tracking.step(4 * SECOND_US);

        assertThat(wire.lastTo(ROUTE_SETTING, Sightings.class).trains()).containsExactly(fresh);
    }
}
