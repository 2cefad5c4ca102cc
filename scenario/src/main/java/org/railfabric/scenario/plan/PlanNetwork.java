package org.railfabric.scenario.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.Clashes;
import org.railfabric.scenario.layout.Equipment;
import org.railfabric.scenario.layout.TimetableDraft;

/** Builds the network of a track plan. */
public final class PlanNetwork {
    private static final int ZONES_PER_AREA = 5;

    private final TrackPlan plan;
    private final Brief brief;
    private final PlanAtlas atlases;
    private final Zoning zoning;
    private final Equipment equipment;
    private final Map<Integer, Integer> addressByZone = new HashMap<>();

    private PlanNetwork(TrackPlan plan, Brief brief) {
        this.plan = plan;
        this.brief = brief;
        this.atlases = new PlanAtlas(plan, brief.train().lengthM());
        this.zoning = new Zoning(plan);
        this.equipment = new Equipment(brief);
    }

    public static Network build(TrackPlan plan, Brief brief) {
        TrackChecks.requireSound(plan, brief);
        Network network = new PlanNetwork(plan, brief).build();
        brief.remarks()
                .assumptions()
                .addAll(
                        List.of(
                                "A train stops in the middle of a platform, and every platform has doors.",
                                "Trains enter the line at their first platform and leave it from their last.",
                                "Each track has its own access points, as in a single-bore tunnel; a short one uses those beside it."));
        brief.remarks().clashes().addAll(Clashes.of(network.railway(), brief.durationUs()));
        return network;
    }

    private Network build() {
        Atlas track = atlases.draft(List.of(), edge -> 0);
        List<List<Course.Part>> parts = plan.routes.all().stream()
                .map(way -> Course.partsOf(way, track, brief))
                .toList();
        List<List<Integer>> routes =
                parts.stream().flatMap(List::stream).map(Course.Part::legs).toList();
        PlanBalises balises = new PlanBalises(withWorkableZones(routes, parts), brief.design());
        addZones();
        List<Edge.Siting> sitings = Corridors.sitings(track);
        addAccessPoints(sitings);
        Map<String, Network.Site> sites = new HashMap<>();
        Atlas atlas = atlases.complete(routes, this::addressOf, balises, sitings, platform -> {
            int zone = addressOf(platform.edge().id());
            return sites.computeIfAbsent(
                            zone + " " + platform.station(), key -> equipment.site("", platform.station(), zone))
                    .doors();
        });
        TimetableDraft draft = PlanService.draft(plan, new PlanRoutes(plan, parts, atlas, brief), atlas, brief);
        return equipment.complete(atlas, draft, plan.lines, plan.stations);
    }

    /** Joins zones until every border lies where trains can work with it. The user's own are never changed. */
    private Atlas withWorkableZones(List<List<Integer>> routes, List<List<Course.Part>> parts) {
        while (true) {
            Atlas draft = atlases.draft(routes, zoning::zoneOf);
            PlanRoutes.Misfit misfit =
                    new PlanRoutes(plan, parts, draft, brief).misfit().orElse(null);
            if (misfit == null) {
                return draft;
            }
            if (!zoning.nameOf(misfit.zone()).isEmpty()) {
                throw misfit.place()
                        .error("move the border between the zones " + zoning.nameOf(misfit.zone()) + " and "
                                + zoning.nameOf(misfit.otherZone()) + ": " + misfit.why());
            }
            zoning.merge(misfit.zone(), misfit.otherZone());
        }
    }

    private void addZones() {
        int[] areaOf = Clusters.of(zoning.neighbours(), ZONES_PER_AREA);
        Map<Integer, Integer> systemByZone = new TreeMap<>();
        plan.edges.all().forEach(edge -> systemByZone.put(zoning.zoneOf(edge.id()), zoning.systemOf(edge.id())));
        Map<Integer, List<Integer>> zonesByArea = systemByZone.keySet().stream()
                .collect(Collectors.groupingBy(zone -> areaOf[zone], TreeMap::new, Collectors.toList()));
        Map<Integer, Integer> firstZoneBySystem = new TreeMap<>();
        Set<String> given = plan.edges.all().stream().map(TrackPlan.Piece::zone).collect(Collectors.toSet());
        zonesByArea.forEach((area, zones) -> {
            int system = requireNonNull(systemByZone.get(zones.get(0)));
            equipment.area("A" + (area + 1), system);
            firstZoneBySystem.putIfAbsent(system, equipment.roster().size());
            for (int zone : zones) {
                String name = zoning.nameOf(zone);
                addressByZone.put(zone, equipment.zone(name.isEmpty() ? freeZoneName(given) : name));
            }
        });
        firstZoneBySystem
                .values()
                .forEach(zone -> equipment.monitor(equipment.roster().nextName("", Kind.MONITOR), zone));
    }

    private String freeZoneName(Set<String> given) {
        return Stream.generate(() -> equipment.roster().nextName("", Kind.ZONE))
                .filter(name -> !given.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private void addAccessPoints(List<Edge.Siting> sitings) {
        Map<Integer, NavigableMap<Double, Integer>> zonesByCorridor = new TreeMap<>();
        for (TrackPlan.Piece edge : plan.edges.all()) {
            Edge.Siting siting = sitings.get(edge.id());
            NavigableMap<Double, Integer> zoneByChainage =
                    zonesByCorridor.computeIfAbsent(siting.corridor(), corridor -> new TreeMap<>());
            zoneByChainage.put(siting.startChainageM(), addressOf(edge.id()));
            zoneByChainage.put(siting.startChainageM() + siting.direction() * edge.lengthM(), addressOf(edge.id()));
        }
        zonesByCorridor.forEach((corridor, zones) -> equipment.corridor(
                "",
                "corridor " + corridor,
                zones.firstKey(),
                zones.lastKey(),
                List.of(),
                atM -> requireNonNull(zones.floorEntry(atM)).getValue()));
    }

    private int addressOf(int edge) {
        return requireNonNull(addressByZone.get(zoning.zoneOf(edge)));
    }
}
