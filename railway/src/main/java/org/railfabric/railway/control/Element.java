package org.railfabric.railway.control;

import org.railfabric.railway.atlas.Route;

/** Something on a route that a train must be granted before it may use it. Positions are along that route. */
public sealed interface Element {
    Junction junction();

    double fromM();

    double toM();

    /**
     * A switch, with its flank protection.
     *
     * @param entry the route comes to it from open line
     * @param exit the route goes on from it to open line
     */
    record Points(Junction junction, Route.Passage passage, boolean entry, boolean exit) implements Element {
        @Override
        public double fromM() {
            return passage.fromM();
        }

        @Override
        public double toM() {
            return passage.toM();
        }
    }

    /**
     * A piece of a guarded junction's track, which one train has at a time.
     *
     * @param index among the junction's cells
     * @param forward tells apart the two directions through it
     * @param berth a train can wait in it, and be in no other
     */
    record Cell(Junction junction, int index, boolean forward, boolean twoWay, boolean berth, double fromM, double toM)
            implements Element {}
}
