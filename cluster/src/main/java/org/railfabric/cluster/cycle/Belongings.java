package org.railfabric.cluster.cycle;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.agrona.UnsafeApi;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRefWithCell;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.Turn;
import org.railfabric.scenario.Scenario;

/** Lists the objects that make up an actor and its entity, for {@link Prefetcher}. It only reads. Any thread may use it. */
final class Belongings {
    /** An entity that has more does not use them all in one turn. */
    private static final int MOST = 600;

    private static final List<String> PACKAGES =
            List.of("org.railfabric.", "java.util.", "java.nio.", "org.apache.pekko.actor.typed.internal.");

    /** Where a class keeps its references. Empty for one whose objects are no entity's own. */
    private static final ClassValue<Optional<long[]>> REFERENCES = new ClassValue<>() {
        @Override
        protected Optional<long[]> computeValue(Class<?> type) {
            boolean own = type.isArray() || PACKAGES.stream().anyMatch(type.getName()::startsWith);
            return own && !type.isEnum() && type != Turn.class ? Optional.of(referencesIn(type)) : Optional.empty();
        }
    };

    private final Set<Object> shared = Collections.newSetFromMap(new IdentityHashMap<>());

    Belongings(Scenario scenario) {
        shared.addAll(scenario.sharedParts());
        shared.addAll(scenario.faults());
    }

    private static long[] referencesIn(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers()))
                .mapToLong(UnsafeApi::objectFieldOffset)
                .toArray();
    }

    /** Between the actor's turns. */
    Object[] of(ActorRef<?> actor) {
        ActorRefWithCell classic = (ActorRefWithCell) Adapter.toClassic(actor);
        ActorCell cell = (ActorCell) classic.underlying();
        List<Object> found = new ArrayList<>(
                List.of(actor, classic, cell, cell.mailbox(), cell.mailbox().messageQueue()));
        add(cell.actor(), found, Collections.newSetFromMap(new IdentityHashMap<>(128)));
        return found.toArray();
    }

    private void add(@Nullable Object object, List<Object> found, Set<Object> seen) {
        long[] references =
                object == null ? null : REFERENCES.get(object.getClass()).orElse(null);
        if (references == null || found.size() == MOST || !seen.add(object) || shared.contains(object)) {
            return;
        }
        found.add(object);
        for (long offset : references) {
            add(UnsafeApi.getReference(object, offset), found, seen);
        }
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                add(element, found, seen);
            }
        }
    }
}
