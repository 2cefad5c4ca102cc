package org.railfabric.scenario.fault;

import java.util.List;
import java.util.stream.Stream;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.file.Place;

/** Finds the ATS modules that a fault names: all of one kind, or one by its own name. */
final class Modules {
    private static final String PREFIX = "ats_";

    private Modules() {}

    static List<Integer> named(String name, Roster roster, Place place) {
        String label = PREFIX + name.replace('-', '_');
        List<Integer> addresses = roster.all().stream()
                .filter(member -> isModule(member.kind()))
                .filter(member ->
                        member.name().equals(name) || member.kind().label().equals(label))
                .map(Roster.Member::address)
                .toList();
        if (addresses.isEmpty()) {
            throw place.error("there is no ATS module called '" + name + "'; give one of " + String.join(", ", kinds())
                    + ", or a name such as "
                    + roster.all(Kind.ATS_TRACKING).get(0).name());
        }
        return addresses;
    }

    static List<String> kinds() {
        return Stream.of(Kind.values())
                .filter(Modules::isModule)
                .map(kind -> kind.label().substring(PREFIX.length()).replace('_', '-'))
                .toList();
    }

    static boolean isModule(Kind kind) {
        return kind.label().startsWith(PREFIX);
    }
}
