package org.railfabric.scenario.fault;

import org.railfabric.railway.Lapse;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.CrossingController;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;

/** What can go wrong with ETCS and with level crossings. */
public final class MainLineFaults {
    private MainLineFaults() {}

    /** Lineside units send only their default telegram. Their signals go on working. */
    public record DeadLinesideUnit() implements Effect {}

    /**
     * Acts on a crossing.
     *
     * @param dark its lights and barriers do nothing, and it does not notice
     */
    public record OnCrossing(CrossingController.Health health, boolean dark) implements Effect {
        static OnCrossing computers(Section fault) {
            int failed = (int) fault.integer("computers", 1L, 1, 3);
            return new OnCrossing(new CrossingController.Health(failed, 0, false, false), false);
        }

        static OnCrossing defect(Crossing.Defect defect) {
            return new OnCrossing(new CrossingController.Health(0, defect.bit(), false, false), false);
        }

        static OnCrossing switched(boolean byMistake) {
            return new OnCrossing(new CrossingController.Health(0, 0, byMistake, !byMistake), false);
        }
    }

    record Lapsing(Lapse lapse) implements Effect.OnVehicle {
        @Override
        public boolean impair(Vehicle vehicle) {
            return vehicle.defects().lapses().add(lapse);
        }

        @Override
        public boolean actsOffTheLine() {
            return true;
        }
    }

    record HiddenSky(int satellites) implements Effect.OnVehicle {
        static HiddenSky read(Section fault) {
            return new HiddenSky((int) fault.integer("in_view", 0L, 0, 40));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            return vehicle.defects().lapses().hideSatellites(satellites);
        }
    }

    /** Multipath, the atmosphere, or a satellite's orbit or clock, which would put the fix out by this much. */
    record BadSignals(int count, double errorM) implements Effect.OnVehicle {
        static BadSignals read(Section fault) {
            return new BadSignals(
                    (int) fault.integer("signals", 1L, 1, 10),
                    fault.quantity("error", Dimension.LENGTH, "100m", "-10km", "10km"));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            return vehicle.defects().lapses().spoilSignals(count, errorM);
        }
    }

    record StaleMap(double shiftM) implements Effect.OnVehicle {
        static StaleMap read(Section fault) {
            return new StaleMap(fault.quantity("shift", Dimension.LENGTH, "100m", "-10km", "10km"));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            return vehicle.defects().lapses().shiftMap(shiftM);
        }
    }
}
