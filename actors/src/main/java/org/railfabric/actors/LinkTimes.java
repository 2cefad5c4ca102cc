package org.railfabric.actors;

import java.util.Set;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** The safety layer's settings for each kind of link. Both ends have the same. */
public final class LinkTimes {
    private static final int RADIO_HEARTBEAT_MS = 1000;
    private static final int RESEND_MS = 600;
    private static final int MAX_BACKOFF_MS = 3000;
    private static final int COMMAND_BUFFER = 256;

    /** A cable seldom fails, and there are many of them, so they are watched at a slower pace. */
    private static final int WIRED_HEARTBEAT_MS = 4000;

    private static final int WIRED_SILENCE_MS = millis(Signalling.WIRED_SILENCE_US);
    private static final int WIRED_TIMEOUT_MS = 15_000;

    /** Nothing depends on hearing quickly that one of these has failed. A station's detectors share their cable with its doors, which are watched closely. */
    private static final Set<Roster.Kind> ADVISORY = Set.of(
            Roster.Kind.STATION_DISPLAY,
            Roster.Kind.ATS_FORECAST,
            Roster.Kind.ATS_REGULATION,
            Roster.Kind.ATS_OPERATOR,
            Roster.Kind.PLUNGERS,
            Roster.Kind.INTRUSION_DETECTION,
            Roster.Kind.END_DOORS,
            Roster.Kind.FIRE_DETECTION);

    private static final int ADVISORY_SLOWER = 8;

    private LinkTimes() {}

    public static LinkSettings between(Scenario scenario, Roster.Member one, Roster.Member other) {
        return of(
                scenario.railway().signalling(),
                one.kind() == Roster.Kind.TRAIN || other.kind() == Roster.Kind.TRAIN,
                ADVISORY.contains(one.kind()) || ADVISORY.contains(other.kind()) ? ADVISORY_SLOWER : 1);
    }

    public static LinkSettings byRadio(Scenario scenario) {
        return of(scenario.railway().signalling(), true, 1);
    }

    private static LinkSettings of(Signalling design, boolean radio, int slower) {
        int silenceMs = radio ? millis(design.radioTimeoutUs()) : slower * WIRED_SILENCE_MS;
        return new LinkSettings(
                radio ? Math.min(RADIO_HEARTBEAT_MS, silenceMs / 2) : slower * WIRED_HEARTBEAT_MS,
                millis(design.maxAgeUs()),
                silenceMs,
                radio ? millis(design.sessionTimeoutUs()) : slower * WIRED_TIMEOUT_MS,
                RESEND_MS,
                millis(design.keyIntervalUs()),
                MAX_BACKOFF_MS,
                COMMAND_BUFFER);
    }

    private static int millis(long us) {
        return Math.toIntExact(us / Time.MILLISECOND_US);
    }
}
