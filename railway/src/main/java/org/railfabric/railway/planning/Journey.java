package org.railfabric.railway.planning;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.Stint;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** A trip at its fastest with its least dwells, its turnback, and the start of the train's next trip. */
final class Journey {
    /** For a new train to be granted its place, and for one that leaves to log off. */
    private static final double LOG_S = 2;

    /** From a train's changing its route until it has an authority on the new one, apart from throwing switches. */
    private static final double NEW_ROUTE_S = 4;

    /** One stint's run. {@code own} is false for that of the next trip. */
    record Part(Stint stint, Timeline timeline, boolean own) {}

    private final Railway railway;
    private final Signalling design;
    private final TrainType train;
    private final List<Part> parts = new ArrayList<>();
    private double nowS;

    Journey(Railway railway, Trip trip, TrainType train) throws TrialRun.Stuck {
        this.railway = railway;
        this.design = railway.signalling();
        this.train = train;
        Stint stint = Stint.first(trip, design);
        nowS = -Time.seconds(trip.pattern().origin().dwellUs()) - LOG_S;
        while (stint != null) {
            boolean own = stint.trip().id() == trip.id();
            Part part = new Part(stint, new Timeline(), own);
            Stint next = own ? stint.next(railway.timetable(), train, design) : null;
            run(part, next == null);
            parts.add(part);
            nowS += Math.max(
                    Time.seconds(Timetable.CHANGE_ENDS_US) + 1, Time.seconds(design.switchThrowUs()) + NEW_ROUTE_S);
            stint = next;
        }
    }

    List<Part> parts() {
        return parts;
    }

    private void run(Part part, boolean isLast) throws TrialRun.Stuck {
        Stint stint = part.stint();
        StoppingPattern pattern = stint.trip().pattern();
        StoppingPattern.Stage stage = pattern.stages().get(stint.stage());
        TrialRun run = new TrialRun(railway.atlas(), train, design, stint.route(), stint.fromM());
        Timeline timeline = part.timeline();
        timeline.add(nowS, stint.fromM(), stint.fromM() + design.protectionM(), run.safeRearM());
        nowS += parts.isEmpty() ? LOG_S : 0;
        int lastCall = part.own() ? stage.lastCall() : Math.min(stage.lastCall(), stage.firstCall() + 1);
        for (int call = stage.firstCall(); call <= lastCall; call++) {
            double stopM = pattern.stop(stint.stage(), call).atM();
            runTo(run, timeline, stint.route(), stopM);
            // Where a train takes another route at a platform, it opens its doors afterwards.
            if (call < lastCall || isLast || stint.toM() > stopM) {
                nowS += Time.seconds(pattern.calls().get(call).dwellUs());
            }
        }
        if (part.own()) {

            runTo(run, timeline, stint.route(), stint.toM());
        }
        if (part.own() && isLast) {
            timeline.add(nowS + LOG_S, stint.toM(), 0, Double.POSITIVE_INFINITY);
        }
    }

    /** A train leaves only with authority to clear the platform, and the timetable rounds its run up to a second. */
    private void runTo(TrialRun run, Timeline timeline, Route route, double stopM) throws TrialRun.Stuck {
        double fromM = run.frontM();
        if (stopM - fromM <= design.stoppingWindowM()) {
            return;
        }
        boolean clearsPlatform = railway.controlTable().guardAt(route, fromM) == null;
        timeline.add(
                nowS,
                fromM,
                Math.min(stopM, fromM + (clearsPlatform ? train.lengthM() : 0)) + design.protectionM(),
                run.safeRearM());
        double startS = nowS;
        double dangerM = design.dangerBeyondM(route, stopM);
        long tookUs = run.runTo(
                stopM,
                dangerM,
                elapsedUs -> timeline.add(
                        startS + Time.seconds(elapsedUs), run.frontM(), run.neededM(stopM, dangerM), run.safeRearM()));
        nowS += Time.seconds(Time.roundUp(tookUs, Time.SECOND_US));
    }
}
