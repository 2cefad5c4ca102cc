package org.railfabric.actors;

import java.util.List;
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
    private static final int CENTRE_HEARTBEAT_MS = 2000;
    private static final int CENTRE_SILENCE_MS = 10_000;

    /** A cable seldom fails, and there are many of them, so they are watched at a slower pace. */
    private static final int WIRED_HEARTBEAT_MS = 4000;

    private static final int WIRED_SILENCE_MS = millis(Signalling.WIRED_SILENCE_US);
    private static final int WIRED_TIMEOUT_MS = 15_000;

    /**
     * So many times more slowly again, where nothing depends on hearing quickly of a failure. A station's detectors share
     * their cable with its doors, which are watched closely.
     */
    private static int slownessOf(Roster.Kind kind) {
        return switch (kind) {
            case STATION_DISPLAY, ATS_FORECAST, ATS_REGULATION, ATS_OPERATOR -> 8;
            case PLUNGERS, INTRUSION_DETECTION, END_DOORS, FIRE_DETECTION -> 24;
            default -> 1;
        };
    }

    private LinkTimes() {}

    public static LinkSettings between(Scenario scenario, Roster.Member one, Roster.Member other) {
        List<Roster.Kind> kinds = List.of(one.kind(), other.kind());
        if (kinds.contains(Roster.Kind.TRAIN) && kinds.contains(Roster.Kind.RADIO_BLOCK_CENTRE)) {
            return toCentre(scenario.railway().signalling());
        }
        return of(
                scenario.railway().signalling(),
                one.kind() == Roster.Kind.TRAIN || other.kind() == Roster.Kind.TRAIN,
                Math.max(slownessOf(one.kind()), slownessOf(other.kind())));
    }

    public static LinkSettings byRadio(Scenario scenario) {
        return of(scenario.railway().signalling(), true, 1);
    }

    /** A main line's radio is slow. The train judges a silence by its own contact time, so the session may end sooner. */
    private static LinkSettings toCentre(Signalling design) {
        return new LinkSettings(
                CENTRE_HEARTBEAT_MS,
                millis(design.maxAgeUs()),
                CENTRE_SILENCE_MS,
                2 * CENTRE_SILENCE_MS,
                CENTRE_HEARTBEAT_MS,
                millis(design.keyIntervalUs()),
                MAX_BACKOFF_MS,
                COMMAND_BUFFER);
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
