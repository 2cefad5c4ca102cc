package org.railfabric.railway.atlas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The track cut up between axle counters. Each switch, as far as its fouling points, is a section of its own. */
public final class AxleSections {
    /**
     * One section.
     *
     * @param index among those of its zone
     * @param edge with the offsets, where it lies; for a switch, that is the node
     */
    public record Section(int zone, int index, Edge edge, double lowM, double highM) {}

    /** A section's part of a leg or of a route, in positions along that. */
    public record Piece(Section section, double fromM, double toM) {}

    /** The pieces of one leg or route, in order. */
    public static final class Row {
        private final List<Piece> pieces;
        private final double[] endsM;

        private Row(List<Piece> pieces) {
            this.pieces = pieces;
            this.endsM = pieces.stream().mapToDouble(Piece::toM).toArray();
        }

        public int size() {
            return endsM.length;
        }

        public Piece get(int index) {
            return pieces.get(index);
        }

        /** The index of the piece that holds a position; the nearest, for one beyond either end. */
        public int indexAt(double positionM) {
            return Math.min(endsM.length - 1, Positions.lastUpTo(endsM, positionM) + 1);
        }

        public List<Piece> between(double fromM, double toM) {
            return toM < fromM ? List.of() : pieces.subList(indexAt(fromM), indexAt(toM) + 1);
        }
    }

    private static final double SHORTEST_M = 1;

    private final Map<Integer, List<Section>> byZone = new HashMap<>();
    private final List<Section> bySwitch = new ArrayList<>();
    private final List<Row> byLeg = new ArrayList<>();
    private final List<Row> byRoute;

    public AxleSections(Atlas atlas, double longestM) {
        this(atlas, longestM, edge -> List.of());
    }

    /** With counters, also, at the given offsets of each edge. They come in ascending order. */
    public AxleSections(Atlas atlas, double longestM, Function<Edge, List<Double>> countersOn) {
        for (Switch turnout : atlas.switches()) {
            Edge toe = atlas.leg(Leg.id(turnout.toe(), true)).edge();
            double nodeM = turnout.offsetOn(toe);
            bySwitch.add(add(turnout.zone(), toe, nodeM, nodeM));
        }
        for (int id = 0; id < atlas.edgeCount(); id++) {
            Edge edge = atlas.leg(Leg.id(id, true)).edge();
            List<Piece> forward = cut(edge, atlas, longestM, countersOn.apply(edge));
            List<Piece> back = new ArrayList<>();
            forward.forEach(piece -> back.add(
                    0, new Piece(piece.section(), edge.lengthM() - piece.toM(), edge.lengthM() - piece.fromM())));
            byLeg.addAll(List.of(new Row(forward), new Row(back)));
        }
        this.byRoute = atlas.routes().stream().map(this::join).toList();
    }

    private Section add(int zone, Edge edge, double lowM, double highM) {
        List<Section> sections = byZone.computeIfAbsent(zone, address -> new ArrayList<>());
        sections.add(new Section(zone, sections.size(), edge, lowM, highM));
        return sections.get(sections.size() - 1);
    }

    private List<Piece> cut(Edge edge, Atlas atlas, double longestM, List<Double> countersM) {
        Switch first = atlas.switchAt(edge.fromNode());
        Switch last = atlas.switchAt(edge.toNode());
        double fromM = first == null ? 0 : Math.min(edge.lengthM(), first.clearanceM(edge.id()));
        double toM = Math.max(fromM, edge.lengthM() - (last == null ? 0 : last.clearanceM(edge.id())));
        List<Piece> pieces = new ArrayList<>();
        if (first != null && fromM > 0) {
            pieces.add(new Piece(of(first), 0, fromM));
        }
        double startM = fromM;
        for (double counterM : countersM) {
            if (counterM > startM + SHORTEST_M && counterM < toM - SHORTEST_M) {
                divide(edge, startM, counterM, longestM, pieces);
                startM = counterM;
            }
        }
        divide(edge, startM, toM, longestM, pieces);
        if (last != null && toM < edge.lengthM()) {
            pieces.add(new Piece(of(last), toM, edge.lengthM()));
        }
        return pieces;
    }

    private void divide(Edge edge, double fromM, double toM, double longestM, List<Piece> pieces) {
        int parts = (int) Math.ceil((toM - fromM) / longestM);
        for (int part = 0; part < parts; part++) {
            double lowM = fromM + (toM - fromM) * part / parts;
            double highM = fromM + (toM - fromM) * (part + 1) / parts;
            pieces.add(new Piece(add(edge.zone(), edge, lowM, highM), lowM, highM));
        }
    }

    private Row join(Route route) {
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < route.legCount(); index++) {
            double startM = route.startM(index);
            on(route.leg(index))
                    .pieces
                    .forEach(piece ->
                            pieces.add(new Piece(piece.section(), startM + piece.fromM(), startM + piece.toM())));
        }
        return new Row(pieces);
    }

    /** In order of index. */
    public List<Section> of(int zone) {
        return byZone.getOrDefault(zone, List.of());
    }

    public Section of(Switch turnout) {
        return bySwitch.get(turnout.id());
    }

    public Row on(Leg leg) {
        return byLeg.get(leg.id());
    }

    public Row on(Route route) {
        return byRoute.get(route.id());
    }
}
