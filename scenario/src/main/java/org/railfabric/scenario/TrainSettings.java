package org.railfabric.scenario;

import static org.railfabric.scenario.file.Dimension.ACCELERATION;
import static org.railfabric.scenario.file.Dimension.FORCE;
import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.MASS;
import static org.railfabric.scenario.file.Dimension.POWER;
import static org.railfabric.scenario.file.Dimension.SPEED;

import java.util.List;
import org.railfabric.railway.TrainType;
import org.railfabric.scenario.file.Section;

/** The keys under {@code train}. Mass, traction and resistance default to TTOBench's figures for a Beijing train. */
final class TrainSettings {
    private static final int MAX_SPEED_KMH = 80;
    private static final double KMH_PER_MS = 3.6;
    private static final double N_PER_KN = 1000;

    private TrainSettings() {}

    static TrainType read(Section train) {
        return read(train, MAX_SPEED_KMH);
    }

    /** A top speed that is not set is raised to what a timetable needs. */
    static TrainType fastEnoughFor(int neededKmh, Section train, Remarks remarks) {
        if (neededKmh > MAX_SPEED_KMH && !train.has("max_speed")) {
            remarks.assumptions()
                    .add("train.max_speed is raised to " + neededKmh + " km/h, which the timetable needs.");
        }
        return read(train, Math.max(neededKmh, MAX_SPEED_KMH));
    }

    private static TrainType read(Section train, int maxSpeedKmh) {
        return new TrainType(
                train.quantity("length", LENGTH, "120m", "15m", "1km"),
                train.quantity("mass", MASS, "278t", "1t", "20000t"),
                train.quantity("max_speed", SPEED, maxSpeedKmh + "km/h", "10km/h", "400km/h"),
                train.quantity("max_force", FORCE, "310kN", "1kN", "10000kN"),
                train.quantity("max_power", POWER, "3100kW", "10kW", "100MW"),
                train.quantity("max_acceleration", ACCELERATION, "1.0m/s2", "0.05m/s2", "3m/s2"),
                train.quantity("service_brake", ACCELERATION, "1.0m/s2", "0.1m/s2", "3m/s2"),
                train.quantity("emergency_brake", ACCELERATION, "1.2m/s2", "0.2m/s2", "4m/s2"),
                resistance(train));
    }

    private static TrainType.Resistance resistance(Section train) {
        List<Double> terms = train.numbers("resistance", List.of(3.9476, 0.0, 0.0022294));
        if (terms.size() != 3 || terms.stream().anyMatch(term -> term < 0 || term > 1000)) {
            throw train.placeOf("resistance")
                    .error("needs three numbers from 0 to 1000: [a, b, c] of a + b v + c v², in kN with v in km/h");
        }
        return new TrainType.Resistance(
                terms.get(0) * N_PER_KN,
                terms.get(1) * N_PER_KN * KMH_PER_MS,
                terms.get(2) * N_PER_KN * KMH_PER_MS * KMH_PER_MS);
    }
}
