package org.railfabric.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Outbox;

class FabricTest {
    @Test
    void everyFrameArrivesOnceAndInOrderThroughBackPressure() {
        List<Long> received = new ArrayList<>();
        Random random = new Random(1);
        long sent = 0;
        long bytes = 0;
        try (AeronDriver aeron = new AeronDriver();
                Fabric fabric = new Fabric(aeron, frame -> {
                    assertThat(frame.body().getLong(frame.offset() + frame.length() - Long.BYTES))
                            .isEqualTo(~frame.counter());
                    received.add(frame.counter());
                })) {
            for (int phase = 0; phase < 3; phase++) {
                // Ten times what Aeron's buffers hold, in outboxes both smaller and larger than a batch.
                while (bytes < (phase + 1) * 30_000_000L) {
                    Outbox outbox = new Outbox(0);
                    for (int frames = random.nextInt(60); frames > 0; frames--) {
                        Frame frame = outbox.add(Frame.Kind.TRUTH, 0, sent, Long.BYTES + random.nextInt(1400));
                        frame.body().putLong(frame.offset() + frame.length() - Long.BYTES, ~sent++);
                    }
                    bytes += outbox.length();
                    fabric.send(outbox);
                }
                fabric.endPhase();

                assertThat(received.size()).isEqualTo(sent);
            }
            assertThat(fabric.bytesCarried()).isGreaterThan(bytes);
        }
        assertThat(received).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void whatTheReceiverThrowsIsNotSwallowed() {
        try (AeronDriver aeron = new AeronDriver();
                Fabric fabric = new Fabric(aeron, frame -> {
                    throw new IllegalStateException("inbox full");
                })) {
            Outbox outbox = new Outbox(0);
            outbox.add(Frame.Kind.TRUTH, 0, 0, 0);
            fabric.send(outbox);

            assertThatThrownBy(fabric::endPhase)
                    .isInstanceOf(PlatformFailure.class)
                    .hasMessageContaining("inbox full");
        }
    }
}
