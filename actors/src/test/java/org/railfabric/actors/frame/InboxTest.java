package org.railfabric.actors.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.railfabric.railway.Time;

class InboxTest {
    private record Sent(long arrivalUs, int sender, long counter, int path) {}

    @Property(tries = 200, seed = "5")
    void framesComeOutWhenDueInOneOrderWhateverOrderTheyWentIn(@ForAll long seed) {
        Random random = new Random(seed);
        Set<Sent> distinct = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            distinct.add(new Sent(random.nextInt(6), random.nextInt(3), random.nextInt(3), random.nextInt(2)));
        }
        List<Sent> sent = new ArrayList<>(distinct);
        Collections.shuffle(sent, random);
        Inbox inbox = new Inbox();
        for (Sent each : sent) {
            inbox.add(new Outbox(each.sender())
                    .add(Frame.Kind.TRUTH, each.path(), each.counter(), random.nextInt(50))
                    .routeTo(0, each.arrivalUs()));
        }

        List<Sent> read = new ArrayList<>();
        for (long nowUs : List.of(1, 2, 5)) {
            inbox.drain(
                    nowUs,
                    frame -> read.add(new Sent(frame.arrivalUs(), frame.sender(), frame.counter(), frame.path())));
            assertThat(read).hasSize((int)
                    sent.stream().filter(each -> each.arrivalUs() <= nowUs).count());
            assertThat(inbox.earliestUs())
                    .isEqualTo(sent.stream()
                            .mapToLong(Sent::arrivalUs)
                            .filter(us -> us > nowUs)
                            .min()
                            .orElse(Time.NEVER));
        }

        sent.sort(Comparator.comparing(Sent::arrivalUs)
                .thenComparing(Sent::sender)
                .thenComparing(Sent::counter)
                .thenComparing(Sent::path));
        assertThat(read).isEqualTo(sent);
    }
}
