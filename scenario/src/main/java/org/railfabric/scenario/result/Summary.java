package org.railfabric.scenario.result;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.protocol.Verdict;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.journal.Totals.Count;
import org.railfabric.railway.monitor.Violation;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;

/**
 * The figures of a run, by the dotted names that {@code summary.json} and {@code expect} use.
 *
 * @param simulatedUs less than the scenario's duration if the run was interrupted
 */
public record Summary(Scenario scenario, long simulatedUs, RunTally tally, Totals totals, PlatformFigures platform) {
    /** The version of the output formats. */
    public static final int VERSION = 1;

    private static final double J_PER_KWH = 3.6e6;
    private static final double W_PER_KW = 1000;
    private static final MathContext SIGNIFICANT = new MathContext(7);
    private static final Map<String, Function<Summary, @Nullable Number>> NUMBERS = new LinkedHashMap<>();

    static {
        NUMBERS.put("simulated_s", run -> seconds(run.simulatedUs));
        for (String name : NetworkCounts.NAMES) {
            NUMBERS.put("network." + name, run -> NetworkCounts.of(run.scenario).get(name));
        }
        NUMBERS.put("trains.entered", run -> run.tally.trainsEntered());
        NUMBERS.put("trains.peak", run -> run.tally.peakTrains());
        NUMBERS.put("trains.train_seconds", run -> seconds(run.tally.trainUs(run.simulatedUs)));
        NUMBERS.put("service.trips_started", run -> run.tally.count(EventType.TRIP_STARTED));
        NUMBERS.put("service.trips_completed", run -> run.tally.count(EventType.TRIP_COMPLETED));
        NUMBERS.put("service.trips_overdue", run -> run.tally.overdueTrips(run.simulatedUs));
        NUMBERS.put("service.trips_cancelled", run -> run.tally.count(EventType.TRIP_CANCELLED));
        NUMBERS.put("service.stops_skipped", run -> run.tally.count(EventType.STOP_SKIPPED));
        NUMBERS.put("service.delay_s.mean", run -> delayS(run.tally.delays().mean()));
        NUMBERS.put("service.delay_s.p95", run -> delayS(run.tally.delays().percentile(95)));
        NUMBERS.put("service.delay_s.max", run -> delayS(run.tally.delays().percentile(100)));
        NUMBERS.put("service.behind_at_end_s", run -> seconds(run.tally.behindUs(run.simulatedUs)));
        NUMBERS.put("service.trains_waiting_at_end", run -> run.tally.waiting().size());
        NUMBERS.put("service.holds", run -> run.tally.count(EventType.TRAIN_HELD));
        NUMBERS.put("service.conflicts_forecast", run -> run.tally.count(EventType.CONFLICT_FORECAST));
        NUMBERS.put(
                StuckTrains.FIELD,
                run -> seconds(run.tally.stuck().at(run.simulatedUs).overdueUs()));
        NUMBERS.put("service.energy_kwh", run -> rounded(run.totals.get(Count.ENERGY_J) / J_PER_KWH));
        NUMBERS.put(
                "power.regenerated_kwh",
                run -> rounded(run.meters(Totals.Meter::regeneratedJ).sum() / J_PER_KWH));
        NUMBERS.put(
                "power.reused_kwh",
                run -> rounded(run.meters(Totals.Meter::reusedJ).sum() / J_PER_KWH));
        NUMBERS.put(
                "power.peak_kw",
                run -> rounded(run.meters(Totals.Meter::peakW).max().orElse(0) / W_PER_KW));
        addAvailability("availability.zones.", Summary::ofZones);
        addAvailability("availability.onboard.", Summary::ofOnboardUnits);
        addByCause("safety.violations", "_by_kind.", EventType.VIOLATION, Violation.values());
        addByCause("safety.emergency_brakes", "_by_cause.", EventType.EMERGENCY_BRAKE, BrakeCause.values());
        NUMBERS.put(
                "safety.min_gap_m",
                run -> Double.isFinite(run.totals.minGapM()) ? rounded(run.totals.minGapM()) : null);
        NUMBERS.put("telegrams.sent", run -> run.totals.get(Count.SENT));
        NUMBERS.put("telegrams.accepted", run -> run.totals.get(Count.ACCEPTED));
        for (Verdict verdict : Verdict.values()) {
            if (verdict.isRejection()) {
                NUMBERS.put(
                        "telegrams.rejected." + verdict.name().toLowerCase(Locale.ROOT),
                        run -> run.totals.rejected(verdict.name()));
            }
        }
        NUMBERS.put("telegrams.bad_accepted", run -> run.totals.get(Count.BAD_ACCEPTED));
        NUMBERS.put("radio.telegrams", run -> run.totals.get(Count.RADIO_TELEGRAMS));
        NUMBERS.put("radio.telegrams_lost", run -> run.totals.get(Count.RADIO_TELEGRAMS_LOST));
        NUMBERS.put("radio.handovers", run -> run.totals.get(Count.HANDOVERS));
        NUMBERS.put("radio.latency_ms.p50", run -> run.totals.latencyMs().percentile(50));
        NUMBERS.put("radio.latency_ms.p99", run -> run.totals.latencyMs().percentile(99));
        NUMBERS.put("radio.latency_ms.max", run -> run.totals.latencyMs().percentile(100));
        NUMBERS.put("crossings.closures", run -> run.roads().closures());
        NUMBERS.put("crossings.closed_s", run -> seconds(run.roads().closedUs()));
        NUMBERS.put("crossings.longest_s", run -> seconds(run.roads().longestUs()));
        NUMBERS.put("etcs.overrides", run -> run.tally.count(EventType.OVERRIDE));
        NUMBERS.put("etcs.service_brakes", run -> run.tally.count(EventType.SERVICE_BRAKE));
        NUMBERS.put("etcs.balise_errors", run -> run.tally.count(EventType.BALISE_ERROR));
        NUMBERS.put("platform.nodes", run -> run.platform.entitiesByNode().size());
        NUMBERS.put("platform.wall_s", run -> rounded(run.platform.wallS()));
        NUMBERS.put("platform.aeron_bytes.ipc", run -> run.platform.ipcBytes());
        NUMBERS.put("platform.aeron_bytes.udp", run -> run.platform.udpBytes());
        NUMBERS.put("platform.recoveries", run -> run.platform.recoveries());
        NUMBERS.put("platform.longest_stall_s", run -> rounded(run.platform.longestStallS()));
        NUMBERS.put("platform.checkpoint_s", run -> rounded(run.platform.checkpointS()));
        NUMBERS.put("platform.cycles", run -> run.platform.cycles());
        NUMBERS.put("platform.late_cycles", run -> run.platform.lateCycles());
        NUMBERS.put("platform.lateness_ms.p50", run -> run.platform.latenessMs().percentile(50));
        NUMBERS.put("platform.lateness_ms.p99", run -> run.platform.latenessMs().percentile(99));
        NUMBERS.put("platform.lateness_ms.max", run -> run.platform.latenessMs().percentile(100));
    }

