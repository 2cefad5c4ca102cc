package org.railfabric.railway.onboard;

import static org.railfabric.railway.TrainType.BUILD_UP_S;
import static org.railfabric.railway.TrainType.GRAVITY_MS2;
import static org.railfabric.railway.TrainType.REACTION_S;

import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;

/**
 * The worst case of an emergency stop: full traction through the reaction time, coasting while the brake builds up,
 * then the guaranteed deceleration. It is a balance of energy, so the gradient under the whole train counts exactly.
 */
public final class EmergencyCurve {
    private EmergencyCurve() {}

    /** The highest true speed at {@code frontM} from which the train is sure to be down to the target speed in time. */
    public static double speedMs(TrainType train, Route route, double frontM, double targetM, double targetSpeedMs) {
        double traction = train.tractionMs2(0);
        double brake = train.emergencyBrakeMs2();
        double gravity = GRAVITY_MS2 * route.steepestDescent();

        // From speed u the train runs u * REACTION_S + poweredM under traction, and u * BUILD_UP_S + coastedM after.
        double poweredM = (traction + gravity) * REACTION_S * REACTION_S / 2;
        double coastedM = (traction + gravity) * REACTION_S * BUILD_UP_S + gravity * BUILD_UP_S * BUILD_UP_S / 2;
        double climbM = route.slopes().heightOfTrainM(targetM, train.lengthM())
                - route.slopes().heightOfTrainM(frontM, train.lengthM());

        // u² / 2 + linear * u = budget
        double linear = traction * REACTION_S + brake * (REACTION_S + BUILD_UP_S);
        double budget = targetSpeedMs * targetSpeedMs / 2
                + brake * (targetM - frontM - poweredM - coastedM)
                + GRAVITY_MS2 * climbM
                - traction * poweredM;
        return budget <= 0 ? 0 : Math.sqrt(linear * linear + 2 * budget) - linear;
    }

    /** The longest stop of a train that rolls down a steady descent with no traction; infinite if none is sure. */
    static double rollingStopM(TrainType train, double descent, double speedMs) {
        double gravity = GRAVITY_MS2 * descent;
        double unbrakedS = REACTION_S + BUILD_UP_S;
        double topMs = speedMs + gravity * unbrakedS;
        double brake = Math.max(0, train.emergencyBrakeMs2() - gravity);
        return (speedMs + topMs) / 2 * unbrakedS + topMs * topMs / (2 * brake);
    }
}
