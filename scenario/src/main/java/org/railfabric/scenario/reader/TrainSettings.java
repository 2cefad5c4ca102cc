package org.railfabric.scenario.reader;

import static java.util.Objects.requireNonNull;
import static org.railfabric.scenario.file.Dimension.ACCELERATION;
import static org.railfabric.scenario.file.Dimension.FORCE;
import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.MASS;
import static org.railfabric.scenario.file.Dimension.POWER;
import static org.railfabric.scenario.file.Dimension.SPEED;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.railfabric.railway.TrainType;
import org.railfabric.scenario.Remarks;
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
        return like(
                Map.of(
                        "length", "120m",
                        "mass", "278t",
                        "max_speed", maxSpeedKmh + "km/h",
                        "max_force", "310kN",
                        "max_power", "3100kW",
                        "max_acceleration", "1.0m/s2",
                        "service_brake", "1.0m/s2",
                        "emergency_brake", "1.2m/s2",
                        "resistance", List.of(3.9476, 0.0, 0.0022294)),
                train);
    }

    /** Each key that is not set is as in {@code base}. */
    static TrainType like(Map<String, Object> base, Section train) {
        UnaryOperator<String> of = key -> String.valueOf(base.get(key));
        return new TrainType(
                train.quantity("length", LENGTH, of.apply("length"), "15m", "1km"),
                train.quantity("mass", MASS, of.apply("mass"), "1t", "20000t"),
                train.quantity("max_speed", SPEED, of.apply("max_speed"), "10km/h", "400km/h"),
                train.quantity("max_force", FORCE, of.apply("max_force"), "1kN", "10000kN"),
                train.quantity("max_power", POWER, of.apply("max_power"), "10kW", "100MW"),
                train.quantity("max_acceleration", ACCELERATION, of.apply("max_acceleration"), "0.05m/s2", "3m/s2"),
                train.quantity("service_brake", ACCELERATION, of.apply("service_brake"), "0.1m/s2", "3m/s2"),
                train.quantity("emergency_brake", ACCELERATION, of.apply("emergency_brake"), "0.2m/s2", "4m/s2"),
                resistance(train, (List<?>) requireNonNull(base.get("resistance"))));
    }

    private static TrainType.Resistance resistance(Section train, List<?> base) {
        List<Double> terms = train.numbers(
                "resistance",
                base.stream().map(term -> ((Number) term).doubleValue()).toList());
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
