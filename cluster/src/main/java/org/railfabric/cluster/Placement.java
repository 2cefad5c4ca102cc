package org.railfabric.cluster;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.cluster.sharding.typed.ShardingEnvelope;
import org.apache.pekko.cluster.sharding.typed.ShardingMessageExtractor;
import org.apache.pekko.cluster.sharding.typed.javadsl.ClusterSharding;
import org.apache.pekko.cluster.sharding.typed.javadsl.Entity;
import org.railfabric.actors.EntityActor;
import org.railfabric.scenario.Roster;

/** Puts entities in shards, a neighbourhood to each, and finds their actors. */
final class Placement {
    private static final char SEPARATOR = '-';

    private final ActorRef<ShardingEnvelope<EntityActor.Command>> region;

    Placement(ActorSystem<?> system, Props dispatcher) {
        this.region = ClusterSharding.get(system)
                .init(Entity.of(EntityActor.KEY, context -> EntityActor.create())
                        .withEntityProps(dispatcher)
                        .withMessageExtractor(new ByNeighbourhood()));
    }

    /** Starts the member's actor wherever its shard lies. Each run has actors of its own. */
    void locate(long run, Roster.Member member, ActorRef<EntityActor.Located> replyTo) {
        String id = String.valueOf(member.neighbourhood()) + SEPARATOR + run + SEPARATOR + member.address();
        region.tell(new ShardingEnvelope<>(id, new EntityActor.Locate(member.address(), replyTo)));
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
}
