package org.railfabric.scenario.result;

import java.math.BigDecimal;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.fault.Fault;
import java.util.function.Function;
import org.railfabric.railway.Labelled;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.math.RoundingMode;
import org.railfabric.scenario.Scenario;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.monitor.Violation;
import static java.util.Objects.requireNonNull;

import org.railfabric.protocol.Verdict;
import org.railfabric.railway.journal.Totals.Count;

/**
 * The figures of a run, by the dotted names that {@code summary.json} and {@code expect} use.
 *
 * @param simulatedUs less than the scenario's duration if the run was interrupted
 */
public record Summary(Scenario scenario, long simulatedUs, RunTally tally, Totals totals, PlatformFigures platform) {
    /** The version of the output formats. */
    public static final int VERSION = 1;

    private static final double J_PER_KWH = 3.6e6;
    private static final Map<String, Function<Summary, @Nullable Number>> NUMBERS = new LinkedHashMap<>();

    static {
        NUMBERS.put("simulated_s", run -> seconds(run.simulatedUs));
        for (String name : NetworkCounts.NAMES) {
            NUMBERS.put("network." + name, run -> NetworkCounts.of(run.scenario).get(name));
        }
        NUMBERS.put("trains.entered", run -> run.tally.count(EventType.TRAIN_ENTERED));
        NUMBERS.put("trains.peak", run -> run.tally.peakTrains());
        NUMBERS.put("trains.train_seconds", run -> seconds(run.tally.trainUs(run.simulatedUs)));
        NUMBERS.put("service.trips_started", run -> run.tally.count(EventType.TRIP_STARTED));
        NUMBERS.put("service.trips_completed", run -> run.tally.count(EventType.TRIP_COMPLETED));
        NUMBERS.put("service.trips_overdue", run -> run.tally.overdueTrips(run.simulatedUs));
        NUMBERS.put("service.delay_s.mean", run -> delayS(run.tally.delays().mean()));
        NUMBERS.put("service.delay_s.p95", run -> delayS(run.tally.delays().percentile(95)));
        NUMBERS.put("service.delay_s.max", run -> delayS(run.tally.delays().percentile(100)));
        NUMBERS.put("service.energy_kwh", run -> rounded(run.totals.get(Count.ENERGY_J) / J_PER_KWH));
        addByCause("safety.violations", "_by_kind.", EventType.VIOLATION, Violation.values());
        addByCause("safety.emergency_brakes", "_by_cause.", EventType.EMERGENCY_BRAKE, BrakeCause.values());
        NUMBERS.put("safety.min_gap_m", run -> Double.isFinite(run.totals.minGapM()) ? rounded(run.totals.minGapM()) : null);
        NUMBERS.put("telegrams.sent", run -> run.totals.get(Count.SENT));
        NUMBERS.put("telegrams.accepted", run -> run.totals.get(Count.ACCEPTED));
        for (Verdict verdict : Verdict.values()) {
            if (verdict.isRejection()) {
                NUMBERS.put("telegrams.rejected." + verdict.name().toLowerCase(Locale.ROOT), run -> run.totals.rejected(verdict.name()));
            }
        }
        NUMBERS.put("telegrams.bad_accepted", run -> run.totals.get(Count.BAD_ACCEPTED));
        NUMBERS.put("radio.telegrams", run -> run.totals.get(Count.RADIO_TELEGRAMS));
        NUMBERS.put("radio.telegrams_lost", run -> run.totals.get(Count.RADIO_TELEGRAMS_LOST));
        NUMBERS.put("radio.handovers", run -> run.totals.get(Count.HANDOVERS));
        NUMBERS.put("radio.latency_ms.p50", run -> run.totals.latencyMs().percentile(50));
        NUMBERS.put("radio.latency_ms.p99", run -> run.totals.latencyMs().percentile(99));
        NUMBERS.put("radio.latency_ms.max", run -> run.totals.latencyMs().percentile(100));
        NUMBERS.put("platform.nodes", run -> run.platform.entitiesByNode().size());
        NUMBERS.put("platform.wall_s", run -> rounded(run.platform.wallS()));
        NUMBERS.put("platform.aeron_bytes.ipc", run -> run.platform.ipcBytes());
        NUMBERS.put("platform.aeron_bytes.udp", run -> run.platform.udpBytes());
        NUMBERS.put("platform.recoveries", run -> run.platform.recoveries());
        NUMBERS.put("platform.longest_stall_s", run -> rounded(run.platform.longestStallS()));
        NUMBERS.put("platform.cycles", run -> run.platform.cycles());
        NUMBERS.put("platform.late_cycles", run -> run.platform.lateCycles());
    }

    private static void addByCause(String name, String infix, EventType type, Labelled[] causes) {
        NUMBERS.put(name, run -> run.tally.count(type));
        for (Labelled cause : causes) {
            NUMBERS.put(name + infix + cause.label(), run -> run.tally.count(type, cause));
        }
    }

    /** The names of all numeric fields, in the order in which they are written. */
    public static List<String> fields() {
        return List.copyOf(NUMBERS.keySet());
    }

    /** Null where there was nothing to measure. */
    public @Nullable Number number(String field) {
        return requireNonNull(NUMBERS.get(field), field).apply(this);
    }

    public boolean isInterrupted() {
        return simulatedUs < scenario.durationUs();
    }

    /** Each bound of the scenario that the run did not keep, in words. */
    public List<String> unmetExpectations() {
        return scenario.expectations().stream().flatMap(expectation -> expectation.failureIn(this).stream()).toList();
    }

    public boolean isSafeAndAsExpected() {
        return tally.count(EventType.VIOLATION) == 0 && unmetExpectations().isEmpty();
    }

    public List<Fault> faultsNeverFelt() {
        return scenario.faults().stream().filter(fault -> !totals.felt(fault.index())).toList();
    }

    /** To three decimals, and with no more digits than it needs. */
    public static BigDecimal rounded(double value) {
        BigDecimal rounded = new BigDecimal(value).setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }

    public static BigDecimal seconds(long us) {
        return rounded(Time.seconds(us));
    }

    private static BigDecimal delayS(double steps) {
        return rounded(steps * Time.seconds(RunTally.DELAY_STEP_US));
    }
}
