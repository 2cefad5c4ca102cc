package org.railfabric.railway;

import static org.railfabric.railway.Time.CYCLE_US;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Timetable;

/** A train, a design and a few small layouts, in round figures so that expected values can be worked out on paper. */
public final class Fixtures {
    /** 100 m and 200 t. Its motors give 1.1 m/s² up to 10 m/s; its brakes guarantee 1.2 m/s² and give 1.32. */
    public static final TrainType TRAIN_TYPE =
            new TrainType(100, 200_000, 22, 220_000, 2_200_000, 1, 1, 1.2, new TrainType.Resistance(4000, 0, 30));

    /** Protection 25 m, tolerance 1.5 m/s, odometry 2 %, balises to 5 cm, rollback 2 m, stopping window 0.3 m, sections of 500 m. */
    public static final Signalling DESIGN = new Signalling(
            2 * CYCLE_US,
            3 * SECOND_US,
            10 * SECOND_US,
            2 * SECOND_US,
            600 * SECOND_US,
            25,
            1.5,
            0.02,
            0.05,
            30,
            2,
            0.3,
            3 * SECOND_US,
            4 * SECOND_US,
            3 * SECOND_US,
            500,
            60 * SECOND_US,
            7);

    public static final int ZONE = 101;
    public static final int NEXT_ZONE = 102;
    public static final int DOORS = 103;

    /** The routes of a single line. */
    public static final int UP = 0;

    public static final int DOWN = 1;

    /** The routes of {@link #junction()}. */
    public static final int TO_LEFT = 0;

    public static final int TO_RIGHT = 1;
    public static final int FROM_LEFT = 2;
    public static final int FROM_RIGHT = 3;

    /** Zones only pass this on. */
    public static final Working WORKING = new Working(7, 0, 1, false);

    private static final Edge.Siting SITING = new Edge.Siting("line", true, 0, 0, 1);

    private Fixtures() {}

    /** Starts and values in turn. */
    public static Profile profile(double... steps) {
        Profile.Builder profile = new Profile.Builder();
        for (int i = 0; i < steps.length; i += 2) {
            profile.from(steps[i], steps[i + 1]);
        }
        return profile.build();
    }

    /** Steps of 30 to 400 m. */
    public static Profile randomProfile(Random random, double lengthM, double lowest, double highest) {
        Profile.Builder profile = new Profile.Builder();
        for (double atM = 0; atM < lengthM; atM += random.nextDouble(30, 400)) {
            profile.from(atM, random.nextDouble(lowest, highest));
        }
        return profile.build();
    }

    /** Level, limited to 20 m/s, with balises as {@link #balises} lays them. */
    public static Edge edge(int id, int fromNode, int toNode, double lengthM, int zone) {
        return edge(id, fromNode, toNode, lengthM, zone, Profile.constant(0));
    }

    public static Edge edge(int id, int fromNode, int toNode, double lengthM, int zone, Profile gradients) {
        return new Edge(
                id, fromNode, toNode, lengthM, zone, Profile.constant(20), gradients, balises(id, lengthM), SITING);
    }

    /** At 50 m, 150 m and so on, numbered from a hundred times the edge's id. */
    public static List<Balise> balises(int edge, double lengthM) {
        return IntStream.range(0, (int) (lengthM / 100))
                .mapToObj(i -> new Balise(100 * edge + i, 50 + 100 * i))
                .toList();
    }

    /** One edge of 3,000 m between buffer stops. */
    public static Atlas line(Profile limitsMs, Profile gradients, List<Balise> balises, List<Platform> platforms) {
        Edge edge = new Edge(0, 0, 1, 3000, ZONE, limitsMs, gradients, balises, SITING);
        return new Atlas(List.of(edge), List.of(), platforms, List.of(List.of(0), List.of(1)));
    }

    public static Atlas line(Profile limitsMs, Profile gradients) {
        return line(limitsMs, gradients, balises(0, 3000), List.of());
    }

    public static Atlas line(double gradient) {
        return line(Profile.constant(20), Profile.constant(gradient));
    }

    /** A level line with a platform from 900 m to its stopping point at 1,000 m. */
    public static Atlas station() {
        return line(Profile.constant(20), Profile.constant(0), balises(0, 3000), List.of(platform(0, 1000)));
    }

    public static Platform platform(int id, double stopM) {
        return new Platform(id, "Platform " + id, "Station " + id, 0, stopM, 100, DOORS);
    }

    /** A toe and a left branch of 1,000 m each, and a right branch of 600 m whose offsets run towards the switch. */
    public static Atlas junction() {
        return new Atlas(
                junctionEdges(),
                List.of(turnout(20, ZONE)),
                List.of(),
                List.of(List.of(0, 2), List.of(0, 5), List.of(3, 1), List.of(4, 1)));
    }

    public static List<Edge> junctionEdges() {
        return List.of(edge(0, 0, 1, 1000, ZONE), edge(1, 1, 2, 1000, ZONE), edge(2, 3, 1, 600, ZONE));
    }

    public static Switch turnout(double foulingM, int zone) {
        return new Switch(0, "W1", 1, 0, 1, 2, foulingM, zone);
    }

    /** A line of 2,000 m with a border half way, and a platform that ends 100 m before it. */
    public static Atlas twoZones() {
        return new Atlas(
                List.of(edge(0, 0, 1, 1000, ZONE), edge(1, 1, 2, 1000, NEXT_ZONE)),
                List.of(),
                List.of(platform(0, 900)),
                List.of(List.of(0, 2), List.of(3, 1)));
    }

    public static Railway railway(Atlas atlas) {
        return new Railway(atlas, TRAIN_TYPE, DESIGN, new Timetable(List.of(), List.of()));
    }

    /** What a train of 100 m says when it is sure of its front to within a metre. */
    public static PositionReport report(Route route, double frontM, double speedMs, int authority, boolean entering) {
        return new PositionReport(
                route.id(),
                0,
                frontM - route.balises().get(0).atM(),
                1,
                100,
                speedMs,
                authority,
                entering ? TrainStatus.ENTERING : TrainStatus.SUPERVISED,
                false,
                WORKING,
                Condition.ORDINARY);
    }
}
