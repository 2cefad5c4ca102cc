package org.railfabric.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Labelled;

/** Every entity of a run. An entity's address is its index here. */
public final class Roster {
    /** The kinds of entity, each with the tag that its names carry. */
    public enum Kind implements Labelled {
        TRAIN("T"),
        ZONE("Z"),
        ACCESS_POINT("AP"),
        PLATFORM_DOORS("PD"),
        ATS_TIMETABLE("ATS-timetable"),
        ATS_TRACKING("ATS-tracking"),
        ATS_ROUTE_SETTING("ATS-routes"),
        MONITOR("monitor");

        private final String tag;

        Kind(String tag) {
            this.tag = tag;
        }
    }

    /**
     * One entity.
     *
     * @param line the index of its line
     * @param index among those of its kind on that line
     * @param neighbourhood entities with the same one talk most among themselves
     * @param startUs when it is switched on
     */
    public record Member(int address, String name, Kind kind, int line, int index, int neighbourhood, long startUs) {}

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byName = new HashMap<>();

    /** The address that the next member will get. */
    public int size() {
        return members.size();
    }

    public int addNumbered(Kind kind, String lineName, int line, int index, int neighbourhood, long startUs) {
        return add(
                new Member(size(), lineName + "-" + kind.tag + (index + 1), kind, line, index, neighbourhood, startUs));
    }

    public int addSole(Kind kind, String lineName, int line, int neighbourhood) {
        return add(new Member(size(), lineName + "-" + kind.tag, kind, line, 0, neighbourhood, 0));
    }

    private int add(Member member) {
        members.add(member);
        byName.put(member.name(), member);
        return member.address();
    }

    public Member get(int address) {
        return members.get(address);
    }

    public @Nullable Member named(String name) {
        return byName.get(name);
    }

    public List<Member> all() {
        return Collections.unmodifiableList(members);
    }

    public List<Member> all(Kind kind) {
        return members.stream().filter(member -> member.kind() == kind).toList();
    }
}
