package org.railfabric.chaos.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.chaos.schedule.Moment;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.StuckTrains;

/** Reports that follow from a rule on paper, so that the right verdict and the smallest failure are known. */
final class PaperRailway {
    static final long S = Time.SECOND_US;
    static final Scenario SCENARIO = ScenarioReader.read(
            Path.of("../examples/metro-line.yaml"), List.of("duration=20min", "faults=[]", "service.headway=2min"));

    private PaperRailway() {}

    static Injection fault(String type, String train, long atS, long forS) {
        return new Injection(type, atS * S, forS * S, Map.of("train", train), Moment.ANY);
    }

    static Schedule schedule(Injection... faults) {
        return new Schedule(1, List.of(faults), Map.of());
    }

    /** With a violation of this kind, if the trial lasts that long. */
    static RunReport violated(Trial trial, String kind, long atUs) {
        Event violation = new Event(atUs, "Blue-monitor", EventType.VIOLATION, kind, Map.of());
        return report(trial, 0, atUs < trial.durationUs() ? List.of(violation) : List.of());
    }

    /** With a train that stands between two times. */
    static RunReport standing(Trial trial, long fromUs, long untilUs) {
        return report(trial, trial.durationUs() < untilUs ? trial.durationUs() - fromUs : 0, List.of());
    }

    static RunReport fine(Trial trial) {
        return report(trial, 0, List.of());
    }

    private static RunReport report(Trial trial, long stuckUs, List<Event> violations) {
        return new RunReport(
                RunReport.Ending.FINISHED,
                "",
                trial.durationUs(),
                "",
                Map.of(StuckTrains.FIELD, String.valueOf(Time.seconds(stuckUs))),
                Map.of(),
                List.of(),
                violations,
                List.of(),
                stuckUs > trial.stuckUs() ? List.of("stuck") : List.of(),
                "Blue-T1");
    }
}
