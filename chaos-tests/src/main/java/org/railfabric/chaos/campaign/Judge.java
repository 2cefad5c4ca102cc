package org.railfabric.chaos.campaign;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Time;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;

/**
 * Runs a schedule, lets the railway heal, and says whether it failed. Recovery can be slow, so a train that seems stuck
 * is only a suspect: the run is done again with ever more time to heal, until the train moves or patience ends.
 */
final class Judge {
    private static final long MINUTE_US = 60 * Time.SECOND_US;
    private static final long SECOND_LOOK_US = 15 * MINUTE_US;
    private static final long LONGEST_HEADWAY_US = 20 * MINUTE_US;

    /** For the train that is stuck to have been due somewhere. */
    private static final long STEP_US = 3 * MINUTE_US;

    /**
     * How a schedule fared.
     *
     * @param report of its first and shortest run
     * @param looks how many runs it took to tell
     * @param refusal why one of them could not be built; else empty
     */
    record Verdict(RunReport report, int looks, Optional<Finding> finding, String refusal) {}

    private final Function<Trial, RunReport> runner;
    private final List<Long> boundsUs;
    private final long marginUs;
    private final long shortestUs;

    /** @param patienceUs how long overdue a train must be to be called stuck */
    Judge(Scenario scenario, long patienceUs, Function<Trial, RunReport> runner) {
        this.runner = runner;
        this.boundsUs = LongStream.of(scenario.regulation().longestHoldUs() + MINUTE_US, SECOND_LOOK_US, patienceUs)
                .filter(boundUs -> boundUs <= patienceUs)
                .distinct()
                .boxed()
                .toList();
        // Track that stays blocked shows only once the next train has come to it.
        this.marginUs = STEP_US + Math.min(LONGEST_HEADWAY_US, headwayUs(scenario));
        // The scenario's own faults may name trains that a shorter run does not have.
        this.shortestUs = scenario.faults().isEmpty() ? 0 : scenario.durationUs();
    }

    /** That of the sparsest service, at its busiest. */
    private static long headwayUs(Scenario scenario) {
        Map<Integer, Long> lastUs = new HashMap<>();
        Map<Integer, Long> gapsUs = new HashMap<>();
        for (Trip trip : scenario.trips()) {
            Long beforeUs = lastUs.put(trip.pattern().id(), trip.departureUs());
            if (beforeUs != null) {
                gapsUs.merge(trip.pattern().id(), trip.departureUs() - beforeUs, Math::min);
            }
        }
        return gapsUs.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    Verdict judge(Schedule schedule) {
        return judge(schedule, boundsUs);
    }

    /** Leaves out the last and longest look, if there are three. */
    Verdict judgeHastily(Schedule schedule) {
        return judge(schedule, boundsUs.subList(0, Math.min(2, boundsUs.size())));
    }

    private Verdict judge(Schedule schedule, List<Long> bounds) {
        RunReport first = null;
        for (int look = 1; ; look++) {
            long boundUs = bounds.get(look - 1);
            long healedUs = schedule.quietUs() + boundUs + Math.max(boundUs, marginUs);
            Trial trial = new Trial(schedule, Time.roundUp(Math.max(shortestUs, healedUs), Time.SECOND_US), boundUs);
            RunReport report = runner.apply(trial);
            first = first == null ? report : first;
            Optional<Finding> finding = findingIn(trial, report);
            if (look == bounds.size()
                    || finding.isEmpty()
                    || finding.get().failure().kind() != Failure.Kind.STUCK) {
                return new Verdict(
                        first, look, finding, report.ending() == RunReport.Ending.REFUSED ? report.trouble() : "");
            }
        }
    }

    /** One run, just as it is given. */
    Optional<Finding> attempt(Trial trial) {
        return findingIn(trial, runner.apply(trial));
    }

    private static Optional<Finding> findingIn(Trial trial, RunReport report) {
        return Failure.in(report).map(failure -> new Finding(trial, failure, (int) report.number("trains.entered")));
    }
}
