package org.railfabric.railway.etcs.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.crossing.Approach;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.ReleaseSpeeds;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.trackside.Authorities;
import org.railfabric.railway.etcs.trackside.Profiles;

/** Places the groups that no signal owns: for transitions, crossings, repositioning, infill and position. */
final class GroupPlanner {
    private static final double ANNOUNCING_M = 250;

    /** From Level 2 to Level 1, the level changes this far past the border signal. */
    private static final double CHANGE_OVER_M = 100;

    private static final double CROSSING_WARNING_M = 1500;
    private static final double PAST_SWITCH_M = 10;

    /** A stop marker has a group this far before it, so that a train can draw up close. */
    private static final double APPROACH_M = 100;

    /** A group that only gives a position is not worth having any closer to another. */
    private static final double APART_M = 60;

    private static final double STEP_M = 5;
    private static final double FURTHEST_M = 100;
    private static final int MOST_STEPS = 8;

    private record Placed(Group group, double atM) {}

    private final Sites sites;
    private final Railway railway;
    private final Design design;

    GroupPlanner(Sites sites) {
        this.sites = sites;
        this.railway = sites.railway;
        this.design = sites.design;
    }

    /** At this place or, where the rules forbid that, a little before it. */
    private @Nullable Placed place(Route route, double wantedM, Group.Role role, @Nullable Integer subject) {
        return place(route, wantedM, Math.max(0, wantedM - FURTHEST_M), role, subject, List.of());
    }

    /** As near to the first place as can be, on the way to the second. A group of that kind which is there serves, if it has room. */
    private @Nullable Placed place(
            Route route,
            double wantedM,
            double lastM,
            Group.Role role,
            @Nullable Integer subject,
            List<Packet> packets) {
        for (double awayM = 0; wantedM > 0 && awayM <= Math.abs(lastM - wantedM); awayM += STEP_M) {
            double atM = wantedM + Math.copySign(awayM, lastM - wantedM);
            for (Map.Entry<Double, Group> there :
                    sites.groups(route, atM - STEP_M, atM + 1).entrySet()) {
                Group group = there.getValue();
                if (group.role() == role
                        && (subject == null || group.subject() == subject)
                        && sites.hasRoom(group, route, packets)) {
                    return new Placed(group, there.getKey());
                }
            }
            double spacingM = Sites.spacingM(route, atM);
            if (role == Group.Role.VIRTUAL
                    || sites.objectionTo(route, atM, atM + spacingM).isEmpty()) {
                return new Placed(
                        sites.addGroup(route, atM, role, role == Group.Role.VIRTUAL ? 1 : 2, spacingM, subject), atM);
            }
        }
        return null;
    }

    private void send(Route route, double wantedM, DoubleFunction<List<Packet>> packets) {
        send(route, wantedM, Math.max(0, wantedM - FURTHEST_M), packets);
    }

    /** The packets are made for where the group comes to lie. Returns that place, or NaN if there was none. */
    private double send(Route route, double wantedM, double lastM, DoubleFunction<List<Packet>> packets) {
        Placed placed = place(route, wantedM, lastM, Group.Role.FIXED, null, packets.apply(wantedM));
        if (placed == null) {
            return Double.NaN;
        }
        sites.send(placed.group(), route, packets.apply(placed.atM()));
        return placed.atM();
    }

    void placeTransitions(Route route) {
        for (int index = 1; index < route.spans().size(); index++) {
            Route.Span span = route.spans().get(index);
            Level from = sites.areas.levelOf(route.spans().get(index - 1).zone());
            Level into = sites.areas.levelOf(span.zone());
            if (from != into) {
                placeTransition(route, span.fromM(), from, into);
            }
        }
    }

    private void placeTransition(Route route, double borderM, Level from, Level into) {
        Map.Entry<Double, Signal> signal =
                sites.signals(route, borderM - ANNOUNCING_M, borderM).lastEntry();
        double signalM = signal == null ? borderM : signal.getKey();
        boolean later = from == Level.LEVEL_2 && into == Level.LEVEL_1;
        double changeM = signalM + (later ? CHANGE_OVER_M : 0);
        List<Packet> session = into == Level.LEVEL_2
                ? List.of(new Packet.Session(true, sites.areas.centreAt(route, borderM + 1)))
                : List.of();
        send(route, signalM - ANNOUNCING_M, atM -> with(session, transition(into, (int) Math.round(changeM - atM))));
        List<Packet> order = with(session, transition(into, Packet.LevelTransition.NOW), design.national());
        if (signal == null || later) {
            send(route, changeM - Sites.spacingM(route, changeM), atM -> order);
        } else {
            sites.send(
                    sites.groups(route, signalM - FURTHEST_M, signalM)
                            .lastEntry()
                            .getValue(),
                    route,
                    order);
        }
    }

