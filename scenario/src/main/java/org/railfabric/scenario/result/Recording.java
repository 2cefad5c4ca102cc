package org.railfabric.scenario.result;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Scenario;

/** Takes a run's observations, adds their causes and the starts and ends of its faults, counts them, and passes them on in order. */
public final class Recording {
    private final Scenario scenario;
    private final RunTally tally;
    private final Causes causes;
    private final KnockOn knockOn;
    private long faultsToldUs = -1;
    private transient @Nullable Deque<Observation.Event> faultEvents;

    public Recording(Scenario scenario) {
        this.scenario = scenario;
        this.tally = new RunTally(scenario);
        this.causes = new Causes(scenario);
        this.knockOn = new KnockOn(scenario);
    }

    /** The scenario's faults have been amended. */
    public void reviewFaults() {
        faultEvents = null;
    }

    public void add(Observation observation, Consumer<Observation> output) {
        if (observation instanceof Telemetry) {
            output.accept(observation);
            return;
        }
        addFaultEventsUpTo(observation.timeUs(), output);
        record(causes.explain(observation), output);
        knockOn.add(observation, account -> record(account, output));
    }

    private void record(Observation observation, Consumer<Observation> output) {
        tally.add(observation);
        output.accept(observation);
    }

    public Summary finish(long simulatedUs, Totals totals, PlatformFigures platform, Consumer<Observation> output) {
        addFaultEventsUpTo(simulatedUs - 1, output);
        knockOn.finish(simulatedUs, account -> record(account, output));
        return new Summary(scenario, simulatedUs, tally, totals, platform);
    }

    /** For a time before which nothing else is still to come. */
    public void addFaultEventsUpTo(long timeUs, Consumer<Observation> output) {
        if (faultEvents == null) {
            faultEvents = scenario.faults().stream()
                    .flatMap(fault -> fault.events().stream())
                    .filter(event -> event.timeUs() > faultsToldUs)
                    .sorted(Comparator.comparingLong(Observation::timeUs))
                    .collect(Collectors.toCollection(ArrayDeque::new));
        }
        faultsToldUs = Math.max(faultsToldUs, timeUs);
        while (!faultEvents.isEmpty() && faultEvents.getFirst().timeUs() <= timeUs) {
            output.accept(faultEvents.removeFirst());
        }
    }
}
