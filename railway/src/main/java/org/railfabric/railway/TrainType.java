package org.railfabric.railway;

/**
 * A train's data sheet.
 *
 * @param serviceBrakeMs2 the deceleration that ATO plans with
 * @param emergencyBrakeMs2 the deceleration that is guaranteed on the level
 */
public record TrainType(
        double lengthM,
        double massKg,
        double maxSpeedMs,
        double maxForceN,
        double maxPowerW,
        double maxAccelerationMs2,
        double serviceBrakeMs2,
        double emergencyBrakeMs2,
        Resistance resistance) {

    public static final double GRAVITY_MS2 = 9.81;

    /** The longest that traction can stay on once an emergency brake is due: noticing it, then cutting off. */
    public static final double REACTION_S = 0.6;

    /** The longest that the train then coasts before the brake bites. */
    public static final double BUILD_UP_S = 0.7;

    /** Davis's formula, a + b v + c v², in newtons with v in m/s. */
    public record Resistance(double a, double b, double c) {}

    public double resistanceMs2(double speedMs) {
        return (resistance.a() + speedMs * (resistance.b() + speedMs * resistance.c())) / massKg;
    }

    /** The most that the motors give at this speed. */
    public double tractionMs2(double speedMs) {
        return (speedMs * maxForceN <= maxPowerW ? maxForceN : maxPowerW / speedMs) / massKg;
    }

    /** What healthy brakes really give: more than is guaranteed, and enough for ATO to correct its plan. */
    public double fullBrakeMs2() {
        return 1.1 * Math.max(emergencyBrakeMs2, 1.2 * serviceBrakeMs2);
    }

    /** The two as one train. A unit that is not {@code powered} still brakes. */
    public TrainType coupledTo(TrainType other, boolean powered) {
        return new TrainType(
                lengthM + other.lengthM,
                massKg + other.massKg,
                Math.min(maxSpeedMs, other.maxSpeedMs),
                maxForceN + (powered ? other.maxForceN : 0),
                maxPowerW + (powered ? other.maxPowerW : 0),
                Math.min(maxAccelerationMs2, other.maxAccelerationMs2),
                Math.min(serviceBrakeMs2, other.serviceBrakeMs2),
                Math.min(emergencyBrakeMs2, other.emergencyBrakeMs2),
                new Resistance(
                        resistance.a + other.resistance.a,
                        resistance.b + other.resistance.b,
                        resistance.c + other.resistance.c));
    }

    /** A train that needs as much track as either. */
    public TrainType covering(TrainType other) {
        return new TrainType(
                Math.max(lengthM, other.lengthM),
                massKg,
                Math.max(maxSpeedMs, other.maxSpeedMs),
                maxForceN,
                maxPowerW,
                maxAccelerationMs2,
                Math.min(serviceBrakeMs2, other.serviceBrakeMs2),
                Math.min(emergencyBrakeMs2, other.emergencyBrakeMs2),
                resistance);
    }

    public TrainType noFasterThan(double ceilingMs) {
        return new TrainType(
                lengthM,
                massKg,
                Math.min(maxSpeedMs, ceilingMs),
                maxForceN,
                maxPowerW,
                maxAccelerationMs2,
                serviceBrakeMs2,
                emergencyBrakeMs2,
                resistance);
    }
}
