package org.railfabric.scenario.fault;

import org.railfabric.railway.Alarm;

/** What happens on a platform. */
public final class StationIncidents {
    private StationIncidents() {}

    /** The contacts of the subsystem for this alarm are tripped for as long as the fault lasts. */
    public record Trips(Alarm alarm) implements Effect {}

    /** Something is caught between the train and the platform doors, and they cannot close. */
    public record BlockedGap() implements Effect {}

    /** These platform doors stay shut. */
    public record LockedOutDoor(int doors) implements Effect {}
}
