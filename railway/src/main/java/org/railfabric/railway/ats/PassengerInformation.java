package org.railfabric.railway.ats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.NextTrain;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** Keeps the displays of one area's stations told of the next trains that passengers can board. */
public final class PassengerInformation extends ForecastReader {
    private static final int LISTED = 4;

    private record Told(int session, List<NextTrain> trains) {}

    private final Timetable timetable;
    private final Directory directory;
    private final Comms comms;
    private final SortedMap<Integer, Told> toldByDisplay = new TreeMap<>();
    private boolean connected;

    public PassengerInformation(Timetable timetable, Directory directory, List<Integer> displays, Comms comms) {
        this.timetable = timetable;
        this.directory = directory;
        this.comms = comms;
        displays.forEach(display -> toldByDisplay.put(display, new Told(0, List.of())));
    }

    @Override
    public long step(long nowUs) {
        if (!connected) {
            toldByDisplay.keySet().forEach(comms::connect);
            connected = true;
        }
        return super.step(nowUs);
    }

    @Override
    void act(List<Prospect> forecast, long nowUs) {
        Map<Integer, List<NextTrain>> byDisplay = new HashMap<>();
        for (Prospect prospect : forecast) {
            Trip trip = timetable.trip(prospect.trip());
            List<StoppingPattern.Call> calls = trip.pattern().calls();
            long delayUs = prospect.delayS() * Time.SECOND_US;
            for (int call = prospect.call(); call < calls.size() - 1; call++) {
                long expectedUs = trip.departureUs() + calls.get(call).arrivalUs() + delayUs;
                delayUs = trip.pattern().delayAfterUs(call, delayUs);
                if (expectedUs > nowUs + Forecast.HORIZON_US) {
                    break;
                }
                int display = requireNonNull(directory
                        .displayByDoors()
                        .get(calls.get(call).stop().platform().doors()));
                byDisplay
                        .computeIfAbsent(display, address -> new ArrayList<>())
                        .add(new NextTrain(trip.id(), call, expectedUs));
            }
        }
        toldByDisplay.replaceAll((display, told) -> tell(display, told, byDisplay.getOrDefault(display, List.of())));
    }

    private Told tell(int display, Told before, List<NextTrain> coming) {
        Told now = new Told(
                comms.session(display),
                coming.stream()
                        .sorted(Comparator.comparingLong(NextTrain::expectedUs))
                        .limit(LISTED)
                        .toList());
        if (!now.equals(before)) {
            comms.send(display, new Message.NextTrains(now.trains()));
        }
        return now;
    }
}