    private static void addAvailability(String prefix, Function<Summary, Availability> of) {
        NUMBERS.put(prefix + "hours", run -> rounded(of.apply(run).hours()));
        NUMBERS.put(prefix + "outages", run -> of.apply(run).outages());
        NUMBERS.put(
                prefix + "outages_per_hour_high",
                run -> significant(of.apply(run).outagesPerHourAtMost()));
        NUMBERS.put(prefix + "share", run -> significant(of.apply(run).share()));
        NUMBERS.put(prefix + "share_low", run -> significant(of.apply(run).shareAtLeast()));
    }

    private static @Nullable BigDecimal significant(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(
                        new BigDecimal(value, SIGNIFICANT).stripTrailingZeros().toPlainString())
                : null;
    }

    private RoadClosures.Figures roads() {
        return tally.roads().ofAll(simulatedUs);
    }

    private Availability ofZones() {
        return new Availability(
                simulatedUs * scenario.network().watchers().byZone().size(),
                totals.get(Count.ZONE_DOWN_US),
                totals.get(Count.ZONE_OUTAGES),
                scenario.railway().operation().reliability().zoneChannel());
    }

    private Availability ofOnboardUnits() {
        return new Availability(
                tally.trainUs(simulatedUs),
                totals.get(Count.ONBOARD_DOWN_US),
                totals.get(Count.ONBOARD_OUTAGES),
                scenario.railway().operation().reliability().onboardComputer());
    }

