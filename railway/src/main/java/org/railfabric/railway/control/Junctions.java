package org.railfabric.railway.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;

/** Numbers the junctions, cuts the track of the guarded ones into cells, and lays both out along routes. */
final class Junctions {
    private final PlainTracks tracks;
    private final Traffic traffic;
    private final Grouping grouping;
    private final double berthM;
    private final Map<Integer, Junction> byGroup = new HashMap<>();
    private final Map<Integer, Integer> firstCellByTrack = new HashMap<>();

    Junctions(Atlas atlas, PlainTracks tracks, Traffic traffic, double berthM) {
        this.tracks = tracks;
        this.traffic = traffic;
        this.berthM = berthM;
        this.grouping = new Grouping(atlas, tracks, traffic, berthM);
        Set<Integer> guarded = grouping.guardedGroups();
        Map<Integer, Integer> cellsByGroup = new HashMap<>();
        for (PlainTrack track : tracks.all()) {
            if (grouping.isInside(track) && guarded.contains(grouping.of(track))) {
                int cells = Math.max(1, track.berths(berthM));
                firstCellByTrack.put(track.id(), cellsByGroup.merge(grouping.of(track), cells, Integer::sum) - cells);
            }
        }
        BiConsumer<Integer, Integer> number = (group, zone) ->
                byGroup.putIfAbsent(group, new Junction(byGroup.size(), zone, cellsByGroup.getOrDefault(group, 0)));
        atlas.switches().forEach(turnout -> number.accept(grouping.of(turnout), turnout.zone()));
        tracks.all().stream()
                .filter(grouping::isInside)
                .forEach(track -> number.accept(
                        grouping.of(track), track.legs().get(0).edge().zone()));
    }

    List<Element> along(Route route) {
        List<Element> elements = new ArrayList<>();
        List<PlainTracks.Visit> visits = tracks.visits(route);
        int passages = 0;
        for (int i = 0; i < visits.size(); i++) {
            PlainTrack track = visits.get(i).track();
            if (i > 0 && !track.isRing()) {
                Route.Passage passage = route.passages().get(passages++);
                elements.add(new Element.Points(
                        junction(grouping.of(passage.turnout())),
                        passage,
                        !grouping.isInside(visits.get(i - 1).track()),
                        !grouping.isInside(track)));
            }
            if (firstCellByTrack.containsKey(track.id())) {
                addCells(visits.get(i), elements);
            }
        }
        return List.copyOf(elements);
    }

    private void addCells(PlainTracks.Visit visit, List<Element> elements) {
        PlainTrack track = visit.track();
        boolean berths = track.berths(berthM) > 0;
        int count = Math.max(1, track.berths(berthM));
        double startM = track.clearFromM();
        double cellM = (track.clearToM() - startM) / count;
        for (int i = 0; i < count; i++) {
            int cell = visit.forward() ? i : count - 1 - i;
            double oneM = visit.positionM(startM + cell * cellM);
            double otherM = visit.positionM(startM + (cell + 1) * cellM);
            double fromM = Math.min(oneM, otherM);
            double toM = Math.max(oneM, otherM);
            if (toM > visit.fromM() && fromM < visit.toM()) {
                elements.add(new Element.Cell(
                        junction(grouping.of(track)),
                        requireNonNull(firstCellByTrack.get(track.id())) + cell,
                        visit.forward(),
                        traffic.isTwoWay(track),
                        berths,
                        fromM,
                        toM));
            }
        }
    }

    private Junction junction(int group) {
        return requireNonNull(byGroup.get(group));
    }
}
