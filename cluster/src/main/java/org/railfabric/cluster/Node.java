package org.railfabric.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.result.Summary;

/** A one-node cluster in this process, with its Aeron driver. It runs one scenario at a time, as many as are wanted. */
public final class Node implements AutoCloseable {
    private static final Props DISPATCHER = DispatcherSelector.fromConfig("railfabric.dispatcher");
    private static final long SHUTDOWN_S = 10;
    private static final int ENTITIES_PER_THREAD = 1000;

    private final ActorSystem<Void> system;
    private final Placement placement;
    private final AeronDriver aeron;
    private long runs;

    private Node(ActorSystem<Void> system) {
        this.system = system;
        Cluster cluster = Cluster.get(system);
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
        this.placement = new Placement(system, DISPATCHER);
        this.aeron = new AeronDriver();
    }

    /** A small railway runs fastest on one thread: its phases are over before a second has woken. */
    public static int threadsFor(Scenario scenario) {
        long standing = scenario.roster().all().stream()
                .filter(member -> member.startUs() == 0)
                .count();
        return (int) Math.min(Runtime.getRuntime().availableProcessors(), 1 + standing / ENTITIES_PER_THREAD);
    }

    /**
     * Starts a node that listens on the loopback address.
     *
     * @param threads how many step the entities
     */
    public static Node start(int threads) {
        Config config = ConfigFactory.parseMap(Map.of("railfabric.threads", threads))
                .withFallback(ConfigFactory.parseResources(Node.class, "node.conf"))
                .withFallback(ConfigFactory.defaultReferenceUnresolved())
                .resolve();
        ActorSystem<Void> system;
        try {
            system = ActorSystem.create(Behaviors.empty(), "railfabric", config);
        } catch (RuntimeException e) {
            throw new PlatformFailure("the node could not start on the loopback address: " + e.getMessage(), e);
        }
        try {
            return new Node(system);
        } catch (RuntimeException e) {
            system.terminate();
            throw e;
        }
    }

    /**
     * Runs a scenario to its end, or until the observer calls a halt.
     *
     * @param trace whether trains are sampled each second
     * @throws PlatformFailure if an entity, the observer or the node fails
     */
    public synchronized Summary run(Scenario scenario, boolean trace, RunObserver observer) {
        CompletableFuture<Summary> result = new CompletableFuture<>();
        Cycle.Order order = new Cycle.Order(++runs, scenario, trace, observer, result);
        system.systemActorOf(Cycle.create(order, placement, aeron), "cycle-" + runs, DISPATCHER);
        try {
            while (true) {
                try {
                    return result.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException e) {
                    if (system.whenTerminated().isCompleted()) {
                        throw new PlatformFailure(
                                "the node stopped in the middle of the run; it may be out of memory", e);
                    }
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof PlatformFailure failure
                    ? failure
                    : new PlatformFailure(String.valueOf(e.getCause()), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PlatformFailure("the run was interrupted", e);
        }
    }

    @Override
    public synchronized void close() {
        system.terminate();
        try {
            system.getWhenTerminated()
                    .toCompletableFuture()
                    .completeOnTimeout(null, SHUTDOWN_S, TimeUnit.SECONDS)
                    .join();
        } finally {
            aeron.close();
        }
    }
}
