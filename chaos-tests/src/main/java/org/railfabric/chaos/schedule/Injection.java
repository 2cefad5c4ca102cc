package org.railfabric.chaos.schedule;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;

/**
 * One fault of a schedule.
 *
 * @param keys its target and its own settings, as a scenario has them
 */
public record Injection(String type, long atUs, long forUs, Map<String, Object> keys, Moment moment) {
    public long endUs() {
        return atUs + forUs;
    }

    public Injection timed(long newAtUs, long newForUs) {
        return new Injection(type, newAtUs, newForUs, keys, moment);
    }

    public Injection with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(keys);
        changed.put(key, value);
        return new Injection(type, atUs, forUs, changed, moment);
    }

    /** As an item of a scenario's {@code faults}. */
    public Map<String, Object> entry() {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("type", type);
        entry.put("at", time(atUs));
        entry.put("for", time(forUs));
        entry.putAll(keys);
        return entry;
    }

    /** Such as "train-stall from 0:02:10 for 8 s (train: L1-T2)". */
    public String describe() {
        String settings = keys.entrySet().stream()
                .map(key -> key.getKey() + ": " + key.getValue())
                .collect(Collectors.joining(", "));
        return type + " from " + Words.clock(atUs) + " for " + Words.seconds(Time.seconds(forUs))
                + (keys.isEmpty() ? "" : " (" + settings + ")");
    }

    /** As a scenario writes it, to the microsecond. */
    public static String time(long us) {
        return BigDecimal.valueOf(us, 6).stripTrailingZeros().toPlainString() + "s";
    }
}
