package org.railfabric.cluster.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.ClusterSingleton;
import org.apache.pekko.cluster.typed.ClusterSingletonSettings;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Leave;
import org.apache.pekko.cluster.typed.SingletonActor;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.cycle.Assignment;
import org.railfabric.cluster.cycle.Crew;
import org.railfabric.cluster.cycle.Cycle;
import org.railfabric.cluster.cycle.Placement;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.ClusterKeys;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.PekkoSerializer;
import scala.Option;

/** One life of a node's actor system. A node that has been voted out of its cluster comes back with a new one. */
final class Engine implements AutoCloseable {
    private static final Props CYCLES = DispatcherSelector.fromConfig("railfabric.cycles");
    private static final Props ENTITIES = DispatcherSelector.fromConfig("railfabric.entities");
    private static final String NAME_ROLE = "node:";
    private static final Duration ANSWER_TIME = Duration.ofSeconds(2);
    private static final long ORDERLY_SHUTDOWN_S = 2;
    private static final long SHUTDOWN_S = 5;

    private final ActorSystem<Void> system;
    private final Cluster cluster;
    private final Placement placement;
    private final Crew crew;
    private final ActorRef<Conductor.Command> conductor;

    private Engine(ActorSystem<Void> system, int quorum) {
        this.system = system;
        this.cluster = Cluster.get(system);
        this.placement = new Placement(system, ENTITIES);
        this.crew = new Crew(threads());
        // A claim that cannot be delivered now is worth nothing later.
        this.conductor = ClusterSingleton.get(system)
                .init(SingletonActor.of(Conductor.create(quorum), "conductor")
                        .withSettings(ClusterSingletonSettings.create(system).withBufferSize(0)));
    }

    /** A cluster of one. Pekko refuses whatever is not addressed to its system's name, and this name is a secret. */
    static Engine alone(String name, int threads) {
        Map<String, Object> settings =
                Map.of("pekko.remote.artery.transport", "tcp", "pekko.remote.artery.untrusted-mode", "on");
        Engine engine = start(
                "lone-" + UUID.randomUUID(),
                name,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                1,
                threads,
                settings,
                ActorSystemSetup.empty());
        engine.joinItself();
        return engine;
    }

    /** The build is in the system's name, so that even a node that slipped past the greeting could not join another's. */
    static Engine of(ClusterFolder folder, NodeAddress node, int threads) throws IOException {
        ActorSystemSetup tls = ActorSystemSetup.create(SSLEngineProviderSetup.create(system -> new Tls(folder.keys())));
        Map<String, Object> settings = Map.of(
                "pekko.remote.artery.transport",
                "tls-tcp",
                // Here alone, so that nothing reaches Kryo from a caller who has not shown the keys.
                "pekko.actor.serializers.kryo",
                PekkoSerializer.class.getName(),
                "pekko.actor.serialization-bindings.\"" + Conductor.Message.class.getName() + "\"",
                "kryo");
        return start(
                "railfabric-" + Build.ID, node.name(), node.clusterEndpoint(), folder.quorum(), threads, settings, tls);
    }

    private static Engine start(
            String systemName,
            String name,
            InetSocketAddress endpoint,
            int quorum,
            int threads,
            Map<String, Object> settings,
            ActorSystemSetup setup) {
        Config config = ConfigFactory.parseMap(Map.of(
                        "railfabric.threads", threads,
                        "railfabric.quorum", quorum,
                        "pekko.cluster.roles", List.of(NAME_ROLE + name),
                        "pekko.remote.artery.canonical.hostname", NodeAddress.literal(endpoint.getAddress()),
                        "pekko.remote.artery.canonical.port", endpoint.getPort()))
                .withFallback(ConfigFactory.parseMap(settings))
                .withFallback(ConfigFactory.parseResources(Engine.class, "engine.conf"))
                .withFallback(ConfigFactory.defaultReferenceUnresolved())
                .resolve();
        try {
            return new Engine(
                    ActorSystem.create(Behaviors.empty(), systemName, setup.and(BootstrapSetup.create(config))),
                    quorum);
        } catch (RuntimeException e) {
            throw new PlatformFailure(
                    "the node could not start on " + endpoint.getHostString() + ": " + e.getMessage(), e);
        }
    }

