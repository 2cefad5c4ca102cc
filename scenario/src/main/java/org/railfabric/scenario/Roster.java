package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Labelled;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/** Every entity of a run. An entity's address is its index here. */
public final class Roster {
    /** The kinds of entity, each with the tag that its names carry. */
    public enum Kind implements Labelled {
        TRAIN("T"),
        ZONE("Z"),
        ACCESS_POINT("AP"),
        PLATFORM_DOORS("PD"),
        STATION_DISPLAY("SD"),
        ATS_TIMETABLE("ATS-timetable"),
        ATS_TRACKING("ATS-tracking"),
        ATS_ROUTE_SETTING("ATS-routes"),
        ATS_FORECAST("ATS-forecast"),
        ATS_CONFLICT_DETECTION("ATS-conflicts"),
        ATS_REGULATION("ATS-regulation"),
        ATS_PASSENGER_INFORMATION("ATS-information"),
        MONITOR("monitor"),
        PLUNGERS("ESP"),
        INTRUSION_DETECTION("ID"),
        END_DOORS("ED"),
        FIRE_DETECTION("FD"),
        ATS_OPERATOR("ATS-operator"),
        LEVEL_CROSSING("X"),
        RADIO_BLOCK_CENTRE("RBC");

        /** The subsystems that every station has beside its doors and its display. */
        public static final List<Kind> DETECTORS = List.of(PLUNGERS, INTRUSION_DETECTION, END_DOORS, FIRE_DETECTION);

        private final String tag;

        Kind(String tag) {
            this.tag = tag;
        }
    }

    /**
     * One entity.
     *
     * @param system the index of the connected track that it belongs to; systems have next to nothing to say to each other
     * @param unit the index of what it serves: its line, its area, its station's site, its corridor, or its crossing
     * @param neighbourhood entities with the same one talk most among themselves
     * @param startUs when it is switched on
     */
    public record Member(int address, String name, Kind kind, int system, int unit, int neighbourhood, long startUs) {}

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byName = new HashMap<>();
    private int[] nameHashes = new int[0];
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** The address that the next member will get. */
    public int size() {
        return members.size();
    }

    /** Such as Blue-T3, or AP12 for no owner. */
    public String nextName(String owner, Kind kind) {
        String stem = soleName(owner, kind);
        return stem + lastNumbers.merge(stem, 1, Integer::sum);
    }

    public static String soleName(String owner, Kind kind) {
        return owner.isEmpty() ? kind.tag : owner + "-" + kind.tag;
    }

    /** Returns its address. */
    public int add(String name, Kind kind, int system, int unit, int neighbourhood, long startUs) {
        Member member = new Member(size(), name, kind, system, unit, neighbourhood, startUs);
        if (byName.put(name, member) != null) {
            throw new BadInput("two entities would be called '" + name + "'; give the line or zone another name");
        }
        members.add(member);
        if (size() > nameHashes.length) {
            nameHashes = Arrays.copyOf(nameHashes, 2 * size());
        }
        nameHashes[member.address()] = name.hashCode();
        return member.address();
    }

    public Member get(int address) {
        return members.get(address);
    }

    /** A name's hash is fixed by the language, and unlike the address does not move when a line is added. */
    public int nameHash(int address) {
        return nameHashes[address];
    }

    public @Nullable Member named(String name) {
        return byName.get(name);
    }

    /** The one that a key names, which must be of this kind. */
    public Member named(Section section, String key, Kind kind) {
        return named(section.text(key, null), kind, section.placeOf(key));
    }

    public Member named(String name, Kind kind, Place namedAt) {
        Member member = named(name);
        if (member == null || member.kind() != kind) {
            String noun = kind.label().replace('_', ' ');
            throw namedAt.error("there is no " + noun + " called '" + name + "'; " + namesOf(kind, name));
        }
        return member;
    }

    /** Those of the line that the wrong name seems to mean. */
    private String namesOf(Kind kind, String wrong) {
        Map<String, List<String>> byStem = all(kind).stream()
                .map(Roster.Member::name)
                .collect(Collectors.groupingBy(Roster::stemOf, LinkedHashMap::new, Collectors.toList()));
        if (byStem.isEmpty()) {
            return "the run has none";
        }
        String stem = byStem.keySet().stream()
                .filter(stemOf(wrong)::equalsIgnoreCase)
                .findFirst()
                .orElse(byStem.keySet().iterator().next());
        List<String> members = requireNonNull(byStem.get(stem));
        return (stem.contains("-") ? stem.substring(0, stem.lastIndexOf('-')) : "the network") + " has "
                + members.get(0) + (members.size() > 1 ? " to " + members.get(members.size() - 1) : " only");
    }

    private static String stemOf(String name) {
        return name.replaceFirst("\\d+$", "");
    }

    /** Of a name that is known to exist. */
    public int addressOf(String name) {
        return requireNonNull(byName.get(name), name).address();
    }

    public List<Member> all() {
        return Collections.unmodifiableList(members);
    }

    public List<Member> all(Kind kind) {
        return members.stream().filter(member -> member.kind() == kind).toList();
    }
}
