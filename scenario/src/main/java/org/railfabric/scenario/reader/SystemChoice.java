package org.railfabric.scenario.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.block.FixedBlock;
import org.railfabric.railway.cbtc.Cbtc;
import org.railfabric.railway.crossing.Crossings;
import org.railfabric.railway.etcs.Level;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Value;
import org.railfabric.scenario.mainline.CrossingSettings;
import org.railfabric.scenario.mainline.EtcsSettings;

/** Which signalling system each zone has. This is the one place that knows them all by name. */
final class SystemChoice {
    private static final Map<String, Level> LEVELS = new LinkedHashMap<>();
    private static final String UNFITTED = "unfitted";

    static {
        LEVELS.put("cbtc", Level.CBTC);
        LEVELS.put("fixed-block", Level.FIXED_BLOCK);
        LEVELS.put("etcs-l1", Level.LEVEL_1);
        LEVELS.put("etcs-l2", Level.LEVEL_2);
        LEVELS.put(UNFITTED, Level.LEVEL_0);
    }

    private record Area(List<Value> zones, Level level) {}

    private final Level usual;
    private final List<Area> areas = new ArrayList<>();

    SystemChoice(Section signalling) {
        usual = level(
                signalling,
                "cbtc",
                LEVELS.keySet().stream().filter(name -> !name.equals(UNFITTED)).toList());
    }

    private static Level level(Section section, @Nullable String byDefault, Collection<String> options) {
        return requireNonNull(LEVELS.get(section.choice("system", byDefault, options)));
    }

    void readAreas(Section signalling) {
        areas.add(new Area(signalling.values("unequipped_zones", List.of()), Level.FIXED_BLOCK));
        areas.addAll(signalling.sections(
                "areas", area -> new Area(area.values("zones"), level(area, null, LEVELS.keySet()))));
    }

    private Set<Level> inUse() {
        Set<Level> levels = EnumSet.of(usual);
        areas.stream().filter(area -> !area.zones().isEmpty()).forEach(area -> levels.add(area.level()));
        return levels;
    }

    boolean hasFixedBlocks() {
        return !inUse().equals(Set.of(Level.CBTC));
    }

    boolean hasEtcs() {
        return !inUse().stream().allMatch(Level::isNational);
    }

    /** The default of {@code radio.model}. */
    String radio() {
        return inUse().contains(Level.LEVEL_2) && !inUse().contains(Level.CBTC) ? "gsm-r" : "wlan";
    }

    /** The railway with its crossings, and with its signals placed. */
    Railway equip(Section root, Network network, Remarks remarks) {
        Roster roster = network.roster();
        Map<Integer, Level> levels = new HashMap<>();
        roster.all(Roster.Kind.ZONE).forEach(zone -> levels.put(zone.address(), usual));
        Set<String> named = new HashSet<>();
        for (Area area : areas) {
            for (Value zone : area.zones()) {
                if (!named.add(zone.asText())) {
                    throw zone.place().error(zone.asText() + " is listed twice");
                }
                levels.put(
                        roster.named(zone.asText(), Roster.Kind.ZONE, zone.place())
                                .address(),
                        area.level());
            }
        }
        Crossings crossings = CrossingSettings.read(root, network);
        Railway railway = network.railway().with(crossings);
        if (hasEtcs() || root.has("etcs")) {
            EtcsSettings etcs = root.section("etcs", section -> new EtcsSettings(section, network));
            if (hasEtcs()) {
                return railway.signalledBy(etcs.build(railway, levels, remarks));
            }
        }
        if (!inUse().contains(Level.CBTC)) {
            return railway.signalledBy(new FixedBlock());
        }
        return railway.signalledBy(new Cbtc(levels.keySet().stream()
                .filter(zone -> levels.get(zone) != Level.CBTC)
                .collect(Collectors.toSet())));
    }
}
