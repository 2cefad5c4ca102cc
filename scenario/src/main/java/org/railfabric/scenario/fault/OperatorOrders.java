package org.railfabric.scenario.fault;

import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;

/** What the operator orders. These are no faults, but they are timed, aimed and recorded in the same way. */
public final class OperatorOrders {
    private OperatorOrders() {}

    /** The train does not leave a station. */
    public record Hold() implements Effect {}

    /** No train runs faster than this on the target's track. */
    public record SpeedRestriction(double speedMs) implements Effect {
        static SpeedRestriction read(Section order) {
            return new SpeedRestriction(order.quantity("speed", Dimension.SPEED, null, "5km/h", "500km/h"));
        }

        @Override
        public String title(String type) {
            return type + " to " + Words.speed(speedMs);
        }
    }
}
