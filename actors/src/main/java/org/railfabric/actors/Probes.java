package org.railfabric.actors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** Says what the entities of one node pass on as {@link Telemetry}, and when. It changes only between cycles. */
public final class Probes {
    /** With these the report stays small, whatever the size of the run. */
    private static final long ROUTINE_READINGS = 70_000;

    private static final long CLOSE_UP_READINGS = 25_000;
    private static final long BEFORE_FAULT_US = 2 * 60 * Time.SECOND_US;
    private static final long AFTER_FAULT_US = 4 * 60 * Time.SECOND_US;

    final Watch watch;
    private final long routineUs;

    /** By address: when a train is read each second. */
    private final long[] closeUpFromUs;

    private final long[] closeUpToUs;
    private List<Integer> followed = List.of();
    private boolean tapping;

    public Probes(Scenario scenario, Watch watch) {
        this.watch = watch;
        this.tapping = !watch.captured().isEmpty();
        this.routineUs = watch.report() ? routineUs(scenario) : Time.NEVER;
        this.closeUpFromUs = new long[watch.report() ? scenario.roster().size() : 0];
        this.closeUpToUs = new long[closeUpFromUs.length];
        planCloseUps(scenario);
    }

    /** The time between one train's routine readings. */
    public static long routineUs(Scenario scenario) {
        long trainUs = 0;
        for (Trip trip : scenario.trips()) {
            long endUs = trip.next() == Trip.NONE
                    ? trip.arrivalUs()
                    : scenario.railway().timetable().trip(trip.next()).departureUs();
            trainUs += Math.min(endUs, scenario.durationUs()) - trip.departureUs();
        }
        return Time.roundUp(trainUs / ROUTINE_READINGS + 1, Time.SECOND_US);
    }

    /** First the trains that are asked for, then those that faults name, then the first trip of each line, for as long as there is room. */
    public void planCloseUps(Scenario scenario) {
        if (!watch.report()) {
            return;
        }
        Arrays.fill(closeUpToUs, 0);
        long roomUs = CLOSE_UP_READINGS * Time.SECOND_US;
        for (int train : watch.closeUps()) {
            long fromUs = scenario.roster().get(train).startUs();
            long shareUs = CLOSE_UP_READINGS * Time.SECOND_US / watch.closeUps().size();
            roomUs -= closeUp(train, fromUs, Math.min(fromUs + shareUs, scenario.durationUs()), roomUs);
        }
        for (Fault fault : scenario.faults()) {
            int train = fault.target().train();
            if (train != Target.ANY) {
                roomUs -= closeUp(train, fault.startUs() - BEFORE_FAULT_US, fault.startUs() + AFTER_FAULT_US, roomUs);
            }
        }
        BitSet lines = new BitSet();
        for (Trip trip : scenario.trips()) {
            if (!lines.get(trip.line())) {
                lines.set(trip.line());
                roomUs -= closeUp(
                        trip.train(), trip.departureUs(), Math.min(trip.arrivalUs(), scenario.durationUs()), roomUs);
            }
        }
    }

    private long closeUp(int train, long fromUs, long toUs, long roomUs) {
        if (closeUpToUs[train] != 0 || toUs - fromUs > roomUs) {
            return 0;
        }
        closeUpFromUs[train] = fromUs;
        closeUpToUs[train] = toUs;
        return toUs - fromUs;
    }

    /** Null if the report wants no reading of this train at this whole second. */
    Telemetry.@Nullable Reason plannedReading(int train, long nowUs) {
        // Trains take turns, so that no paced cycle has to read them all.
        if ((nowUs + train * Time.SECOND_US) % routineUs == 0) {
            return Telemetry.Reason.ROUTINE;
        }
        return nowUs < closeUpToUs[train] && nowUs >= closeUpFromUs[train] ? Telemetry.Reason.CLOSE_UP : null;
    }

    /** The entities whose telegrams a console shows from now on. */
    public void follow(List<Integer> addresses) {
        followed = addresses;
        tapping = !addresses.isEmpty() || !watch.captured().isEmpty();
    }

    boolean taps(int entity, int peer) {
        return tapping
                && (followed.contains(entity)
                        || watch.captured().stream().anyMatch(link -> link.includes(entity, peer)));
    }
}
