package org.railfabric.scenario.line;

import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.SLOPE;
import static org.railfabric.scenario.file.Dimension.SPEED;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.radio.Stretch;
import org.railfabric.radio.Surroundings;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/** The keys under {@code network.lines} and {@code network.generate}. */
public final class LinePlans {
    private record Station(String name, double atM, Place place, Place atPlace) {}

    private record Step(double fromM, double value, Place place) {}

    /** The track goes on past a terminus, but a step further out than this is a slip of the pen. */
    private static final double BEYOND_END_M = 1000;

    private final Inputs inputs;
    private final Set<String> names = new HashSet<>();

    private LinePlans(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Reads the lines under {@code lines}, or else makes those under {@code generate}. */
    public static List<LinePlan> read(Section network, Inputs inputs) {
        List<LinePlan> plans = network.has("lines")
                ? network.sections("lines", new LinePlans(inputs)::line)
                : network.section("generate", LinePlans::generate);
        if (plans.isEmpty()) {
            throw network.placeOf("lines").error("needs at least one line");
        }
        return plans;
    }

    private static List<LinePlan> generate(Section generate) {
        int lines = (int) generate.integer("lines", 1L, 1, 5000);
        int stations = (int) generate.integer("stations", 20L, 2, 1000);
        double spacingM = generate.quantity("spacing", LENGTH, "1200m", "100m", "100km");
        Alignment alignment = new Alignment(
                IntStream.range(0, stations)
                        .mapToObj(station -> station * spacingM)
                        .toList(),
                Profile.constant(speedMs(generate, "speed", "80km/h")),
                Profile.constant(0),
                List.of(new Stretch(0, Surroundings.TUNNEL)),
                List.of(),
                Double.POSITIVE_INFINITY);
        List<LinePlan.Stop> stops = IntStream.rangeClosed(1, stations)
                .mapToObj(station -> new LinePlan.Stop("S" + station, generate.placeOf("spacing")))
                .toList();
        return IntStream.rangeClosed(1, lines)
                .mapToObj(line -> new LinePlan("L" + line, generate.place(), stops, alignment))
                .toList();
    }

    private LinePlan line(Section line) {
        line.allowOnly(
                List.of("name", "stations", "track", "speed", "limits", "gradients", "platform_speed", "surroundings"));
        String name = line.text("name", null);
        if (!names.add(name)) {
            throw line.placeOf("name").error("there is already a line called '" + name + "'");
        }
        if (line.has("stations") == line.has("track")) {
            throw line.place().error("needs exactly one of 'stations' and 'track'");
        }
        Surroundings surroundings =
                line.choice("surroundings", "tunnel", List.of("tunnel", "open")).equals("open")
                        ? Surroundings.OPEN
                        : Surroundings.TUNNEL;
        double platformSpeedMs =
                line.has("platform_speed") ? speedMs(line, "platform_speed", null) : Double.POSITIVE_INFINITY;
        return line.has("track")
                ? fromTrackFile(name, line, surroundings, platformSpeedMs)
                : fromStations(name, line, surroundings, platformSpeedMs);
    }

    private LinePlan fromTrackFile(String name, Section line, Surroundings surroundings, double platformSpeedMs) {
        for (String key : List.of("limits", "gradients")) {
            if (line.has(key)) {
                throw line.placeOf(key).error("the track file gives these; remove this key, or use 'stations'");
            }
        }
        Inputs.Input file = inputs.take(line, "track", "track-" + names.size() + ".json", Documents::bytesOf);
        TrackFile track = new TrackFile(Documents.json(file.bytes(), file.name()));
        double ceilingMs = line.has("speed") ? speedMs(line, "speed", null) : Double.POSITIVE_INFINITY;
        Alignment alignment = new Alignment(
                track.stopsM(),
                track.speedLimitsMs(ceilingMs),
                track.gradients(),
                track.surroundings(surroundings),
                track.tightCurves(),
                platformSpeedMs);
        List<LinePlan.Stop> stops = IntStream.rangeClosed(1, alignment.stopsM().size())
                .mapToObj(station -> new LinePlan.Stop("S" + station, line.placeOf("track")))
                .toList();
        return new LinePlan(name, line.place(), stops, alignment);
    }

    private static LinePlan fromStations(String name, Section line, Surroundings surroundings, double platformSpeedMs) {
        double speedMs = speedMs(line, "speed", "80km/h");
        List<Station> stations = line.sections(
                "stations",
                station -> new Station(
                        station.text("name", null), positionM(station, "at"), station.place(), station.placeOf("at")));
        requireInOrder(stations, line.placeOf("stations"));
        List<Step> limits = line.sections(
                "limits",
                step -> new Step(positionM(step, "from"), speedMs(step, "speed", null), step.placeOf("from")));
        List<Step> gradients = line.sections(
                "gradients",
                step -> new Step(
                        positionM(step, "from"),
                        step.quantity("slope", SLOPE, null, "-150permil", "150permil"),
                        step.placeOf("from")));
        double startM = stations.get(0).atM();
        double endM = stations.get(stations.size() - 1).atM();
        Alignment alignment = new Alignment(
                stations.stream().map(Station::atM).toList(),
                profile(startM, endM, speedMs, limits),
                profile(startM, endM, 0, gradients),
                List.of(new Stretch(startM, surroundings)),
                List.of(),
                platformSpeedMs);
        return new LinePlan(
                name,
                line.place(),
                stations.stream()
                        .map(station -> new LinePlan.Stop(station.name(), station.place()))
                        .toList(),
                alignment);
    }

    private static void requireInOrder(List<Station> stations, Place place) {
        if (stations.size() < 2) {
            throw place.error("a line needs at least two stations");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < stations.size(); i++) {
            Station station = stations.get(i);
            if (!seen.add(station.name())) {
                throw station.place().error("this line already has a station called '" + station.name() + "'");
            }
            Station before = stations.get(Math.max(0, i - 1));
            if (i > 0 && station.atM() <= before.atM()) {
                throw station.atPlace()
                        .error("stations are out of order: " + station.name() + " at " + Words.length(station.atM())
                                + " comes after " + before.name() + " at " + Words.length(before.atM())
                                + "; list them by rising position");
            }
        }
    }

    private static Profile profile(double startM, double endM, double startValue, List<Step> steps) {
        Profile.Builder profile = new Profile.Builder();
        if (steps.isEmpty() || steps.get(0).fromM() > startM) {
            profile.from(startM, startValue);
        }
        double lastM = Double.NEGATIVE_INFINITY;
        for (Step step : steps) {
            if (step.fromM() <= lastM) {
                throw step.place().error("out of order: it must lie beyond " + Words.length(lastM));
            }
            if (step.fromM() > endM + BEYOND_END_M) {
                throw step.place().error("this is off the line, whose last station is at " + Words.length(endM));
            }
            lastM = step.fromM();
            profile.from(step.fromM(), step.value());
        }
        return profile.build();
    }

    private static double positionM(Section section, String key) {
        return section.quantity(key, LENGTH, null, "-10000km", "10000km");
    }

    private static double speedMs(Section section, String key, @Nullable String byDefault) {
        return section.quantity(key, SPEED, byDefault, "5km/h", "400km/h");
    }
}
