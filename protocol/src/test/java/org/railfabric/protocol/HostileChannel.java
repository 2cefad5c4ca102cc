package org.railfabric.protocol;

import java.util.List;
import java.util.Random;

/** A network that does everything EN 50159 fears, but holds no key. */
final class HostileChannel implements Bench.Channel {
    enum Threat {
        REPETITION,
        DELETION,
        INSERTION,
        RESEQUENCING,
        CORRUPTION,
        DELAY,
        MASQUERADE,
        NOISE
    }

    private final Bench bench;
    private final Random random;
    private final List<Threat> threats;
    private final int percent;
    private final Bench otherLink = new Bench(new Party(3), new Party(Bench.ZONE));

    HostileChannel(Bench bench, Random random, List<Threat> threats, int percent) {
        this.bench = bench;
        this.random = random;
        this.threats = threats;
        this.percent = percent;
        // This stands for the same zone controller, which never draws one nonce twice.
        otherLink.zone.nonces = new Random(-1)::nextLong;
        otherLink.open().exchangeStates(3);
    }

    @Override
    public void carry(Bench.Sent sent, Path path) {
        if (random.nextInt(100) >= percent) {
            bench.deliver(sent.to(), sent.bytes(), path, Bench.STEP_MS);
            return;
        }
        byte[] bytes = sent.bytes();
        switch (pick(threats)) {
            case REPETITION -> precede(sent, path, pick(bench.history).bytes());
            case INSERTION -> precede(sent, path, fromOtherLink(bytes));
            case MASQUERADE -> precede(sent, path, masquerade(bytes));
            case NOISE -> precede(sent, path, noise());
            case RESEQUENCING -> bench.deliver(sent.to(), bytes, path, 200 + random.nextInt(800));
            case DELAY -> bench.deliver(sent.to(), bytes, path, 1000 + random.nextInt(4000));
            case CORRUPTION ->
                bench.deliver(sent.to(), Wire.flipBit(bytes, random.nextInt(8 * bytes.length)), path, 200);
            case DELETION -> {}
        }
    }

    private void precede(Bench.Sent sent, Path path, byte[] intruder) {
        bench.deliver(sent.to(), intruder, path, Bench.STEP_MS);
        bench.deliver(sent.to(), sent.bytes(), path, Bench.STEP_MS);
    }

    /** As recorded, or readdressed to pass for this link's. */
    private byte[] fromOtherLink(byte[] model) {
        byte[] foreign = pick(otherLink.history).bytes();
        return random.nextBoolean() ? foreign : Wire.forge(foreign, bytes -> bytes.put(4, model, 4, 36));
    }

    /** Right in all that needs no key: the very number that is due or the next, fresh times and a good safety code. */
    private byte[] masquerade(byte[] model) {
        return Wire.forge(model, bytes -> {
            bytes.putInt(20, Wire.sequence(model) + random.nextInt(2));
            int at = 36 + random.nextInt(model.length - 40);
            bytes.put(at, (byte) (model[at] ^ (1 + random.nextInt(255))));
            if (Wire.type(model) == Wire.HEARTBEAT) {
                bytes.put(1, (byte) Wire.CLOSE);
            }
        });
    }

    /** Random bytes, half of the time framed well enough to reach the deeper layers. */
    private byte[] noise() {
        byte[] noise = new byte[random.nextInt(100)];
        random.nextBytes(noise);
        if (noise.length < 60 || random.nextBoolean()) {
            return noise;
        }
        return Wire.forge(
                noise,
                bytes -> bytes.put((byte) 1)
                        .put((byte) random.nextInt(8))
                        .putShort((short) noise.length)
                        .putInt(1 + random.nextInt(2))
                        .putInt(1 + random.nextInt(2)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
