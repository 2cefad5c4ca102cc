package org.railfabric.cluster.cycle;

import com.typesafe.config.Config;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.dispatch.Dispatcher;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.Mailbox;
import org.apache.pekko.dispatch.MessageDispatcher;
import org.apache.pekko.dispatch.MessageDispatcherConfigurator;
import org.railfabric.actors.Turn;
import scala.concurrent.duration.FiniteDuration;

/**
 * The entities' dispatcher. An idle actor takes its {@link Turn} on the sender's thread, and so finds its frames still in
 * that core's cache. Every other message, and a turn for an actor that is busy, queues in the mailbox as usual.
 */
public final class TurnDispatcher extends MessageDispatcherConfigurator {
    private final MessageDispatcher dispatcher;

    /** Pekko calls this, as {@code engine.conf} names the class. */
    public TurnDispatcher(Config config, DispatcherPrerequisites prerequisites) {
        super(config, prerequisites);
        this.dispatcher = new Lending(this, config);
    }

    @Override
    public MessageDispatcher dispatcher() {
        return dispatcher;
    }

    private static final class Lending extends Dispatcher {
        Lending(MessageDispatcherConfigurator configurator, Config config) {
            super(
                    configurator,
                    config.getString("id"),
                    config.getInt("throughput"),
                    FiniteDuration.apply(0, TimeUnit.SECONDS),
                    configurator.configureExecutor(),
                    FiniteDuration.fromNanos(
                            config.getDuration("shutdown-timeout").toNanos()));
        }

        /** A turn overtakes nothing, as it is sent only once the actor has answered the message before. */
        @Override
        public void dispatch(ActorCell actor, Envelope envelope) {
            Mailbox mailbox = actor.mailbox();
            // Marking the mailbox as scheduled is what keeps every other thread out of the actor.
            if (envelope.message() instanceof Turn && mailbox.shouldProcessMessage() && mailbox.setAsScheduled()) {
                try {
                    actor.invoke(envelope);
                } finally {
                    mailbox.setAsIdle();
                    registerForExecution(mailbox, false, false);
                }
            } else {
                super.dispatch(actor, envelope);
            }
        }
    }
}
