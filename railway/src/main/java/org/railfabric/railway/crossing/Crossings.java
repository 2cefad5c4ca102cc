package org.railfabric.railway.crossing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;

/** A network's level crossings, with the signal and the strike-in point of each for every route. */
public final class Crossings {
    public static final Crossings NONE = new Crossings();

    /** The standard braking distances, and the highest speed of each in km/h. */
    private static final double[][] BRAKING_M = {{400, 80}, {700, 100}, {1000, 160}};

    /** For the driver to see a change, and the brake to act. */
    private static final double NOTICE_S = 3;

    private final List<Crossing> all;
    private final List<List<Approach>> byRoute;

    private Crossings() {
        this.all = List.of();
        this.byRoute = List.of();
    }

    /** The crossings come in order of id, from zero. */
    public Crossings(List<Crossing> all, Atlas atlas, TrainType train) {
        this.all = List.copyOf(all);
        this.byRoute = atlas.routes().stream().map(route -> lay(route, train)).toList();
    }

    private List<Approach> lay(Route route, TrainType train) {
        List<Approach> approaches = new ArrayList<>();
        List<Crossing> met = all.stream()
                .filter(crossing -> !Double.isNaN(positionOf(crossing.id(), route)))
                .sorted(Comparator.comparingDouble(crossing -> positionOf(crossing.id(), route)))
                .toList();
        for (Crossing crossing : met) {
            Approach before = approaches.isEmpty() ? null : approaches.get(approaches.size() - 1);
            Crossing.Neighbours neighbours = crossing.neighbours();
            boolean shares = before != null
                    && (before.crossing().id() == neighbours.previous()
                            || before.crossing().id() == neighbours.next());
            approaches.add(approach(crossing, route, train, shares ? before : null));
        }
        return List.copyOf(approaches);
    }

    /** NaN if the route does not meet it. */
    private double positionOf(int crossing, Route route) {
        return crossing == Crossing.Neighbours.NONE
                ? Double.NaN
                : all.get(crossing).places().stream()
                        .mapToDouble(place -> route.positionOf(place.edge(), place.offsetM()))
                        .filter(atM -> !Double.isNaN(atM))
                        .findFirst()
                        .orElse(Double.NaN);
    }

    private Approach approach(Crossing crossing, Route route, TrainType train, @Nullable Approach shared) {
        double atM = positionOf(crossing.id(), route);
        double warningS = Time.seconds(crossing.timing().warningUs());
        double speedMs = Math.min(
                train.maxSpeedMs(), -route.speedLimitsMs().times(-1).lowest(atM - train.maxSpeedMs() * warningS, atM));
        double brakeMs2 = Math.max(
                train.serviceBrakeMs2() / 4, train.serviceBrakeMs2() - TrainType.GRAVITY_MS2 * route.steepestDescent());
        double stoppingM = speedMs * NOTICE_S + speedMs * speedMs / (2 * brakeMs2) + CrossingDriver.STOP_M;
        double signalM = atM - (Double.isNaN(crossing.brakingM()) ? brakingM(speedMs, stoppingM) : crossing.brakingM());
        double strikeInM = atM - Math.max(speedMs * warningS, stoppingM);
        if (crossing.monitoring() == Monitoring.UES) {
            strikeInM =
                    Math.min(strikeInM, signalM - speedMs * (Approach.SIGHTING_S + Time.seconds(Crossing.AMBER_US)));
        }
        if (shared != null && crossing.neighbours().linked()) {
            strikeInM = Math.min(strikeInM, shared.strikeInM());
        }
        if (shared != null && crossing.monitoring() == Monitoring.UESOE) {
            signalM = Math.min(signalM, shared.signalM());
        }
        Crossing.Neighbours neighbours = crossing.neighbours();
        return new Approach(
                crossing,
                route.spans().get(route.spanIndexAt(atM - Crossing.GUARDED_M)).zone(),
                atM,
                signalM,
                strikeInM,
                speedMs,
                route.firstStopAfter(strikeInM) < route.firstStopAfter(atM),
                positionOf(neighbours.next(), route) > atM || positionOf(neighbours.previous(), route) < atM);
    }

    private static double brakingM(double speedMs, double stoppingM) {
        return Stream.of(BRAKING_M)
                .filter(row -> row[0] >= stoppingM && row[1] / 3.6 + 0.01 >= speedMs)
                .mapToDouble(row -> row[0])
                .findFirst()
                .orElse(stoppingM);
    }

    public List<Crossing> all() {
        return all;
    }

    /** The addresses of the zones that watch one. */
    public List<Integer> zonesOf(Crossing crossing) {
        return byRoute.stream()
                .flatMap(List::stream)
                .filter(approach -> approach.crossing().id() == crossing.id())
                .map(Approach::zone)
                .distinct()
                .toList();
    }

    /** In the order in which a train meets them. */
    public List<Approach> along(Route route) {
        return all.isEmpty() ? List.of() : byRoute.get(route.id());
    }

    /** Itself, and each part of it that a controller may hold on to. */
    public List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(this));
        parts.addAll(all);
        return parts;
    }
}