    private static Packet transition(Level into, int inM) {
        return new Packet.LevelTransition(inM, List.of(into.asChoice()));
    }

    private static List<Packet> with(List<Packet> others, Packet... first) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    /** One group slows the train for the crossing, one revokes that if its signal is clear, and a last one always does. */
    void placeAtCrossings(Route route) {
        for (Approach approach : railway.crossings().along(route)) {
            Crossing crossing = approach.crossing();
            double edgeM = approach.atM() - Crossing.HALF_WIDTH_M;
            if (crossing.monitoring().hasOwnSignal()
                    && sites.areas.levelAt(route, edgeM) == Level.LEVEL_1
                    && place(route, approach.signalM(), Group.Role.CROSSING, crossing.id()) != null) {
                DoubleFunction<List<Packet>> restriction = atM -> List.of(new Packet.Restriction(
                        crossing.id(), edgeM - atM, edgeM - atM + 2 * Crossing.HALF_WIDTH_M, crossing.unsecuredMs()));
                double warningM = Math.min(approach.atM() - CROSSING_WARNING_M, approach.signalM() - FURTHEST_M);
                send(route, warningM, restriction);
                // A train that starts from a platform in between has not passed that one.
                route.stops().stream()
                        .filter(stop ->
                                stop.atM() > warningM - FURTHEST_M && stop.atM() + FURTHEST_M < approach.signalM())
                        .forEach(stop -> send(route, stop.atM() + APART_M, restriction));
                send(
                        route,
                        edgeM - STEP_M - Sites.spacingM(route, edgeM) - 1,
                        atM -> List.of(new Packet.Revocation(crossing.id())));
            }
        }
    }

    /** Returns the forks, by their signals' groups. */
    Map<Integer, Scheme.Fork> placeRepositioning() {
        Map<Integer, List<Branch>> branches = new TreeMap<>();
        for (Route route : railway.atlas().routes()) {
            Way way = sites.wayOf(route);
            way.masts().stream()
                    .filter(mast -> mast.signal().lit())
                    .forEach(mast -> branches.computeIfAbsent(mast.signal().group(), group -> new ArrayList<>())
                            .add(Branch.of(way, mast)));
        }
        Map<Integer, Scheme.Fork> forks = new HashMap<>();
        branches.forEach((group, all) -> {
            if (all.stream().map(Branch::lastLeg).distinct().count() > 1
                    && all.stream().allMatch(Branch::parts)) {
                fork(all).ifPresent(fork -> forks.put(group, fork));
            }
        });
        return forks;
    }

    /** One way on from a signal, as far as the next. It {@code parts} from the others at the facing switch that ends at {@code partedM}. */
    private record Branch(Way way, double signalM, Way.End end, double partedM) {
        static Branch of(Way way, Way.Mast mast) {
            Way.Mast next = way.mastAfter(mast.atM());
            Way.End end = next == null ? way.endWithin(way.route().endM()) : new Way.End(next.atM(), next.dangerM());
            double partedM = way.route().passages().stream()
                    .filter(passage -> passage.facing() && passage.fromM() > mast.atM() && passage.toM() < end.atM())
                    .mapToDouble(Route.Passage::toM)
                    .max()
                    .orElse(Double.NaN);
            return new Branch(way, mast.atM(), end, partedM);
        }

        boolean parts() {
            return !Double.isNaN(partedM);
        }

        int lastLeg() {
            return way.route().legAt(end.atM()).id();
        }
    }

