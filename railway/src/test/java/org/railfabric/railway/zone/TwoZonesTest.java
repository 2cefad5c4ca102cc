package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.CYCLE_S;
import static org.railfabric.railway.Time.CYCLE_US;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.PermanentLinks;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.truth.AxleCounters;

/** Two zones under loss and broken sessions, while failing platform doors keep shortening authorities at the border. */
class TwoZonesTest {
    private static final int TRAINS = 5;
    private static final int ATS = 110;

    /** Both ends of a claim are rounded to millimetres on their way. */
    private static final double ROUNDING_M = 0.002;

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void followingTrainsStayApartAndAllGetThroughOnceTheNetworkHeals(@ForAll long seed) {
        World world = new World(seed, false);

        world.run(1200, true);
        world.network.heal();
        world.run(2500, false);

        assertThat(world.trains).allMatch(train -> train.gone);
        assertThat(world.notes.of(EventType.ZONE_HANDOVER)).hasSize((int)
                world.trains.stream().filter(train -> train.firstZone == ZONE).count());
    }

    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void opposingTrainsAreNeverGivenTheSameTrack(@ForAll long seed) {
        World world = new World(seed, true);

        world.run(800, true);

        assertThat(world.trains).anyMatch(train -> train.authority != null);
    }

    /** Runs at 20 m/s up to the end of its authority, stops dead, and leaves at the end of the line. */
    private static final class Train {
        final int address;
        final Route route;
        final int firstZone;
        final int wakeCycle;
        final Comms comms;
        final StandingOrder logOff = new StandingOrder();
        MovementAuthority authority;
        double frontM;
        int zone;
        int lastIssuer;
        int lastIssued;
        boolean gone;

        Train(int address, Route route, double frontM, int wakeCycle, Comms comms) {
            this.address = address;
            this.route = route;
            this.frontM = frontM;
            this.wakeCycle = wakeCycle;
            this.comms = comms;
            this.firstZone = route.spans().get(route.spanIndexAt(frontM)).zone();
            this.zone = firstZone;
            this.lastIssuer = firstZone;
        }

        void receive(int from, MovementAuthority offered) {
            if (authority == null || offered.serial() > authority.serial()) {
                authority = offered;
                zone = from;
            }
        }

        void step() {
            if (gone) {
                logOff.deliver(comms, zone);
                return;
            }
            double runM = authority == null ? 0 : Math.max(0, Math.min(4, authority.endM() - 1 - frontM));
            frontM += runM;
            comms.send(
                    zone,
                    Fixtures.report(
                            route,
                            frontM,
                            runM / CYCLE_S,
                            authority == null ? 0 : authority.serial(),
                            authority == null));
            if (frontM > 1900 && zone != route.spans().get(0).zone()) {
                gone = true;
                logOff.give(new LogOff());
            }
        }

        /** From its rear to the end of its protection, measured up the line. */
        double[] heldM() {
            double rearM = frontM - 100;
            double endM = Math.max(frontM, authority.endM() + 25);
            return route.id() == UP ? new double[] {rearM, endM} : new double[] {2000 - endM, 2000 - rearM};
        }
    }

    private static final class World {
        final Notes notes = new Notes();
        final List<Train> trains = new ArrayList<>();
        final Map<Integer, ZoneController> zones = new TreeMap<>();
        final Random random;
        final LossyNetwork network;
        boolean doorsLocked = true;
        int cycle;

        World(long seed, boolean opposing) {
            Atlas atlas = Fixtures.twoZones();
            random = new Random(seed);
            network = new LossyNetwork(random, random.nextDouble(0.6), random.nextDouble(0.03));
            for (int zone : List.of(ZONE, NEXT_ZONE)) {
                zones.put(
                        zone,
                        new ZoneController(
                                Fixtures.railway(atlas),
                                zone,
                                new TreeMap<>(),
                                new AxleCounters(Fixtures.railway(atlas)
                                        .sections()
                                        .of(zone)
                                        .size()),
                                new OrderBook(),
                                new Peers(ATS, ATS, new TreeMap<>()),
                                new Tap(zone, network.commsOf(zone), trains),
                                notes));
            }
            for (int address = 0; address < TRAINS; address++) {
                Route route = atlas.route(opposing && address % 2 == 1 ? DOWN : UP);
                double frontM = random.nextInt(3) == 0 ? random.nextDouble(1110, 1300) : random.nextDouble(400, 770);
                trains.add(new Train(address, route, frontM, random.nextInt(400), network.commsOf(address)));
            }
        }

        void run(int cycles, boolean doorsFail) {
            for (int end = cycle + cycles; cycle < end && !trains.stream().allMatch(train -> train.gone); cycle++) {
                doorsLocked = !doorsFail || doorsLocked != (random.nextDouble() < 0.05);
                network.commsOf(DOORS).send(ZONE, new DoorStatus(0, 0, doorsLocked, false, 0));
                network.deliver(this::receive);
                zones.values().forEach(zone -> zone.step(cycle * CYCLE_US));
                trains.stream().filter(train -> cycle >= train.wakeCycle).forEach(Train::step);
                requireApart();
            }
        }

        private void receive(int from, int to, Message message) {
            if (zones.containsKey(to)) {
                zones.get(to).receive(from, message, cycle * CYCLE_US);
            } else if (message instanceof MovementAuthority authority) {
                trains.get(to).receive(from, authority);
            }
        }

        private void requireApart() {
            List<double[]> heldM = trains.stream()
                    .filter(train -> train.authority != null && !train.gone)
                    .map(Train::heldM)
                    .sorted(Comparator.comparingDouble(stretch -> stretch[0]))
                    .toList();
            for (int i = 1; i < heldM.size(); i++) {
                assertThat(heldM.get(i - 1)[1])
                        .as("end of a claim in cycle %d", cycle)
                        .isLessThanOrEqualTo(heldM.get(i)[0] + ROUNDING_M);
            }
        }
    }

    /** Sees every authority as it leaves a zone, lost or not, and requires that only one zone issues them at a time. */
    private record Tap(int zone, Comms comms, List<Train> trains) implements PermanentLinks {
        @Override
        public void send(int peer, Message message) {
            if (message instanceof MovementAuthority authority) {
                Train train = trains.get(peer);
                assertThat(zone == train.lastIssuer || train.lastIssuer == train.firstZone)
                        .as("responsibility never returns")
                        .isTrue();
                assertThat(authority.serial()).isEqualTo(train.lastIssued + 1);
                train.lastIssuer = zone;
                train.lastIssued = authority.serial();
            }
            comms.send(peer, message);
        }

        @Override
        public int session(int peer) {
            return comms.session(peer);
        }

        @Override
        public boolean isSilent(int peer) {
            return comms.isSilent(peer);
        }
    }
}
