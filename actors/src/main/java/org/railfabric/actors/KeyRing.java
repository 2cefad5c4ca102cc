package org.railfabric.actors;

import java.nio.ByteBuffer;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;

/** One entity's keys, nonces and link settings. They follow from the seed, so they are secret only within the story. */
final class KeyRing implements LinkDirectory, NonceSource {
    private static final int KEY_BYTES = 32;
    private static final int RADIO_HEARTBEAT_MS = 1000;
    private static final int RESEND_MS = 600;
    private static final int MAX_BACKOFF_MS = 3000;
    private static final int COMMAND_BUFFER = 256;

    /** A cable seldom fails, and there are many of them, so they are watched at a slower pace. */
    private static final int WIRED_HEARTBEAT_MS = 4000;

    private static final int WIRED_SILENCE_MS = millis(Signalling.WIRED_SILENCE_US);
    private static final int WIRED_TIMEOUT_MS = 15_000;

    /** Nothing depends on hearing quickly that one of these has failed. */
    private static final Set<Roster.Kind> ADVISORY =
            Set.of(Roster.Kind.STATION_DISPLAY, Roster.Kind.ATS_FORECAST, Roster.Kind.ATS_REGULATION);

    private static final int ADVISORY_SLOWER = 8;

    private final Desk desk;
    private final Dice nonces;
    private long noncesDrawn;

    KeyRing(Desk desk) {
        this.desk = desk;
        this.nonces = desk.dice("nonces");
    }

    @Override
    public byte @Nullable [] keyFor(int peer) {
        int self = desk.address;
        if (peer < 0
                || peer >= desk.scenario.roster().size()
                || Phase.of(desk.scenario.roster().get(peer)) != Phase.CONTROL) {
            return null;
        }
        Dice dice = Dice.of(desk.scenario.seed(), desk.nameOf(Math.min(self, peer)))
                .about(desk.nameOf(Math.max(self, peer)));
        ByteBuffer key = ByteBuffer.allocate(KEY_BYTES);
        while (key.hasRemaining()) {
            key.putLong(dice.bits(key.position()));
        }
        return key.array();
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        Signalling design = desk.scenario.railway().signalling();
        boolean radio = desk.member.kind() == Roster.Kind.TRAIN
                || desk.scenario.roster().get(peer).kind() == Roster.Kind.TRAIN;
        int slower = ADVISORY.contains(desk.member.kind())
                        || ADVISORY.contains(desk.scenario.roster().get(peer).kind())
                ? ADVISORY_SLOWER
                : 1;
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

    @Override
    public long nextLong() {
        return nonces.bits(noncesDrawn++);
    }

    private static int millis(long us) {
        return Math.toIntExact(us / Time.MILLISECOND_US);
    }
}
