package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.telegram.Calling;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Orders;

/** The operator's directives, in a zone controller's store. A restart does not lose them. */
public final class OrderBook {
    /** More would not fit in a telegram. The rest follow as the train moves on. */
    private static final int MOST_RESTRICTIONS = 64;

    private record Laid(int directive, int route) {}

    private final SortedMap<Integer, Directive> standing = new TreeMap<>();
    private final SortedSet<Integer> applied = new TreeSet<>();
    private transient @Nullable Map<Laid, List<TrackRange.Part>> laid;

    /** A part that it already has changes nothing. */
    public void enter(Directive part) {
        standing.merge(part.id(), part, Directive::joinedWith);
        laid = null;
    }

    public void lift(int directive) {
        standing.remove(directive);
    }

    /** For a controller that reads the operator's panel by wire. */
    public void replaceAllWith(List<Directive> directives) {
        standing.clear();
        directives.forEach(directive -> standing.put(directive.id(), directive));
    }

    public List<Integer> heldTrains() {
        return all().stream()
                .map(Directive::train)
                .distinct()
                .filter(train -> isOrdered(Directive.Kind.HOLD, train))
                .toList();
    }

    Collection<Directive> all() {
        return standing.values();
    }

    public boolean isEmpty() {
        return standing.isEmpty();
    }

    @Nullable
    Directive find(int directive) {
        return standing.get(directive);
    }

    /** The ids of all that have ever borne on a train. */
    public SortedSet<Integer> applied() {
        return applied;
    }

    public boolean cutsPowerOf(int zone, Railway railway) {
        return !isEmpty()
                && all().stream()
                        .anyMatch(each -> each.kind() == Directive.Kind.POWER_OFF && each.touches(railway, zone));
    }

    /** Those that bear on a train between two positions of its route. */
    public Orders ordersFor(int train, Route route, double fromM, double toM) {
        if (isEmpty()) {
            return Orders.NONE;
        }
        return new Orders(
                isOrdered(Directive.Kind.HOLD, train),
                restrictions(train, route, fromM, toM),
                new Calling(
                        platforms(Directive.Kind.SKIP, train, route, fromM, toM),
                        platforms(Directive.Kind.SHORT_TURN, train, route, fromM, toM),
                        isOrdered(Directive.Kind.COUPLE, train),
                        isOrdered(Directive.Kind.SPLIT, train),
                        false,
                        0));
    }

    private List<Directive> binding(Directive.Kind kind, int train) {
        return all().stream()
                .filter(each -> each.kind() == kind && each.binds(train))
                .toList();
    }

    private boolean isOrdered(Directive.Kind kind, int train) {
        List<Directive> orders = binding(kind, train);
        orders.forEach(order -> applied.add(order.id()));
        return !orders.isEmpty();
    }

    private List<Orders.Restriction> restrictions(int train, Route route, double fromM, double toM) {
        List<Orders.Restriction> near = new ArrayList<>();
        for (Directive order : binding(Directive.Kind.RESTRICTION, train)) {
            for (TrackRange.Part part : along(route, order)) {
                if (part.toM() > fromM && part.fromM() < toM) {
                    near.add(new Orders.Restriction(part.fromM(), part.toM(), order.speedMs()));
                    applied.add(order.id());
                }
            }
        }
        near.sort(Comparator.comparingDouble(Orders.Restriction::fromM));
        return near.subList(0, Math.min(MOST_RESTRICTIONS, near.size()));
    }

    private List<Integer> platforms(Directive.Kind kind, int train, Route route, double fromM, double toM) {
        SortedSet<Integer> near = new TreeSet<>();
        for (Directive order : binding(kind, train)) {
            for (int i = route.firstStopAfter(fromM); i < route.firstStopAfter(toM); i++) {
                int platform = route.stops().get(i).platform().id();
                if (order.platforms().contains(platform)) {
                    near.add(platform);
                    applied.add(order.id());
                }
            }
        }
        return List.copyOf(near);
    }

    List<TrackRange.Part> along(Route route, Directive order) {
        laid = laid == null ? new HashMap<>() : laid;
        return laid.computeIfAbsent(new Laid(order.id(), route.id()), key -> TrackRange.along(route, order.ranges()));
    }
}
