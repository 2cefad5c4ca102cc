package org.railfabric.railway.system;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;

/** How trains are kept apart and told where to stop. Under each, the zones keep the track and lock the routes. */
public interface SignallingSystem {
    /** How much of the network something covers. */
    enum Extent {
        NOWHERE,
        IN_PLACES,
        EVERYWHERE
    }

    Extent movingBlock();

    /** Where it has, a zone and its trains talk by radio. Elsewhere they have track circuits and signals. */
    boolean hasMovingBlock(int zone);

    default boolean needsRadio() {
        return movingBlock() != Extent.NOWHERE;
    }

    /** Whether a zone ends authorities at a failed crossing that has a signal of its own. */
    default boolean watchesEveryCrossing(int zone) {
        return hasMovingBlock(zone);
    }

    /** How far track must be kept for a train, if it is to have {@code reachM} in hand. */
    default double wantedM(Route route, double frontM, double reachM) {
        return frontM + reachM;
    }

    /** The offsets at which it needs an axle counter, in ascending order. */
    default List<Double> countersOn(Edge edge) {
        return List.of();
    }

    /** Null if it has nothing beside the track. */
    default @Nullable Wayside waysideOf(int zone, Railway railway, Comms comms) {
        return null;
    }

    /** Null if it needs nothing more on board. */
    default @Nullable Fitting fit(Fitting.Mounting train) {
        return null;
    }

    /** The controller of an entity that this system has added to the roster. */
    default Controller controllerAt(int address, Comms comms, Journal journal) {
        throw new IllegalArgumentException("the system has no entity at " + address);
    }

    default List<Fixture> fixturesAlong(Route route) {
        return List.of();
    }

    /** Itself, and each part of it that a controller may hold on to. */
    default List<Object> parts() {
        return List.of(this);
    }
}
