package org.railfabric.cluster.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CrewTest {
    private final Crew crew = new Crew(3);

    @Test
    void everyJobIsDoneOnceThoughJobsShareJobsOfTheirOwn() {
        AtomicIntegerArray done = new AtomicIntegerArray(400);

        crew.enlistWhile(() ->
                crew.share(20, outer -> crew.share(20, inner -> done.incrementAndGet(20 * outer + inner))));

        assertThat(IntStream.range(0, 400).map(done::get)).containsOnly(1);
    }

    @Test
    void allItsThreadsWorkAtOnce() {
        CyclicBarrier together = new CyclicBarrier(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();

        crew.enlistWhile(() -> crew.share(3, job -> {
            threads.add(Thread.currentThread());
            assertThatCode(together::await).doesNotThrowAnyException();
        }));

        assertThat(threads).hasSize(3).contains(Thread.currentThread());
    }

    @Test
    void theLowestFailureIsThrownOnceAllJobsHaveEnded() {
        AtomicInteger ended = new AtomicInteger();

        assertThatThrownBy(() -> crew.enlistWhile(() -> crew.share(50, job -> {
                    ended.incrementAndGet();
                    if (job % 10 == 7) {
                        throw new IllegalStateException("job " + job);
                    }
                })))
                .hasMessage("job 7");
        assertThat(ended).hasValue(50);
    }

    @Test
    void aNodeWithNoTroupesHasNothingToWaitFor() {
        AtomicInteger done = new AtomicInteger();

        crew.enlistWhile(() -> crew.share(0, job -> done.incrementAndGet()));

        assertThat(done).hasValue(0);
    }
}
