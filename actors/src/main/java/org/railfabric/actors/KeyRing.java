package org.railfabric.actors;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.device.Device;

/** One entity's keys, nonces and link settings. Unless the peer is external, they follow from the seed, and are secret only within the story. */
final class KeyRing implements LinkDirectory, NonceSource {
    private static final int KEY_BYTES = 32;

    private final Desk desk;
    private final Dice nonces;
    private long noncesDrawn;
    private long alarmNoncesDrawn;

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
        Device device = desk.scenario.deviceAt(peer);
        if (device != null) {
            return device.key();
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
        return LinkTimes.between(
                desk.scenario, desk.member, desk.scenario.roster().get(peer));
    }

    @Override
    public long nextLong() {
        return nonces.bits(noncesDrawn++);
    }

    /** The links for alarms have a stream of their own, so that they leave the sessions in a device's recording alone. */
    @Override
    public long nextLong(int peer) {
        Roster.Kind kind = desk.scenario.roster().get(peer).kind();
        return kind == Roster.Kind.ATS_OPERATOR || Roster.Kind.DETECTORS.contains(kind)
                ? nonces.about("alarms").bits(alarmNoncesDrawn++)
                : nextLong();
    }
}
