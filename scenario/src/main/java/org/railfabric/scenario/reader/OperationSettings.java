package org.railfabric.scenario.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.operation.Depot;
import org.railfabric.railway.operation.Detection;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.operation.Reliability;
import org.railfabric.railway.operation.Staffing;
import org.railfabric.railway.operation.Stations;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** The keys under {@code operation}, {@code depot}, {@code stations} and {@code reliability}. */
final class OperationSettings {
    private static final String NEVER = "never";
    private static final String NONE = "none";
    private static final List<String> RECOVERERS = List.of("driver", "attendant", "control-centre", "staff");
    private static final double SECONDS_PER_HOUR = 3600;

    private final int grade;
    private final Staffing.Recoverer recoverer;
    private final String staffAfter;
    private final long staffUs;
    private final long resetUs;
    private final double regeneration;
    private final List<Value> stationNames = new ArrayList<>();
    private final Depot depot;
    private final Stations stations;
    private final Reliability reliability;

    OperationSettings(Section root) {
        Section operation = root.openSection("operation");
        grade = (int) operation.integer("grade", 4L, 0, 4);
        String byGrade = grade <= 2 ? "driver" : grade == 3 ? "attendant" : "staff";
        String who = operation.choice("recovered_by", operation.has("grade") ? byGrade : "control-centre", RECOVERERS);
        recoverer = Staffing.Recoverer.values()[RECOVERERS.indexOf(who)];
        staffUs = operation.timeUs("staff_after", "10min", "5s", "1d");
        staffAfter = String.valueOf(operation.used().get("staff_after"));
        resetUs = timeOr(NEVER, Time.NEVER, operation, "reset_after", "30s");
        regeneration = operation.share("regeneration", "80%");
        operation.refuseUnknownKeys();
        if (grade == 4 && recoverer.ordinal() < Staffing.Recoverer.CONTROL_CENTRE.ordinal()) {
            throw operation
                    .placeOf("recovered_by")
                    .error("a train of grade 4 has no " + who + "; give control-centre or staff, or a lower grade");
        }
        depot = root.section("depot", this::depot);
        stations = root.section("stations", this::stations);
        reliability = root.section(
                "reliability",
                section -> new Reliability(part(section, "zone_channel"), part(section, "onboard_computer")));
    }

    private static long timeOr(String word, long meaning, Section section, String key, String byDefault) {
        return section.says(key, byDefault, word) ? meaning : section.timeUs(key, byDefault, "0s", "366d");
    }

    private Depot depot(Section section) {
        Depot read = new Depot(
                names(section, "stations"),
                timeOr(NONE, Depot.READY, section, "parked", NONE),
                section.timeUs("sleep_after", "10min", "10s", "366d"),
                section.timeUs("battery", "24h", "1min", "366d"),
                section.timeUs("self_test", "2min", "1s", "1h"),
                section.flag("sweep", false));
        section.refuseUnknownKeys();
        if (read.batteryUs() <= read.sleepUs()) {
            throw section.placeOf("battery").error("must be longer than sleep_after");
        }
        return read;
    }

    private Stations stations(Section section) {
        return new Stations(
                names(section, "side_platforms"),
                section.timeUs("dwell_spread", "0s", "0s", "10min"),
                (double) section.integer("passengers", 0L, 0, 100_000) / SECONDS_PER_HOUR,
                section.timeUs("boarding", "1.5s", "0.1s", "1min"));
    }

    private Set<String> names(Section section, String key) {
        List<Value> names = section.values(key, List.of());
        stationNames.addAll(names);
        return names.stream().map(Value::asText).collect(Collectors.toSet());
    }

    private static Reliability.Part part(Section section, String key) {
        return section.has(key)
                ? section.section(
                        key,
                        part -> new Reliability.Part(
                                part.timeUs("mtbf", null, "10s", "100000d"), part.timeUs("repair", "1h", "1s", "366d")))
                : Reliability.Part.PERFECT;
    }

    /** The default of {@code signalling.restricted_after}. */
    String recoveryTime() {
        return switch (recoverer) {
            case DRIVER -> "15s";
            case ATTENDANT -> "40s";
            case CONTROL_CENTRE -> "60s";
            case STAFF -> staffAfter;
        };
    }

    /** A driver on sight keeps to the restricted speed. */
    double ceilingMs(Signalling design) {
        return grade == 0 ? design.restrictedSpeedMs() : Double.POSITIVE_INFINITY;
    }

    Depot depot() {
        return depot;
    }

    Operation of(Network network, Fleet fleet, Detection detection) {
        Spelling.requireAll(
                stationNames,
                network.stations().stream()
                        .map(Network.Station::name)
                        .distinct()
                        .toList(),
                "station");
        long onBoardUs = grade == 4 ? staffUs : network.railway().signalling().restrictedAfterUs();
        return new Operation(
                fleet,
                new Staffing(grade, recoverer, onBoardUs, resetUs),
                depot,
                stations,
                detection,
                reliability,
                regeneration);
    }
}
