package org.railfabric.cluster.cycle;

import java.util.Map;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.cluster.sharding.ShardCoordinator;
import org.apache.pekko.cluster.sharding.typed.ShardingEnvelope;
import org.apache.pekko.cluster.sharding.typed.ShardingMessageExtractor;
import org.apache.pekko.cluster.sharding.typed.javadsl.ClusterSharding;
import org.apache.pekko.cluster.sharding.typed.javadsl.Entity;
import org.apache.pekko.cluster.typed.Cluster;
import org.railfabric.actors.EntityActor;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.scenario.Roster;
import scala.collection.immutable.IndexedSeq;
import scala.concurrent.Future;

/**
 * Starts this node's share of the entities through Cluster Sharding, a neighbourhood to a shard. Sharding never moves a
 * shard by itself, as an entity can move only at a checkpoint: a new epoch starts it anew on the node whose share it is.
 */
public final class Placement {
    private static final String SEPARATOR = "_";

    private final ActorRef<ShardingEnvelope<EntityActor.Command>> region;
    private final long incarnation;

    public Placement(ActorSystem<?> system, Props dispatcher) {
        this.incarnation = Cluster.get(system).selfMember().uniqueAddress().longUid();
        this.region = ClusterSharding.get(system)
                .init(Entity.of(EntityActor.KEY, context -> EntityActor.create())
                        .withEntityProps(dispatcher)
                        // Without one, sharding wraps the actor in a layer that every turn must pass.
                        .withStopMessage(new EntityActor.Dismiss())
                        .withMessageExtractor(new ByNeighbourhood())
                        .withAllocationStrategy(new WhereAsked()));
    }

    /** Each epoch has actors of its own, so that nothing of an abandoned one can reach them. */
    void locate(Epoch epoch, Roster.Member member, ActorRef<EntityActor.Located> replyTo, ActorRef<?> cycle) {
        String id = member.neighbourhood() + "@" + incarnation + SEPARATOR + epoch.run() + "." + epoch.number() + "."
                + member.address();
        region.tell(new ShardingEnvelope<>(id, new EntityActor.Locate(member.address(), replyTo, cycle)));
    }

    private static final class ByNeighbourhood
            extends ShardingMessageExtractor<ShardingEnvelope<EntityActor.Command>, EntityActor.Command> {
        @Override
        public String entityId(ShardingEnvelope<EntityActor.Command> envelope) {
            return envelope.entityId();
        }

        @Override
        public String shardId(String entityId) {
            return entityId.substring(0, entityId.indexOf(SEPARATOR));
        }

        @Override
        public EntityActor.Command unwrapMessage(ShardingEnvelope<EntityActor.Command> envelope) {
            return envelope.message();
        }
    }

    private static final class WhereAsked extends ShardCoordinator.AbstractShardAllocationStrategy {
        @Override
        public Future<org.apache.pekko.actor.ActorRef> allocateShard(
                org.apache.pekko.actor.ActorRef requester,
                String shard,
                Map<org.apache.pekko.actor.ActorRef, IndexedSeq<String>> current) {
            return Future.successful(requester);
        }

        @Override
        public Future<Set<String>> rebalance(
                Map<org.apache.pekko.actor.ActorRef, IndexedSeq<String>> current, Set<String> moving) {
            return Future.successful(Set.of());
        }
    }
}
