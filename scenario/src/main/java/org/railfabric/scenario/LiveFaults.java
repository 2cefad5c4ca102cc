package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Keys;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Value;

/** Makes the amendments that start and end faults during a run. Anything wrong with one is a {@link BadInput}. */
public final class LiveFaults {
    static final String SOURCE = "live fault";
    private static final Place PLACE = new Place(SOURCE, 0, "");

    private LiveFaults() {}

    /**
     * A new fault.
     *
     * @param json an entry of {@code faults}; with no {@code at}, it starts as early as it can
     */
    public static Amendment.FaultEntry start(Scenario scenario, byte[] json, long earliestUs) {
        Map<String, Value> keys =
                new LinkedHashMap<>(Documents.json(json, SOURCE).asMap());
        keys.putIfAbsent(Keys.asWritten("at", keys), time(earliestUs));
        return checked(scenario, scenario.faults().size(), keys, fault -> {
            if (fault.startUs() < earliestUs) {
                throw new Place(SOURCE, 0, "at")
                        .error("has passed; leave it out, or give " + Words.clock(earliestUs) + " or later");
            }
            if (fault.startUs() >= scenario.durationUs()) {
                throw PLACE.error("it would start after the run has ended");
            }
        });
    }

    /** Brings the end of a fault forward; to its start, if that is still to come. */
    public static Amendment.FaultEntry end(Scenario scenario, int index, long endUs) {
        if (index < 0 || index >= scenario.faults().size()) {
            throw PLACE.error("there is no fault with the index " + index);
        }
        Fault fault = scenario.faults().get(index);
        if (fault.endUs() <= endUs || fault.isWithdrawn()) {
            throw PLACE.error(fault.describe() + " has ended");
        }
        Object faults = Documents.fromYaml(scenario.asRun()).get("faults");
        Map<String, Value> keys = new LinkedHashMap<>(
                Value.of(((List<?>) requireNonNull(faults)).get(index), PLACE).asMap());
        keys.put("ended_after", time(Math.max(0, endUs - fault.startUs())));
        return checked(scenario, index, keys, shortened -> {});
    }

    private static Amendment.FaultEntry checked(
            Scenario scenario, int index, Map<String, Value> keys, Consumer<Fault> check) {
        return Section.read(new Value.Entries(PLACE, keys), section -> {
            check.accept(Faults.readAt(index, section, scenario));
            return new Amendment.FaultEntry(index, Documents.toYaml(section.used()));
        });
    }

    private static Value time(long us) {
        return new Value.Scalar(
                PLACE, BigDecimal.valueOf(us, 6).stripTrailingZeros().toPlainString() + "s");
    }
}
