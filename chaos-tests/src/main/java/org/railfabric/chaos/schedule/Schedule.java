package org.railfabric.chaos.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.chaos.Variant;

/**
 * What one run of a campaign changes in the scenario.
 *
 * @param faults all that it has, in order of their start
 * @param settings other keys, by dotted name
 */
public record Schedule(long seed, List<Injection> faults, Map<String, Object> settings) {
    /** When the last fault ends. */
    public long quietUs() {
        return faults.stream().mapToLong(Injection::endUs).max().orElse(0);
    }

    public Schedule withFaults(List<Injection> others) {
        return new Schedule(seed, List.copyOf(others), settings);
    }

    public Schedule with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(settings);
        changed.put(key, value);
        return new Schedule(seed, faults, changed);
    }

    public Schedule without(String key) {
        Map<String, Object> changed = new LinkedHashMap<>(settings);
        changed.remove(key);
        return new Schedule(seed, faults, changed);
    }

    /** The scenario's own expectations were written for its own faults, and go. */
    public Variant applyTo(Variant base, long durationUs) {
        Variant variant = base.with("seed", seed)
                .with("duration", Injection.time(durationUs))
                .with("faults", faults.stream().map(Injection::entry).toList())
                .with("expect", Map.of());
        for (Map.Entry<String, Object> setting : settings.entrySet()) {
            variant = variant.with(setting.getKey(), setting.getValue());
        }
        return variant;
    }
}
