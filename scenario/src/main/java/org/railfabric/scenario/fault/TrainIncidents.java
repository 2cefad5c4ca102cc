package org.railfabric.scenario.fault;

import java.util.List;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.file.Section;

/** What a train's own sensors report. */
public final class TrainIncidents {
    private TrainIncidents() {}

    /** The alarm's cause is there for as long as the fault lasts. */
    record Raises(Alarm alarm) implements Effect.OnVehicle {
        static Raises vehicleFault(Section fault) {
            return new Raises(
                    Alarm.valueOf("VEHICLE_FAULT_" + fault.choice("class", null, List.of("A", "B", "C", "D"))));
        }

        @Override
        public String title(String type) {
            return alarm.name().startsWith("VEHICLE_FAULT_")
                    ? type + " " + alarm.name().charAt(alarm.name().length() - 1)
                    : type;
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().raise(alarm);
            if (alarm == Alarm.VEHICLE_FAULT_A) {
                vehicle.defects().stall();
            }
            return true;
        }

        @Override
        public boolean actsOffTheLine() {
            return alarm == Alarm.MOVED;
        }
    }

    /** One of the two onboard computers fails, or both do. */
    public record ComputerFailure(int computers) implements Effect.OnVehicle {
        static ComputerFailure read(Section fault) {
            return new ComputerFailure((int) fault.integer("computers", 1L, 1, 2));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().failComputers(computers);
            return true;
        }
    }

    /** One door stays shut. */
    record LockedOutDoor(int doors) implements Effect.OnVehicle {
        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().lockOut(doors);
            return !vehicle.doorsClosed();
        }
    }

    /** The door that a fault names, as a set of one. */
    static int door(Section fault, Network network) {
        return 1
                << (fault.integer(
                                "door",
                                1L,
                                1,
                                Stations.doorsAlong(network.railway().train().lengthM()))
                        - 1);
    }
}
