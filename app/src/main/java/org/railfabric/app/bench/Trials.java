package org.railfabric.app.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** All the runs so far, by workload. */
final class Trials {
    private final Map<Workload, List<Trial>> byWorkload = new EnumMap<>(Workload.class);

    void add(Workload workload, Trial trial) {
        byWorkload.computeIfAbsent(workload, none -> new ArrayList<>()).add(trial);
    }

    /** NaN if the workload was not run. */
    double median(Workload workload, ToDoubleFunction<Trial> figure) {
        double[] values = byWorkload.getOrDefault(workload, List.of()).stream()
                .mapToDouble(figure)
                .sorted()
                .toArray();
        return values.length == 0 ? Double.NaN : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    double median(Workload workload, String field) {
        return median(workload, trial -> trial.figure(field));
    }
}
