package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.railfabric.protocol.HostileChannel.Threat;

/** Throughout, {@link Bench} fails on any accepted telegram that is forged, old, repeated or out of order. */
class HostileChannelTest {
    private static final LinkSettings SETTINGS = new LinkSettings(1000, 2000, 3000, 6000, 600, 1500, 4000, 8);

    @Property(seed = "50159", tries = 120)
    void eachThreatAloneIsMet(
            @ForAll long seed, @ForAll Threat threat, @ForAll @IntRange(min = 5, max = 100) int percent) {
        endure(seed, List.of(threat), percent);
    }

    @Property(seed = "50129", tries = 120)
    void allThreatsTogetherAreMet(@ForAll long seed, @ForAll @IntRange(min = 5, max = 100) int percent) {
        endure(seed, List.of(Threat.values()), percent);
    }

    @Property(seed = "50128", tries = 30)
    void attackerWhoCanOnlyAddTelegramsCostsNoStateAndNoSession(@ForAll long seed) {
        Bench bench = new Bench().use(SETTINGS);
        List<Threat> additions = List.of(Threat.REPETITION, Threat.INSERTION, Threat.MASQUERADE, Threat.NOISE);
        bench.channel = new HostileChannel(bench, new Random(seed), additions, 100);
        bench.open().exchangeStates(50);
        for (Party party : List.of(bench.train, bench.zone)) {
            assertThat(party.states).isEqualTo(IntStream.range(0, 50).boxed().toList());
            assertThat(party.events).containsExactly("opened");
            assertThat(party.rejections()).isPositive();
        }
    }

    private static void endure(long seed, List<Threat> threats, int percent) {
        Random random = new Random(seed);
        Commander train = new Commander(Bench.TRAIN);
        Commander zone = new Commander(Bench.ZONE);
        train.clockStartMs = (1L << 31) - random.nextInt(30_000);
        zone.clockStartMs = (1L << 32) - random.nextInt(30_000);
        Bench bench = new Bench(train, zone).use(SETTINGS);
        bench.channel = new HostileChannel(bench, random, threats, percent);
        bench.connect(train);
        if (random.nextBoolean()) {
            bench.connect(zone);
        }
        for (int step = 0; step < 150; step++) {
            for (Commander party : List.of(train, zone)) {
                bench.state(party, step);
                if (random.nextInt(4) == 0) {
                    party.issue(bench);
                }
            }
            bench.step();
        }

        bench.heal();
        // At worst: the longest delay, a timeout, the longest back-off, and a handshake.
        bench.run(5000 + 6200 + 4000 + 1000);
        for (Commander party : List.of(train, zone)) {
            assertThat(bench.isSilentAt(party)).as("silent after healing").isFalse();
            assertThat(party.issue(bench)).isTrue();
        }
        bench.step();
        for (Commander party : List.of(train, zone)) {
            assertThat(party.states).isSorted().doesNotHaveDuplicates();
            party.checkAgainst(bench.peerOf(party).commands);
        }
    }

    /** Issues the commands 0, 1, 2 and so on, and notes which it was told may not have arrived. */
    private static final class Commander extends Party {
        private final Set<Integer> inDoubt = new HashSet<>();
        private final Set<Integer> firstOfSession = new HashSet<>();
        private int issued;

        Commander(int address) {
            super(address);
        }

        boolean issue(Bench bench) {
            boolean taken = bench.command(this, issued);
            issued += taken ? 1 : 0;
            return taken;
        }

        @Override
        public void onOpened(int peer) {
            firstOfSession.add(issued);
        }

        @Override
        public void onClosed(int peer, CloseReason reason, int commandsInDoubt) {
            IntStream.range(issued - commandsInDoubt, issued).forEach(inDoubt::add);
        }

        void checkAgainst(List<Integer> arrived) {
            assertThat(arrived).isSorted().doesNotHaveDuplicates();
            assertThat(IntStream.range(0, issued).filter(command -> !arrived.contains(command)))
                    .as("lost commands were all reported")
                    .allMatch(inDoubt::contains);
            assertThat(arrived)
                    .as("none was skipped within a session")
                    .allMatch(command -> firstOfSession.contains(command) || arrived.contains(command - 1));
        }
    }
}
