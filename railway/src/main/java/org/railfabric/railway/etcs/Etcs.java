package org.railfabric.railway.etcs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.air.Antenna;
import org.railfabric.railway.etcs.trackside.RadioBlockCentre;
import org.railfabric.railway.etcs.trackside.Signalbox;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.system.Fitting;
import org.railfabric.railway.system.Fixture;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.system.Wayside;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;

/** ETCS, with any areas under national systems that it borders on. */
public final class Etcs implements SignallingSystem {
    private final Scheme scheme;
    private final Extent movingBlock;
    private final boolean needsRadio;

    public Etcs(Scheme scheme) {
        Collection<Level> levels = scheme.areas().levels().values();
        this.scheme = scheme;
        this.movingBlock = levels.contains(Level.CBTC) ? Extent.IN_PLACES : Extent.NOWHERE;
        this.needsRadio = levels.contains(Level.CBTC) || levels.contains(Level.LEVEL_2);
    }

    @Override
    public Extent movingBlock() {
        return movingBlock;
    }

    @Override
    public boolean hasMovingBlock(int zone) {
        return scheme.areas().levelOf(zone) == Level.CBTC;
    }

    @Override
    public boolean needsRadio() {
        return needsRadio;
    }

    @Override
    public boolean watchesEveryCrossing(int zone) {
        return hasMovingBlock(zone) || scheme.areas().levelOf(zone) == Level.LEVEL_2;
    }

    @Override
    public double wantedM(Route route, double frontM, double reachM) {
        return scheme.on(route.id()).wantedM(frontM, reachM);
    }

    @Override
    public List<Double> countersOn(Edge edge) {
        return scheme.counters().getOrDefault(edge.id(), List.of());
    }

    @Override
    public Wayside waysideOf(int zone, Railway railway, Comms comms) {
        return new Signalbox(zone, railway, scheme, comms);
    }

    @Override
    public Fitting fit(Fitting.Mounting train) {
        return new Antenna(train, scheme);
    }

    @Override
    public Controller controllerAt(int address, Comms comms, Journal journal) {
        return new RadioBlockCentre(address, scheme, comms, journal);
    }

    @Override
    public List<Fixture> fixturesAlong(Route route) {
        Way way = scheme.on(route.id());
        return Stream.concat(
                        way.masts().stream()
                                .map(mast -> new Fixture(
                                        mast.signal().lit() ? Fixture.Kind.SIGNAL : Fixture.Kind.STOP_MARKER,
                                        mast.signal().name(),
                                        mast.atM())),
                        way.posts().stream()
                                .map(post -> new Fixture(
                                        kindOf(post.group()),
                                        "group " + post.group().id(),
                                        post.atM())))
                .toList();
    }

    private static Fixture.Kind kindOf(Group group) {
        if (group.role() == Group.Role.VIRTUAL) {
            return Fixture.Kind.VIRTUAL_GROUP;
        }
        return group.role().isSwitchable() ? Fixture.Kind.SWITCHABLE_GROUP : Fixture.Kind.BALISE_GROUP;
    }

    @Override
    public List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(this, scheme, scheme.design(), scheme.areas()));
        parts.addAll(scheme.ways());
        return parts;
    }
}
