package org.railfabric.cluster.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.railfabric.actors.Turn;

@Timeout(60)
class TurnDispatcherTest {
    private final BlockingQueue<Thread> takenOn = new LinkedBlockingQueue<>();
    private final CountDownLatch busy = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private final ActorSystem<Void> system = ActorSystem.create(
            Behaviors.empty(), "turns", ConfigFactory.parseString("turns.type = " + TurnDispatcher.class.getName()));
    private final ActorRef<Object> actor = system.systemActorOf(
            Behaviors.receiveMessage(this::receive), "entity", DispatcherSelector.fromConfig("turns"));

    private Behavior<Object> receive(Object message) throws InterruptedException {
        if (message instanceof Turn) {
            takenOn.add(Thread.currentThread());
        } else {
            busy.countDown();
            released.await();
        }
        return Behaviors.same();
    }

    @AfterEach
    void stop() {
        system.terminate();
    }

    @Test
    void aTurnWaitsForABusyActorAndIsTakenOnTheSendersThreadByAnIdleOne() throws InterruptedException {
        actor.tell("other work");
        busy.await();

        actor.tell(new Turn(null));

        assertThat(takenOn).isEmpty();
        released.countDown();
        assertThat(takenOn.take()).isNotEqualTo(Thread.currentThread());
        // The mailbox is idle a moment after its last message.
        do {
            actor.tell(new Turn(null));
        } while (!takenOn.take().equals(Thread.currentThread()));
    }
}
