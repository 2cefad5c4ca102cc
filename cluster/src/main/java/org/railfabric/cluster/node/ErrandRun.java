package org.railfabric.cluster.node;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Incidents;
import org.railfabric.scenario.result.Summary;

/** One run of a batch. It is built, submitted and summed up on its node, so that the desk is no bottleneck. */
final class ErrandRun implements RunObserver {
    private final Note.Errand errand;
    private final Map<String, Map<String, Long>> counts = new TreeMap<>();
    private final List<Event> kept = new ArrayList<>();
    private volatile boolean recalled;

    ErrandRun(Note.Errand errand) {
        this.errand = errand;
    }

    /** From any thread. */
    void recall() {
        recalled = true;
    }

    /** Empty if it was recalled. Throws {@link PlatformFailure} if another node might do better. */
    Optional<RunReport> on(Engine engine, SpareDrivers spares) {
        Scenario scenario;
        try {
            scenario = ScenarioReader.read(errand.files());
        } catch (BadInput e) {
            return Optional.of(RunReport.unfinished(RunReport.Ending.REFUSED, String.valueOf(e.getMessage()), 0));
        }
        return run(scenario, new Seat(engine, spares));
    }

    Optional<RunReport> run(Scenario scenario, Seat seat) {
        try (seat) {
            return Submission.run(new Submission.Order(scenario, "", RunOptions.UNATTENDED, false, null), seat, this)
                    .map(this::report);
        } catch (PlatformFailure e) {
            return recalled
                    ? Optional.empty()
                    : Optional.of(Optional.ofNullable(seat.crash()).orElseThrow(() -> e));
        }
    }

    @Override
    public void observe(Observation observation) {
        if (observation instanceof Event event) {
            counts.computeIfAbsent(event.type().label(), type -> new TreeMap<>())
                    .merge(event.cause(), 1L, Long::sum);
            if (errand.eventTypes().contains(event.type())) {
                kept.add(event);
            }
        }
    }

    /** Returning false would wait for a last checkpoint, which nobody wants. */
    @Override
    public boolean reached(long simulatedUs) {
        if (recalled) {
            throw new PlatformFailure("the run was recalled", null);
        }
        return true;
    }

    private RunReport report(Summary summary) {
        Map<String, String> figures = new LinkedHashMap<>();
        for (String field : Summary.fields()) {
            Number number = summary.number(field);
            figures.put(field, number == null ? "" : new BigDecimal(number.toString()).toPlainString());
        }
        return new RunReport(
                RunReport.Ending.FINISHED,
                "",
                summary.simulatedUs(),
                summary.totals().digest(),
                figures,
                counts,
                kept,
                summary.tally().incidents().violations().stream()
                        .map(Incidents.Incident::event)
                        .toList(),
                summary.scenario().faults().stream()
                        .map(Fault::index)
                        .filter(summary.totals()::felt)
                        .toList(),
                summary.unmetExpectations(),
                summary.tally().stuck().at(summary.simulatedUs()).train());
    }
}