    private Optional<Scheme.Fork> fork(List<Branch> branches) {
        Way.End shortest = new Way.End(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        double lowestMs = Double.POSITIVE_INFINITY;
        double farthestM = 0;
        for (Branch branch : branches) {
            Route route = branch.way().route();
            Way.End end = branch.end();
            double wantedM = branch.partedM() + PAST_SWITCH_M;
            double atM = send(
                    route,
                    wantedM,
                    Math.max(wantedM, end.atM() - APART_M),
                    fromM -> List.of(
                            Authorities.fromBalise(Packet.Authority.REPOSITIONING, railway, design, route, fromM, end),
                            Profiles.gradient(branch.way(), fromM, end.dangerM()),
                            Profiles.speeds(route.speedLimitsMs(), fromM, end.atM(), MOST_STEPS)));
            if (Double.isNaN(atM) || atM > end.atM() - Design.TOLERANCE_M) {
                return Optional.empty();
            }
            if (end.atM() - branch.signalM() < shortest.atM()) {
                shortest = new Way.End(end.atM() - branch.signalM(), end.dangerM() - branch.signalM());
            }
            lowestMs = Math.min(lowestMs, route.speedLimitsMs().lowest(branch.signalM(), end.atM()));
            farthestM = Math.max(farthestM, atM - branch.signalM());
        }
        return Optional.of(new Scheme.Fork(shortest, lowestMs, farthestM));
    }

    /** Only where every train that passes the group goes on to that signal, and to no other first. */
    void placeInfill(Route route) {
        double lastM = route.beginM();
        for (Map.Entry<Double, Signal> each :
                sites.signals(route, 0, route.endM()).entrySet()) {
            double signalM = each.getKey();
            Signal signal = each.getValue();
            int index = route.legIndexAt(signalM);
            while (index > 0
                    && route.startM(index) > lastM
                    && railway.atlas().facingSwitch(route.leg(index - 1)) == null) {
                index--;
            }
            double earliestM = Math.max(lastM, route.startM(index)) + APART_M / 2;
            double atM = design.infill() == Design.Infill.LOOP
                    ? Math.max(earliestM, signalM - design.infillM())
                    : signalM - design.infillM();
            if (signal.lit() && atM >= earliestM && atM < signalM - APART_M) {
                placeInfill(route, atM, earliestM - APART_M / 2, signalM, signal);
            }
            lastM = signalM;
        }
    }

    private void placeInfill(Route route, double wantedM, double afterM, double signalM, Signal signal) {
        if (sites.groups(route, afterM, signalM).values().stream()
                .anyMatch(group -> group.role() == Group.Role.INFILL)) {
            return;
        }
        for (double atM = wantedM; atM < signalM - APART_M; atM += STEP_M) {
            double spacingM = Sites.spacingM(route, atM);
            if (sites.objectionTo(route, atM, atM + spacingM).isEmpty()) {
                Group group = sites.addGroup(route, atM, Group.Role.INFILL, 2, spacingM, signal.group());
                sites.sendToAll(
                        group,
                        design.infill() == Design.Infill.LOOP ? List.of(new Packet.Loop(signalM - atM)) : List.of());
                return;
            }
        }
    }

    void placeForPosition(Route route) {
        sites.signals(route, 0, route.endM()).forEach((atM, signal) -> {
            if (!signal.lit()) {
                // A train with no release speed must know well where it is.
                locate(route, atM - APPROACH_M, ReleaseSpeeds.designValueM(signal.overlapM()) >= 25);
            }
        });
        List<Double> placesM = new ArrayList<>(List.of(route.beginM()));
        placesM.addAll(sites.groups(route, 0, route.endM()).keySet());
        placesM.add(route.endM());
        for (int index = 1; index < placesM.size(); index++) {
            double gapM = placesM.get(index) - placesM.get(index - 1);
            int parts = (int) Math.ceil(gapM / design.groupSpacingM());
            for (int part = 1; part < parts; part++) {
                locate(route, placesM.get(index - 1) + gapM * part / parts, true);
            }
        }
    }

    private void locate(Route route, double atM, boolean mayBeVirtual) {
        Level level = sites.areas.levelAt(route, atM);
        Design.Satellites sky = design.satellites();
        double fenceM = sky.geofenceM() + sky.protectionLevelM();
        boolean virtual = mayBeVirtual
                && sky.used()
                && level == Level.LEVEL_2
                && !Sites.covers(sky.tunnels(), route, atM - fenceM, atM + fenceM);
        if (level.isEtcs()
                && atM > route.beginM()
                && sites.groups(route, atM - APART_M, atM + APART_M).isEmpty()) {
            place(route, atM, virtual ? Group.Role.VIRTUAL : Group.Role.FIXED, null);
        }
    }
}
