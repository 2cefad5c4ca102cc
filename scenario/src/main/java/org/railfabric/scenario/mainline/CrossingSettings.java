package org.railfabric.scenario.mainline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.Crossings;
import org.railfabric.railway.crossing.Monitoring;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** The entries under {@code crossings}. Each becomes an entity. */
public final class CrossingSettings {
    private static final int MOST_WITHOUT_LINK = 3;
    private static final int MOST = 5000;

    private record Entry(Crossing crossing, String group, boolean linked, Place place) {}

    private final Network network;
    private final Spots spots;
    private int count;

    private CrossingSettings(Network network) {
        this.network = network;
        this.spots = new Spots(network.railway().atlas());
    }

    public static Crossings read(Section root, Network network) {
        if (!root.has("crossings")) {
            return Crossings.NONE;
        }
        List<Entry> entries = root.sections("crossings", new CrossingSettings(network)::entry);
        Map<String, List<Entry>> groups = entries.stream()
                .filter(entry -> !entry.group().isEmpty())
                .collect(Collectors.groupingBy(Entry::group, LinkedHashMap::new, Collectors.toList()));
        Railway railway = network.railway();
        Crossings crossings = new Crossings(
                entries.stream()
                        .map(entry -> joined(entry, groups.getOrDefault(entry.group(), List.of(entry))))
                        .toList(),
                railway.atlas(),
                railway.train());
        groups.values().forEach(group -> requireWorkable(group, crossings, railway.atlas()));
        return crossings;
    }

    private Entry entry(Section section) {
        section.allowOnly(List.of(
                "name",
                "line",
                "tracks",
                "at",
                "monitoring",
                "warning",
                "run_on",
                "hold_for",
                "delay",
                "reset_after",
                "battery",
                "unsecured_speed",
                "braking_distance",
                "armed_by",
                "diagnostics",
                "group",
                "data_link"));
        if (count == MOST) {
            throw section.place().error("a scenario may have " + Words.number(MOST, 0) + " crossings at most");
        }
        Roster roster = network.roster();
        String name = section.text("name", "X" + (count + 1));
        if (name.isBlank() || roster.named(name) != null) {
            throw section.placeOf("name").error("'" + name + "' is taken, or empty; give the crossing another name");
        }
        List<Crossing.Place> places = placesOf(section);
        int zone = places.get(0).edge().zone();
        int system = roster.get(zone).system();
        if (places.stream().anyMatch(place -> roster.get(place.edge().zone()).system() != system)) {
            throw section.placeOf("tracks").error("no switch joins these tracks, so give each a crossing of its own");
        }
        Crossing crossing = new Crossing(
                count,
                name,
                roster.add(name, Roster.Kind.LEVEL_CROSSING, system, count++, zone, 0),
                Labels.choice(section, "monitoring", Monitoring.FUE, Monitoring.values()),
                places,
                timing(section),
                section.quantity("unsecured_speed", Dimension.SPEED, "25km/h", "5km/h", "60km/h"),
                section.has("braking_distance")
                        ? section.quantity("braking_distance", Dimension.LENGTH, null, "50m", "3km")
                        : Double.NaN,
                section.choice("armed_by", "route", List.of("route", "key")).equals("key"),
                diagnosed(section),
                Crossing.Neighbours.ALONE);
        String group = section.has("group") ? section.text("group", null) : "";
        boolean linked = section.flag("data_link", false);
        if ((linked && group.isEmpty())
                || (!group.isEmpty() && !crossing.monitoring().hasOwnSignal())) {
            throw section.placeOf(group.isEmpty() ? "data_link" : "group")
                    .error(
                            "only crossings with 'monitoring: ues' or 'uesoe' share signals, and each needs the same 'group'");
        }
        if (crossing.monitoring() == Monitoring.HP
                && (crossing.keyed() || crossing.timing().delayUs() > 0)) {
            throw section.placeOf(crossing.keyed() ? "armed_by" : "delay")
                    .error("an hp crossing has no strike-in points: the route switches it on");
        }
        return new Entry(crossing, group, linked, section.place());
    }

