package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.railfabric.radio.Stretch;
import org.railfabric.radio.Surroundings;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Keys;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** A track in the JSON format of TTOBench. Each list gives steps by rising position, in the units that it states. */
final class TrackFile {
    /** A curve this tight hides one antenna from another. */
    private static final double BLIND_RADIUS_M = 600;

    private static final double TIGHT_RADIUS_M = 180;

    private static final List<String> KEYS =
            List.of("metadata", "altitude", "stops", "speed limits", "gradients", "curvatures");

    private record Row(double atM, List<Value> cells) {}

    private final Value root;

    TrackFile(Value root) {
        this.root = root;
        root.asMap().forEach((key, value) -> {
            if (!KEYS.contains(Spelling.inCaseOf(key, KEYS))) {
                throw value.place().error("unknown key; " + Spelling.hint(key, KEYS));
            }
        });
    }

    List<Double> stopsM() {
        Value stops = field(root, "stops");
        double metres = unit(field(stops, "unit"), Dimension.LENGTH);
        List<Double> stopsM = new ArrayList<>();
        for (Value stop : field(stops, "values").asList()) {
            stopsM.add(
                    beyond(stopsM.isEmpty() ? Double.NEGATIVE_INFINITY : stopsM.get(stopsM.size() - 1), stop, metres));
        }
        if (stopsM.size() < 2) {
            throw stops.place().error("a line needs at least two stops");
        }
        return stopsM;
    }

    Profile speedLimitsMs(double ceilingMs) {
        Value limits = field(root, "speed limits");
        double unit = unit(field(field(limits, "units"), "velocity"), Dimension.SPEED);
        Profile.Builder profile = new Profile.Builder();
        for (Row row : rows(limits, 2)) {
            double limitMs = number(row.cells().get(1)) * unit;
            if (limitMs < 1) {
                throw row.cells().get(1).place().error("a speed limit must be at least 1 m/s");
            }
            profile.from(row.atM(), Math.min(ceilingMs, limitMs));
        }
        return profile.build();
    }

    Profile gradients() {
        Value gradients = Keys.find(root.asMap(), "gradients");
        if (gradients == null) {
            return Profile.constant(0);
        }
        double unit = unit(field(field(gradients, "units"), "slope"), Dimension.SLOPE);
        Profile.Builder profile = new Profile.Builder();
        rows(gradients, 2)
                .forEach(row -> profile.from(row.atM(), number(row.cells().get(1)) * unit));
        return profile.build();
    }

    /** What the radio meets: tight curves, and {@code elsewhere} between them. */
    List<Stretch> surroundings(Surroundings elsewhere) {
        List<Stretch> stretches = new ArrayList<>();
        radiiM().forEach((atM, radiusM) -> {
            Surroundings here = radiusM < BLIND_RADIUS_M ? Surroundings.CURVE : elsewhere;
            if (stretches.isEmpty() || stretches.get(stretches.size() - 1).surroundings() != here) {
                stretches.add(new Stretch(atM, here));
            }
        });
        return stretches;
    }

    /** Where no balise may lie. */
    List<TrackRange.Part> tightCurves() {
        NavigableMap<Double, Double> radiiM = radiiM();
        return radiiM.entrySet().stream()
                .filter(curve -> curve.getValue() < TIGHT_RADIUS_M)
                .map(curve -> new TrackRange.Part(
                        curve.getKey(),
                        Objects.requireNonNullElse(radiiM.higherKey(curve.getKey()), Double.POSITIVE_INFINITY)))
                .toList();
    }

    /** The least of each curve, by where it begins. */
    private NavigableMap<Double, Double> radiiM() {
        Value curvatures = Keys.find(root.asMap(), "curvatures");
        if (curvatures == null) {
            return new TreeMap<>(Map.of(0.0, Double.POSITIVE_INFINITY));
        }
        double metres = unit(field(field(curvatures, "units"), "radius at start"), Dimension.LENGTH);
        NavigableMap<Double, Double> radiiM = new TreeMap<>();
        for (Row row : rows(curvatures, 3)) {
            radiiM.put(
                    row.atM(),
                    metres
                            * Math.min(
                                    radius(row.cells().get(1)),
                                    radius(row.cells().get(2))));
        }
        return radiiM;
    }

    private static double radius(Value cell) {
        return cell.asText().equalsIgnoreCase("infinity") ? Double.POSITIVE_INFINITY : Math.abs(number(cell));
    }

    private static List<Row> rows(Value table, int columns) {
        double metres = unit(field(field(table, "units"), "position"), Dimension.LENGTH);
        List<Row> rows = new ArrayList<>();
        for (Value row : field(table, "values").asList()) {
            if (row.asList().size() != columns) {
                throw row.place().error("needs " + columns + " values, the first of them a position");
            }
            double lastM = rows.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : rows.get(rows.size() - 1).atM();
            rows.add(new Row(beyond(lastM, row.asList().get(0), metres), row.asList()));
        }
        if (rows.isEmpty()) {
            throw table.place().error("has no values");
        }
        return rows;
    }

    private static double beyond(double lastM, Value position, double metres) {
        double atM = number(position) * metres;
        if (atM <= lastM) {
            throw position.place()
                    .error("out of order: " + Words.length(atM) + " comes after " + Words.length(lastM)
                            + "; positions must rise");
        }
        return atM;
    }

    private static double number(Value value) {
        return Dimension.NUMBER.parse(value.asText(), value.place());
    }

    private static double unit(Value unit, Dimension dimension) {
        return dimension.factor(unit.asText(), unit.asText(), unit.place());
    }

    private static Value field(Value parent, String key) {
        Value value = Keys.find(parent.asMap(), key);
        if (value == null) {
            throw parent.place().error("the key '" + key + "' is missing; a track file follows TTOBench's format");
        }
        return value;
    }
}
