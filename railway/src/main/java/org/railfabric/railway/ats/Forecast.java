package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** Keeps one line's forecast timetable: how late each trip is that runs now, or soon will. */
public final class Forecast implements Controller {
    static final long PERIOD_US = 10 * Time.SECOND_US;

    /** Conflict detection and passenger information work at a slower pace than regulation. */
    private static final long SLOW_PERIOD_US = 3 * PERIOD_US;

    /** How far ahead the forecast looks. */
    static final long HORIZON_US = 15 * 60 * Time.SECOND_US;

    /** A trip whose train has been seen, and then not for this long, is over. */
    private static final long SIGHTING_LIFE_US = 20 * Time.SECOND_US;

    /** A punctual train falls this far behind one at an even speed while it gathers way. */
    private static final long STARTING_US = 30 * Time.SECOND_US;

    private static final class Progress {
        int call;
        long delayUs;
        long seenUs = Time.NEVER;
    }

    private final Timetable timetable;
    private final Directory directory;
    private final int line;
    private final Comms comms;
    private final SortedMap<Integer, Progress> byTrip = new TreeMap<>();

    /** When each train was last sighted, on whatever trip. */
    private final Map<Integer, Long> sightedUs = new TreeMap<>();

    private int announced;
    private long nextUs;

    public Forecast(Timetable timetable, Directory directory, int line, Comms comms) {
        this.timetable = timetable;
        this.directory = directory;
        this.line = line;
        this.comms = comms;
    }

    @Override
    public void receive(int tracking, Message message, long nowUs) {
        if (message instanceof Message.Sightings sightings) {
            sightings.trains().forEach(sighting -> measure(sighting, nowUs));
        }
    }

    private void measure(Sighting sighting, long nowUs) {
        Working working = sighting.working();
        Trip trip = timetable.trip(working.trip());
        sightedUs.put(trip.train(), nowUs);
        int last = trip.pattern().calls().size() - 1;
        if (working.call() > last || (working.call() == last && working.calling())) {
            byTrip.remove(working.trip());
            return;
        }
        Progress progress = byTrip.computeIfAbsent(working.trip(), id -> new Progress());
        long runningUs = nowUs - trip.departureUs();
        // A train that stands a little short of the stop that it is leaving is not still on its way there.
        long leftUs =
                trip.pattern().calls().get(Math.max(0, working.call() - 1)).departureUs();
        long behindUs = runningUs - Math.max(leftUs, trip.pattern().passingUs(working.stage(), sighting.frontM()));
        // A train that has turned short joins its trip on the way, and is not late for having missed the start.
        progress.delayUs = progress.seenUs == Time.NEVER && working.call() > 1 ? 0 : progress.delayUs;
        progress.call = working.call();
        progress.seenUs = nowUs;
        progress.delayUs = working.calling()
                ? Math.max(
                        progress.delayUs,
                        runningUs - trip.pattern().calls().get(working.call()).departureUs())
                : Math.max(0, Math.min(behindUs, Math.max(progress.delayUs, behindUs - STARTING_US)));
    }

    @Override
    public long step(long nowUs) {
        if (nowUs >= nextUs) {
            List<Trip> trips = timetable.tripsOn(line);
            while (announced < trips.size() && trips.get(announced).departureUs() <= nowUs + HORIZON_US) {
                byTrip.putIfAbsent(trips.get(announced++).id(), new Progress());
            }
            byTrip.values().removeIf(progress -> nowUs - progress.seenUs > SIGHTING_LIFE_US);
            foreseeDepartures(nowUs);
            publish(nowUs);
            nextUs = Time.roundUp(nowUs + 1, PERIOD_US);
        }
        return nextUs;
    }

    /** A trip that has not begun is late if its time has passed, or if its train will come too late from the one before. */
    private void foreseeDepartures(long nowUs) {
        byTrip.forEach((id, progress) -> {
            if (progress.seenUs == Time.NEVER) {
                progress.delayUs = Math.max(0, nowUs - timetable.trip(id).departureUs());
            }
        });
        byTrip.forEach((id, progress) -> {
            Trip trip = timetable.trip(id);
            Progress next = byTrip.get(trip.next());
            if (next != null && next.seenUs == Time.NEVER) {
                Trip onward = timetable.trip(trip.next());
                long readyUs = trip.arrivalUs()
                        + progress.delayUs
                        + Timetable.CHANGE_ENDS_US
                        + onward.pattern().origin().dwellUs();
                next.delayUs = Math.max(next.delayUs, readyUs - onward.departureUs());
            }
        });
    }

    /** A train that has gone from sight may have been withdrawn, so nobody is held for its trips. */
    private boolean isInDoubt(int id, long nowUs) {
        return nowUs - sightedUs.getOrDefault(timetable.trip(id).train(), nowUs) > SIGHTING_LIFE_US;
    }

    private void publish(long nowUs) {
        List<Prospect> prospects = new ArrayList<>();
        byTrip.forEach((trip, progress) -> {
            if (!isInDoubt(trip, nowUs)) {
                prospects.add(new Prospect(trip, progress.call, (int) (progress.delayUs / Time.SECOND_US)));
            }
        });
        Mailing<Prospect> mailing = new Mailing<>();
        for (int index : directory.lines().get(line).areas()) {
            Directory.Area area = directory.areas().get(index);
            mailing.addAll(area.regulation(), prospects);
            // At the start, the first round only opens the sessions.
            if (nowUs % SLOW_PERIOD_US == PERIOD_US || nowUs == 0) {
                mailing.addAll(area.conflictDetection(), prospects);
                mailing.addAll(area.passengerInformation(), prospects);
            }
        }
        mailing.send(comms, Message.Forecasts::new);
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(announced).add(byTrip.size());
    }
}
