package org.railfabric.scenario.fault;

import java.math.BigDecimal;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;

/** What can go wrong with a train's body and its sensors. */
final class VehicleFaults {
    private VehicleFaults() {}

    /** The train brakes to a stand and stays there. */
    record Stall() implements Effect.OnVehicle {
        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().stall();
            return true;
        }
    }

    /** Open doors cannot close. */
    record ObstructedDoor() implements Effect.OnVehicle {
        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().obstructDoors();
            return vehicle.doorsObstructed();
        }
    }

    /** Balises do not answer. */
    record DeadBalise() implements Effect.OnVehicle {
        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().missBalises();
            return vehicle.hasMissedBalise();
        }
    }

    /** The odometer is out by up to a further share. The train detects that its wheels slip, but not by how much. */
    record WheelSlip(double share) implements Effect.OnVehicle {
        static WheelSlip read(Section fault) {
            return new WheelSlip(fault.quantity("share", Dimension.SHARE, "10%", "0", "50%"));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().slip(share);
            return vehicle.trueSpeedMs() != 0;
        }
    }

    /** A share of all braking force is gone. */
    record BrakeLoss(double share) implements Effect.OnVehicle {
        static BrakeLoss read(Section fault) {
            return new BrakeLoss(fault.share("share", "0.5"));
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().loseBraking(share);
            return true;
        }
    }

    /** The train reports this length, which is less than it has. */
    record ShortLength(double lengthM) implements Effect.OnVehicle {
        static ShortLength read(Section fault, TrainType train) {
            return new ShortLength(fault.quantity(
                    "reports", Dimension.LENGTH, metres(train.lengthM() / 2), "0m", metres(train.lengthM())));
        }

        private static String metres(double lengthM) {
            return BigDecimal.valueOf(lengthM).stripTrailingZeros().toPlainString() + "m";
        }

        @Override
        public boolean impair(Vehicle vehicle) {
            vehicle.defects().senseLength(lengthM);
            return true;
        }
    }
}