    private DoubleStream meters(ToDoubleFunction<Totals.Meter> reading) {
        return totals.supply().values().stream().mapToDouble(reading);
    }

    private List<Map<String, Object>> tractionSections() {
        List<Map<String, Object>> sections = new ArrayList<>();
        totals.supply().forEach((zone, meter) -> {
            Map<String, Object> section = new LinkedHashMap<>();
            section.put("zone", scenario.roster().get(zone).name());
            section.put("traction_kwh", rounded(meter.tractionJ() / J_PER_KWH));
            section.put("regenerated_kwh", rounded(meter.regeneratedJ() / J_PER_KWH));
            section.put("reused_kwh", rounded(meter.reusedJ() / J_PER_KWH));
            section.put("peak_kw", rounded(meter.peakW() / W_PER_KW));
            sections.add(section);
        });
        return sections;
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

    /** Everything, nested by the dots in the names. */
    public Map<String, @Nullable Object> asTree() {
        Map<String, @Nullable Object> flat = new LinkedHashMap<>();
        flat.put("version", VERSION);
        flat.put("seed", scenario.seed());
        flat.put("digest", totals.digest());
        flat.put("interrupted", isInterrupted());
        NUMBERS.keySet().forEach(field -> flat.put(field, number(field)));
        flat.put("power.sections", tractionSections());
        flat.put("crossings.each", tally.roads().asTree(simulatedUs));
        flat.put("safety.disabled", scenario.disabled());
        flat.put("safety.first_incidents", tally.incidents().asTree());
        flat.put("platform.entities_by_node", platform.entitiesByNode());
        return nested(flat);
    }

    private static Map<String, @Nullable Object> nested(Map<String, @Nullable Object> flat) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        Map<String, Map<String, @Nullable Object>> branches = new LinkedHashMap<>();
        flat.forEach((name, value) -> {
            String[] parts = name.split("\\.", 2);
            tree.put(parts[0], value);
            if (parts.length == 2) {
                branches.computeIfAbsent(parts[0], branch -> new LinkedHashMap<>())
                        .put(parts[1], value);
            }
        });
        branches.forEach((name, branch) -> tree.put(name, nested(branch)));
        return tree;
    }

    public boolean isInterrupted() {
        return simulatedUs < scenario.durationUs();
    }

    /** Each bound of the scenario that the run did not keep, in words. */
    public List<String> unmetExpectations() {
        return scenario.expectations().stream()
                .flatMap(expectation -> expectation.failureIn(this).stream())
                .toList();
    }

    public boolean isSafeAndAsExpected() {
        return tally.count(EventType.VIOLATION) == 0 && unmetExpectations().isEmpty();
    }

    /** Of those that started. */
    public List<Fault> faultsNeverFelt() {
        return scenario.faults().stream()
                .filter(fault -> fault.startUs() < simulatedUs && !totals.felt(fault.index()))
                .toList();
    }

    /** What only the run could show; the scenario has warnings of its own. */
    public List<String> warnings() {
        return faultsNeverFelt().stream()
                .map(fault -> fault.place().describe(fault.describe() + " never touched anything"))
                .toList();
    }

    /** To three decimals, and with no more digits than it needs. */
    public static BigDecimal rounded(double value) {
        BigDecimal rounded =
                new BigDecimal(value).setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }

    public static BigDecimal seconds(long us) {
        return rounded(Time.seconds(us));
    }

    private static BigDecimal delayS(double steps) {
        return rounded(steps * Time.seconds(RunTally.DELAY_STEP_US));
    }
}
