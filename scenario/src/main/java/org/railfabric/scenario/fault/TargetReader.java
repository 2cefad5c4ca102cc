package org.railfabric.scenario.fault;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.railfabric.radio.Corridor;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;

/** Reads the keys by which a fault names its target, and makes sure that the target exists. */
final class TargetReader {
    private final Section fault;
    private final Network network;
    private final List<String> names = new ArrayList<>();

    private TargetReader(Section fault, Network network) {
        this.fault = fault;
        this.network = network;
    }

    static Target read(Section fault, Network network) {
        TargetReader reader = new TargetReader(fault, network);
        int train = reader.entity("train", Kind.TRAIN);
        int zone = reader.entity("zone", Kind.ZONE);
        int accessPoint = reader.entity("access_point", Kind.ACCESS_POINT);
        List<Target.Area> areas = reader.areas();
        return new Target(
                reader.names.isEmpty() ? "every link" : String.join(", ", reader.names),
                train,
                zone,
                accessPoint,
                areas);
    }

    private boolean gives(String key) {
        return fault.givenKeys().contains(key);
    }

    private int entity(String key, Kind kind) {
        if (!gives(key)) {
            return Target.ANY;
        }
        String name = fault.text(key, null);
        Roster.Member member = network.roster().named(name);
        if (member == null || member.kind() != kind) {
            String noun = kind.label().replace('_', ' ');
            throw fault.placeOf(key).error("there is no " + noun + " called '" + name + "'; " + namesOf(kind, name));
        }
        names.add(name);
        return member.address();
    }

    /** Those of the line that the wrong name seems to mean. */
    private String namesOf(Kind kind, String wrong) {
        Network.Line line = network.lines().stream()
                .filter(each ->
                        wrong.toLowerCase(Locale.ROOT).startsWith(each.name().toLowerCase(Locale.ROOT) + "-"))
                .findFirst()
                .orElse(network.lines().get(0));
        List<Roster.Member> members = network.roster().all(kind).stream()
                .filter(member -> network.lineOf(member).name().equals(line.name()))
                .toList();
        return line.name() + " has " + members.get(0).name()
                + (members.size() > 1 ? " to " + members.get(members.size() - 1).name() : " only");
    }

    private List<Target.Area> areas() {
        List<Integer> lines = IntStream.range(0, network.lines().size()).boxed().toList();
        if (gives("line")) {
            List<String> lineNames =
                    network.lines().stream().map(Network.Line::name).toList();
            String name = oneOf("line", lineNames);
            lines = List.of(lineNames.indexOf(name));
        }
        boolean stretch = gives("from") || gives("to");
        if (stretch && (gives("station") || lines.size() > 1)) {
            throw fault.placeOf(gives("from") ? "from" : "to").error("a stretch needs a 'line', and no 'station'");
        }
        if (gives("station")) {
            return station(lines);
        }
        return stretch || gives("line") ? List.of(stretch(lines.get(0))) : List.of();
    }

    /** Both platforms, on each of these lines that has a station of that name. */
    private List<Target.Area> station(List<Integer> lines) {
        Set<String> known = new LinkedHashSet<>();
        lines.forEach(line -> network.lines().get(line).stations().forEach(station -> known.add(station.name())));
        String name = oneOf("station", known);
        double platformM = network.railway().train().lengthM()
                + network.railway().signalling().stoppingWindowM();
        List<Target.Area> areas = new ArrayList<>();
        for (int line : lines) {
            network.lines().get(line).stations().stream()
                    .filter(station -> station.name().equals(name))
                    .forEach(station -> areas.add(
                            new Target.Area(line, station.chainageM() - platformM, station.chainageM() + platformM)));
        }
        return areas;
    }

    private Target.Area stretch(int line) {
        double fromM = end("from", Double.NEGATIVE_INFINITY);
        double toM = end("to", Double.POSITIVE_INFINITY);
        if (toM <= fromM) {
            throw fault.placeOf("to").error("must lie beyond 'from'");
        }
        Corridor corridor = network.lines().get(line).corridor();
        double firstM = corridor.accessPointM(0);
        double lastM = corridor.accessPointM(corridor.accessPoints() - 1);
        if (toM < firstM || fromM > lastM) {
            throw fault.placeOf(toM < firstM ? "to" : "from")
                    .error("this stretch is off the line, which runs from " + Words.length(firstM) + " to "
                            + Words.length(lastM));
        }
        return new Target.Area(line, fromM, toM);
    }

    private double end(String key, double byDefaultM) {
        if (!gives(key)) {
            return byDefaultM;
        }
        double atM = fault.quantity(key, Dimension.LENGTH, null, "-20000km", "20000km");
        String words = key + " " + Words.length(atM);
        names.add(names.isEmpty() ? words : names.remove(names.size() - 1) + " " + words);
        return atM;
    }

    private String oneOf(String key, Collection<String> known) {
        String name = fault.text(key, null);
        if (!known.contains(name)) {
            throw fault.placeOf(key)
                    .error("there is no " + key + " called '" + name + "'; " + Spelling.hint(name, known));
        }
        names.add(name);
        return name;
    }
}
