package org.railfabric.actors.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InboxTest {
    /** The third entity sits in another mailroom. */
    private static final int[] SEATS = {5, 6, 7};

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
        Mailroom mailroom = new Mailroom(SEATS, 5, 2);
        for (Sent each : sent) {
            for (int address = 0; address < 2; address++) {
                post(mailroom, each, address, random.nextInt(50));
            }
        }

        List<Sent> read = new ArrayList<>();
        for (long nowUs : List.of(1, 2, 5)) {
            read.addAll(take(mailroom, 1, nowUs));
            assertThat(read).hasSize((int)
                    sent.stream().filter(each -> each.arrivalUs() <= nowUs).count());
        }
        byte[][] saved = mailroom.save();
        Mailroom restored = new Mailroom(SEATS, 5, 2);
        restored.add(saved[0], 0, saved[0].length);

        sent.sort(Comparator.comparing(Sent::arrivalUs)
                .thenComparing(Sent::sender)
                .thenComparing(Sent::counter)
                .thenComparing(Sent::path));
        assertThat(read).isEqualTo(sent);
        assertThat(saved[1]).isEmpty();
        assertThat(take(restored, 0, 5)).as("those of the other seat").isEqualTo(sent);
    }

    @Test
    void aFrameForAnotherIslandIsAnErrorAndNotLost() {
        Mailroom mailroom = new Mailroom(SEATS, 5, 2);
        post(mailroom, new Sent(0, 1, 0, 0), 2, 0);

        assertThatThrownBy(() -> mailroom.sortOut(0, 2, 0)).hasMessageContaining("1 has sent a frame to 2");
    }

    private static void post(Mailroom mailroom, Sent sent, int destination, int bodyBytes) {
        Outbox outbox = new Outbox().openFor(sent.sender(), 0);
        outbox.add(Frame.Kind.TRUTH, sent.path(), sent.counter(), bodyBytes).routeTo(destination, sent.arrivalUs());
        mailroom.add(outbox.bytes(), 0, outbox.length());
    }

    private static List<Sent> take(Mailroom mailroom, int seat, long nowUs) {
        Inbox inbox = new Inbox();
        mailroom.sortOut(seat, seat + 1, nowUs);
        inbox.fill(mailroom, seat);
        List<Sent> read = IntStream.range(0, inbox.size())
                .mapToObj(inbox::get)
                .map(frame -> new Sent(frame.arrivalUs(), frame.sender(), frame.counter(), frame.path()))
                .toList();
        mailroom.clearOut();
        return read;
    }
}
