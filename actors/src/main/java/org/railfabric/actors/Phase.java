package org.railfabric.actors;

import org.railfabric.scenario.Roster;

/** The two halves of a cycle. What one sends is in the inboxes before the other begins. */
public enum Phase {
    /** Trains, zone controllers, station subsystems and ATS modules step. */
    CONTROL,
    /** Access points relay what was just sent, and monitors judge what just happened. */
    RELAY;

    public static Phase of(Roster.Member member) {
        return member.kind() == Roster.Kind.ACCESS_POINT || member.kind() == Roster.Kind.MONITOR ? RELAY : CONTROL;
    }
}
