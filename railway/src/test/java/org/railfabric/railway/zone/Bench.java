package org.railfabric.railway.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.CYCLE_US;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.Wire;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.truth.AxleCounters;
import org.railfabric.railway.truth.SwitchMachine;
import org.railfabric.railway.truth.Truth;

/** One zone controller, with the test as its trains. Safe fronts are 1 m ahead of the front, safe rears 103 m behind. */
final class Bench {
    static final int ATS = 110;

    final Wire wire = new Wire();
    final Notes notes = new Notes();
    final SortedMap<Integer, SwitchMachine> machines = new TreeMap<>();
    final AxleCounters counters;
    private final Atlas atlas;
    private final AxleSections sections;
    private final int address;
    private final Map<Integer, List<Integer>> occupied = new TreeMap<>();
    private final ZoneController zone;
    private long nowUs;

    Bench(Atlas atlas) {
        this(Fixtures.railway(atlas), ZONE);
    }

    Bench(Railway railway, int address) {
        this.atlas = railway.atlas();
        this.sections = railway.sections();
        this.address = address;
        atlas.switches().stream()
                .filter(turnout -> turnout.zone() == address)
                .forEach(turnout -> machines.put(turnout.id(), new SwitchMachine(DESIGN.switchThrowUs())));
        this.counters = new AxleCounters(railway.sections().of(address).size());
        this.zone = new ZoneController(
                railway,
                address,
                machines,
                counters,
                new OrderBook(),
                new Peers(ATS, ATS, new TreeMap<>()),
                wire,
                notes);
    }

    void restart() {
        zone.restart(nowUs);
    }

    /** Shows a vehicle to the axle counters, here and no longer where it was. */
    void place(int vehicle, int route, double frontM) {
        occupied.getOrDefault(vehicle, List.of())
                .forEach(index -> counters.count(vehicle, new Truth.Axles(index, false)));
        occupied.put(
                vehicle,
                sections.on(atlas.route(route)).between(frontM - 100, frontM).stream()
                        .map(AxleSections.Piece::section)
                        .filter(section -> section.zone() == address)
                        .map(AxleSections.Section::index)
                        .toList());
        occupied.get(vehicle).forEach(index -> counters.count(vehicle, new Truth.Axles(index, true)));
    }

    /** A standing train that nobody answers for reports. */
    void callIn(int train, int route, double frontM) {
        Route way = atlas.route(route);
        tell(
                train,
                new Message.PositionReport(
                        route,
                        0,
                        frontM - way.balises().get(0).atM(),
                        1,
                        100,
                        0,
                        0,
                        TrainStatus.ADRIFT,
                        false,
                        Fixtures.WORKING,
                        Condition.ORDINARY));
    }

    Lie lieOf(int turnout) {
        return machines.get(turnout).detected();
    }

    /** Returns whether the train was let in. */
    boolean enter(int train, int route, double frontM) {
        tell(train, Fixtures.report(atlas.route(route), frontM, 0, 0, true));
        boolean admitted = !wire.sentTo(train, MovementAuthority.class).isEmpty();
        if (admitted) {
            place(train, route, frontM);
        }
        return admitted;
    }

    /** Reports, and acknowledges the last authority. */
    void report(int train, int route, double frontM, double speedMs) {
        report(train, route, frontM, speedMs, authority(train).serial());
    }

    void report(int train, int route, double frontM, double speedMs, int obeyed) {
        place(train, route, frontM);
        tell(train, Fixtures.report(atlas.route(route), frontM, speedMs, obeyed, false));
    }

    void setRoute(int train, int route) {
        setRoute(train, route, atlas.route(route).endM());
    }

    void setRoute(int train, int route, double untilM) {
        tell(ATS, new SetRoute(train, route, untilM));
    }

    /** Delivers a message, and runs until every train has had a new authority. */
    void tell(int peer, Message message) {
        receive(peer, message);
        run(Time.seconds(DESIGN.reportPeriodUs()));
    }

    void receive(int peer, Message message) {
        zone.receive(peer, message, nowUs);
    }

    void run(double seconds) {
        for (long us = 0; us < Time.micros(seconds); us += CYCLE_US) {
            machines.values().forEach(machine -> machine.advance(CYCLE_US));
            zone.step(nowUs);
            nowUs += CYCLE_US;
        }
    }

    MovementAuthority authority(int train) {
        return wire.lastTo(train, MovementAuthority.class);
    }

    /** The authority ends the protection distance short of this obstacle. */
    void assertHeldBy(int train, ObstacleKind kind, double atM) {
        assertThat(authority(train).obstacle()).isEqualTo(kind);
        assertThat(authority(train).endM()).isCloseTo(atM - 25, within(1e-6));
    }

    void assertClearRoad(int train) {
        assertThat(authority(train).obstacle()).isEqualTo(ObstacleKind.NONE);
    }
}