    private List<Crossing.Place> placesOf(Section section) {
        double atM = Spots.position(section, "at");
        List<Crossing.Place> places = spots.tracks(section, network).stream()
                .map(track -> spots.on(track, atM, section.placeOf("at")))
                .toList();
        if (network.railway().atlas().routes().stream()
                .anyMatch(route -> places.stream()
                                .filter(place -> !Double.isNaN(route.positionOf(place.edge(), 0)))
                                .count()
                        > 1)) {
            throw section.placeOf("tracks")
                    .error(
                            "one route runs over two of these, so they do not lie side by side; give each a crossing of its own");
        }
        return places;
    }

    private static Crossing.Timing timing(Section section) {
        Crossing.Timing timing = new Crossing.Timing(
                section.timeUs("warning", "26s", "20s", "4min"),
                section.timeUs("run_on", "2s", "0s", "1min"),
                section.timeUs("hold_for", "10s", "0s", "2min"),
                section.timeUs("delay", "0s", "0s", "10min"),
                section.timeUs("reset_after", "5min", "30s", "1d"),
                section.timeUs("battery", "6h", "10s", "366d"));
        if (timing.resetUs() <= timing.warningUs()) {
            throw section.placeOf("reset_after").error("must be longer than the warning");
        }
        return timing;
    }

    private static int diagnosed(Section section) {
        List<String> all = Labels.of(Crossing.Defect.values());
        List<Value> byDefault = all.stream()
                .<Value>map(label -> new Value.Scalar(section.place(), label))
                .toList();
        List<Value> given = section.has("diagnostics")
                ? section.words("diagnostics", all)
                : section.values("diagnostics", byDefault);
        return Spelling.requireAll(given, all, "kind of fault").stream()
                .mapToInt(label -> Crossing.Defect.values()[all.indexOf(label)].bit())
                .sum();
    }

    private static Crossing joined(Entry entry, List<Entry> group) {
        int index = group.indexOf(entry);
        Crossing own = entry.crossing();
        return new Crossing(
                own.id(),
                own.name(),
                own.address(),
                own.monitoring(),
                own.places(),
                own.timing(),
                own.unsecuredMs(),
                own.brakingM(),
                own.keyed(),
                own.diagnosed(),
                new Crossing.Neighbours(
                        index == 0
                                ? Crossing.Neighbours.NONE
                                : group.get(index - 1).crossing().id(),
                        index + 1 == group.size()
                                ? Crossing.Neighbours.NONE
                                : group.get(index + 1).crossing().id(),
                        group.stream().anyMatch(Entry::linked)));
    }

    private static void requireWorkable(List<Entry> group, Crossings crossings, Atlas atlas) {
        Entry last = group.get(group.size() - 1);
        boolean cluster = group.stream().allMatch(entry -> entry.crossing().monitoring() == Monitoring.UESOE);
        if (cluster && group.size() > MOST_WITHOUT_LINK && group.stream().noneMatch(Entry::linked)) {
            throw last.place()
                    .error("at most three ÜSOE crossings can share their signals; add 'data_link: true', or split "
                            + last.group());
        }
        List<Integer> listed =
                group.stream().map(entry -> entry.crossing().id()).toList();
        for (Route route : atlas.routes()) {
            List<Integer> met = crossings.along(route).stream()
                    .map(approach -> approach.crossing().id())
                    .toList();
            List<Integer> reversed = new ArrayList<>(met);
            Collections.reverse(reversed);
            if (!Collections.disjoint(met, listed)
                    && Collections.indexOfSubList(met, listed) < 0
                    && Collections.indexOfSubList(reversed, listed) < 0) {
                throw last.place()
                        .error("the crossings of " + last.group()
                                + " must follow one another on the same tracks, and be listed in that order");
            }
        }
    }
}
