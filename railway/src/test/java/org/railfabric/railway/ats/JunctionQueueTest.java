package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.control.Junction;
import org.railfabric.railway.timetable.Trip;

/** Trains that come, ask and move in random order, each as far as it has been granted. */
class JunctionQueueTest {
    private static final int MOST_SECONDS = 10_000;

    @Property(seed = "1", tries = 80, shrinking = ShrinkingMode.OFF)
    void everyTrainGetsOutOfASingleTrackLineWithLoopsAndStubs(@ForAll long seed) {
        Random random = new Random(seed);
        Atlas atlas = lineWithLoops(random);
        Service service = new Service(atlas);
        for (int train = random.nextInt(2, 8); train > 0; train--) {
            int way = random.nextInt(2);
            double fromM = placeToEnter(atlas.route(way), random);
            for (int trip = 0, trips = random.nextInt(1, 4); trip < trips; trip++) {
                Route route = atlas.route((way + trip) % 2);
                service.trip(train, 1000L * trip, route.id(), trip == 0 ? fromM : 130, route.endM() - 30);
            }
        }
        // Without a train each way, the line would not be guarded.
        service.trip(8, 0, 0, 130, atlas.route(0).endM() - 30)
                .trip(9, 0, 1, 130, atlas.route(1).endM() - 30);

        requireAllGetOut(service.railway(), random);
    }

    @Property(seed = "1", tries = 30, shrinking = ShrinkingMode.OFF)
    void everyTrainGetsOffARingThatCannotHoldThemAll(@ForAll long seed) {
        Random random = new Random(seed);
        Service service = new Service(Layouts.ring());
        for (int train = random.nextInt(5, 9); train > 0; train--) {
            int half = random.nextInt(2);
            for (int trip = 0, trips = random.nextInt(2, 7); trip < trips; trip++) {
                service.trip(train, 100L * trip, (half + trip) % 2, 150, 550);
            }
        }

        requireAllGetOut(service.railway(), random);
    }

    private static void requireAllGetOut(Railway railway, Random random) {
        List<Movement> coming = new ArrayList<>(railway.timetable().trips().stream()
                .filter(Trip::entersService)
                .map(trip -> Movement.entering(railway, trip))
                .toList());
        assertThat(coming)
                .extracting(Movement::junction)
                .containsOnly(coming.get(0).junction())
                .allMatch(Junction::isGuarded);
        JunctionQueue queue = new JunctionQueue(true);
        for (int second = 0;
                second < MOST_SECONDS && !(coming.isEmpty() && queue.movements().isEmpty());
                second++) {
            if (!coming.isEmpty() && random.nextInt(5) == 0) {
                queue.movements().add(coming.remove(random.nextInt(coming.size())));
            }
            queue.movements().forEach(movement -> move(movement, random));
            queue.grant(second * SECOND_US);
            requireNothingShared(queue.movements());
        }
        assertThat(queue.movements())
                .extracting(movement -> movement.train)
                .as("trains left in the junction")
                .isEmpty();
    }

    /** A train stays in the last berth that it has, unless it has its way out. */
    private static void move(Movement movement, Random random) {
        int stays = movement.granted == movement.steps.size() ? 0 : 1;
        if (random.nextBoolean() && movement.cleared < movement.granted - stays) {
            movement.cleared++;
        }
        if (random.nextInt(3) == 0) {
            movement.wanted =
                    Math.min(movement.steps.size(), Math.max(movement.wanted, movement.cleared + random.nextInt(1, 5)));
        }
    }

    private static void requireNothingShared(List<Movement> movements) {
        Map<Integer, Integer> trainByCell = new HashMap<>();
        for (Movement movement : movements) {
            for (Movement.Step step : movement.held()) {
                if (step.element() instanceof Element.Cell cell) {
                    assertThat(trainByCell.computeIfAbsent(cell.index(), index -> movement.train))
                            .isEqualTo(movement.train);
                }
            }
        }
    }

    /** Near the far end of any edge but the last that has room for a train clear of the switches. */
    private static double placeToEnter(Route route, Random random) {
        int leg = random.nextInt(route.legCount() - 1);
        return route.leg(leg).lengthM() < 200 ? 130 : route.startM(leg + 1) - 50;
    }

    /** Route 0 runs east and route 1 west. Some loops are too short to wait in, and at some both take the same side. */
    private static Atlas lineWithLoops(Random random) {
        List<Edge> edges = new ArrayList<>(List.of(Fixtures.edge(0, 0, 1, random.nextInt(200, 600), ZONE)));
        List<Switch> switches = new ArrayList<>();
        List<Integer> east = new ArrayList<>(List.of(Leg.id(0, true)));
        List<Integer> west = new ArrayList<>(List.of(Leg.id(0, false)));
        for (int loop = 0, loops = random.nextInt(1, 5); loop < loops; loop++) {
            int node = 2 * loop + 1;
            int main = edges.size();
            int loopM = random.nextInt(120, 400);
            edges.add(Fixtures.edge(main, node, node + 1, loopM, ZONE));
            edges.add(Fixtures.edge(main + 1, node, node + 1, loopM, ZONE));
            edges.add(Fixtures.edge(main + 2, node + 1, node + 2, random.nextInt(200, 600), ZONE));
            switches.add(Layouts.turnout(2 * loop, node, main - 1, main, main + 1, ZONE));
            switches.add(Layouts.turnout(2 * loop + 1, node + 1, main + 2, main, main + 1, ZONE));
            east.addAll(List.of(Leg.id(main, true), Leg.id(main + 2, true)));
            west.addAll(0, List.of(Leg.id(main + 2, false), Leg.id(random.nextInt(4) == 0 ? main : main + 1, false)));
        }
        return new Atlas(edges, switches, List.of(), List.of(east, west));
    }
}
