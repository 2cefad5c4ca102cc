package org.railfabric.railway.atlas;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Digest;

/** A value that changes in steps along a track. The first step also holds before its start, the last for ever. */
public final class Profile {
    private final double[] startsM;
    private final double[] values;

    private Profile(double[] startsM, double[] values) {
        this.startsM = startsM;
        this.values = values;
    }

    public static Profile constant(double value) {
        return new Builder().from(0, value).build();
    }

    public int steps() {
        return values.length;
    }

    public double startM(int step) {
        return startsM[step];
    }

    public double value(int step) {
        return values[step];
    }

    public int stepAt(double positionM) {
        return Math.max(0, Positions.lastUpTo(startsM, positionM));
    }

    public double at(double positionM) {
        return values[stepAt(positionM)];
    }

    public double lowest(double fromM, double toM) {
        int step = stepAt(fromM);
        double lowest = values[step];
        for (step++; step < values.length && startsM[step] < toM; step++) {
            lowest = Math.min(lowest, values[step]);
        }
        return lowest;
    }

    public double lowest() {
        return Arrays.stream(values).min().orElseThrow();
    }

    public double highest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** The part between two positions, measured from {@code fromM}; backwards if that is the higher one. */
    public Profile slice(double fromM, double toM) {
        Builder slice = new Builder();
        slice.from(0, at(fromM));
        if (fromM <= toM) {
            for (int step = stepAt(fromM) + 1; step < steps() && startsM[step] < toM; step++) {
                slice.from(startsM[step] - fromM, values[step]);
            }
        } else {
            for (int step = stepAt(fromM); step > 0 && startsM[step] > toM; step--) {
                slice.from(fromM - startsM[step], values[step - 1]);
            }
        }
        return slice.build();
    }

    public Profile times(double factor) {
        return new Profile(
                startsM, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    /** The same, but no higher than {@code ceiling} between two positions. */
    public Profile capped(double fromM, double toM, double ceiling) {
        Set<Double> starts = new TreeSet<>(List.of(Math.min(fromM - 1, startsM[0]), fromM, toM));
        Arrays.stream(startsM).forEach(starts::add);
        Builder capped = new Builder();
        for (double startM : starts) {
            capped.from(startM, startM >= fromM && startM < toM ? Math.min(ceiling, at(startM)) : at(startM));
        }
        return capped.build();
    }

    void addTo(Digest digest) {
        for (int step = 0; step < steps(); step++) {
            digest.addReal(startsM[step]).addReal(values[step]);
        }
    }

    /** Collects steps; a later one at the same position replaces the earlier. */
    public static final class Builder {
        private final SortedMap<Double, Double> steps = new TreeMap<>();

        public Builder from(double startM, double value) {
            // Adding zero turns -0.0 into 0.0, which a map of Doubles would tell apart.
            steps.put(startM + 0.0, value + 0.0);
            return this;
        }

        public Builder append(double offsetM, Profile part) {
            for (int step = 0; step < part.steps(); step++) {
                from(offsetM + part.startM(step), part.value(step));
            }
            return this;
        }

        public Profile build() {
            double[] startsM = new double[steps.size()];
            double[] values = new double[steps.size()];
            int count = 0;
            for (Map.Entry<Double, Double> step : steps.entrySet()) {
                if (count == 0 || values[count - 1] != step.getValue()) {
                    startsM[count] = step.getKey();
                    values[count] = step.getValue();
                    count++;
                }
            }
            return new Profile(Arrays.copyOf(startsM, count), Arrays.copyOf(values, count));
        }
    }
}