    void joinItself() {
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
    }

    void join(InetSocketAddress other) {
        Address own = cluster.selfMember().address();
        cluster.manager()
                .tell(Join.create(new Address(
                        own.protocol(), own.system(), NodeAddress.literal(other.getAddress()), other.getPort())));
    }

    /** Hands the singleton over, so that the others need not find out that this node has gone. */
    void leave() {
        cluster.manager().tell(Leave.create(cluster.selfMember().address()));
    }

    boolean isMember() {
        MemberStatus status = cluster.selfMember().status();
        return !hasStopped() && !status.equals(MemberStatus.removed()) && !status.equals(MemberStatus.down());
    }

    boolean hasStopped() {
        return cluster.isTerminated() || system.whenTerminated().isCompleted();
    }

    List<String> usableMembers() {
        return hasStopped() ? List.of() : usableMembers(system);
    }

    /** The names of the members that are up and reachable, this one first; none if this one is not up. */
    static List<String> usableMembers(ActorSystem<?> system) {
        Cluster cluster = Cluster.get(system);
        ClusterEvent.CurrentClusterState state = cluster.state();
        if (!cluster.selfMember().status().equals(MemberStatus.up())) {
            return List.of();
        }
        Set<String> names = new LinkedHashSet<>(List.of(nameOf(cluster.selfMember())));
        for (Member member : state.getMembers()) {
            if (member.status().equals(MemberStatus.up())
                    && !state.getUnreachable().contains(member)) {
                names.add(nameOf(member));
            }
        }
        return List.copyOf(names);
    }

    private static String nameOf(Member member) {
        return member.getRoles().stream()
                .filter(role -> role.startsWith(NAME_ROLE))
                .findFirst()
                .orElseThrow()
                .substring(NAME_ROLE.length());
    }

    /** Completes exceptionally while there is no singleton to answer. */
    CompletionStage<Note> claim(Note.Claim claim) {
        return AskPattern.<Conductor.Command, Conductor.Answer>ask(
                        conductor,
                        replyTo -> new Conductor.Ask(
                                claim, ActorRefResolver.get(system).toSerializationFormat(replyTo)),
                        ANSWER_TIME,
                        system.scheduler())
                .thenApply(Conductor.Answer::note);
    }

    void release(String run) {
        conductor.tell(new Conductor.Release(run));
    }

    int threads() {
        return system.settings().config().getInt("railfabric.threads");
    }

    Cycle.Running run(Assignment assignment) {
        return Cycle.start(system, CYCLES, assignment, placement, crew);
    }

    @Override
    public void close() {
        system.terminate();
        if (!endsWithin(ORDERLY_SHUTDOWN_S)) {
            // After a freeze, Artery may wait for ever for its streams to end, and keep the port that the next life
            // needs.
            ExtendedActorSystem classic = (ExtendedActorSystem) system.classicSystem();
            classic.stop(classic.systemGuardian());
            endsWithin(SHUTDOWN_S);
        }
    }

    private boolean endsWithin(long seconds) {
        return system.getWhenTerminated()
                .toCompletableFuture()
                .thenApply(done -> true)
                .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
                .join();
    }

    /** Only the cluster's own certificate is trusted, so there is nothing more to verify. */
    private record Tls(ClusterKeys keys) implements SSLEngineProvider {
        @Override
        public SSLEngine createServerSSLEngine(String host, int port) {
            return keys.engine(false);
        }

        @Override
        public SSLEngine createClientSSLEngine(String host, int port) {
            return keys.engine(true);
        }

        @Override
        public Option<Throwable> verifyClientSession(String host, SSLSession session) {
            return Option.empty();
        }

        @Override
        public Option<Throwable> verifyServerSession(String host, SSLSession session) {
            return Option.empty();
        }
    }
}
