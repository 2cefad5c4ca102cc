package org.railfabric.scenario.gtfs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.Feed;
import org.railfabric.scenario.feed.ServiceDay;
import org.railfabric.scenario.file.Dates;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Value;
import org.railfabric.scenario.layout.Brief;

/**
 * The keys under {@code network.gtfs}, and what comes of them.
 *
 * @param plan as it would be written under {@code network.plan}
 * @param tripCount on the whole date
 */
public record FeedImport(Map<String, Object> plan, int tripCount, int topSpeedKmh) {
    public static FeedImport read(Section gtfs, Inputs inputs, Brief brief) {
        gtfs.allowOnly(List.of("file", "date", "from", "routes"));
        Inputs.Input zip = inputs.take(gtfs, "file", "feed.zip", Feed::pack);
        LocalDate date = gtfs.has("date")
                ? Dates.date(gtfs.text("date", null), Dates.Order.UNKNOWN, gtfs.placeOf("date"))
                : null;
        int fromS = timeOfDayS(gtfs);
        List<String> routes = gtfs.has("routes")
                ? gtfs.values("routes").stream().map(Value::asText).toList()
                : List.of();
        if (gtfs.has("routes") && routes.isEmpty()) {
            throw gtfs.placeOf("routes").error("name at least one route, or leave this key out to run them all");
        }
        ServiceDay day = Feed.read(
                zip.bytes(), zip.name(), new Feed.Request(date, gtfs.placeOf("date"), routes, gtfs.placeOf("routes")));
        gtfs.useInstead("date", day.date().toString());
        Predicate<ServiceDay.Run> inRun = run -> {
            long departureUs = (departureS(run) - fromS) * Time.SECOND_US;
            return departureUs >= 0 && departureUs < brief.durationUs();
        };
        requireTrips(day, inRun, gtfs.placeOf("from"), fromS);
        List<String> assumptions = brief.remarks().assumptions();
        assumptions.addAll(day.assumptions());
        brief.remarks().warnings().addAll(day.warnings());
        assumptions.add("Time 0 is " + clock(fromS) + " on " + day.date()
                + ". The line is empty then, and only that date's trips run.");

        // The whole day shapes the track, so that any part of the day runs on the same railway.
        List<Itinerary> itineraries = Links.itineraries(day.runs());
        ExpressTracks.decide(itineraries, assumptions);
        Turnbacks.link(itineraries, assumptions);
        Timings timings = new Timings(itineraries, day.resolutionS(), brief);
        Platforms.assign(itineraries, brief);
        TrackLayout layout = new TrackLayout(itineraries, brief);
        Map<String, Object> plan = new PlanWriter(day, layout, timings, inRun, fromS).write(itineraries);
        return new FeedImport(plan, day.tripCount(), timings.topSpeedKmh());
    }

    private static void requireTrips(ServiceDay day, Predicate<ServiceDay.Run> inRun, Place place, int fromS) {
        List<ServiceDay.Run> runs = day.runs();
        if (runs.isEmpty()) {
            throw place.error("no trip on " + day.date() + " calls at two stations");
        }
        if (runs.stream().noneMatch(inRun)) {
            throw place.error("no trip leaves within the run, which starts at " + clock(fromS) + ". On " + day.date()
                    + " they leave from " + clock(departureS(runs.get(0))) + " to "
                    + clock(departureS(runs.get(runs.size() - 1))) + "; set network.gtfs.from to suit");
        }
    }

    private static int departureS(ServiceDay.Run run) {
        return run.calls().get(0).departureS();
    }

    private static String clock(int seconds) {
        return Words.clock(seconds * Time.SECOND_US);
    }

    private static int timeOfDayS(Section gtfs) {
        String text = gtfs.text("from", "07:00");
        int timeS = Dates.timeOfDayS(text);
        if (timeS < 0) {
            throw gtfs.placeOf("from")
                    .error("'" + text
                            + "' is not a time of day; write one such as \"07:00\", or \"24:30\" for after midnight");
        }
        return timeS;
    }
}
