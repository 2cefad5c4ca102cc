package org.railfabric.railway.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;

/** Lays every body and every authority on its edges, and looks for two that share track. */
final class Separation {
    /** Telegrams give positions to the millimetre, so authorities that meet may seem to overlap by that. */
    private static final double TOLERANCE_M = 0.005;

    /** No gap is measured to a train further ahead than this. */
    private static final double SIGHT_M = 10_000;

    private record Piece(SeenTrain train, double lowM, double highM, boolean isBody) {}

    private final Atlas atlas;
    private final Findings findings;
    private final SwitchWatch switches;
    private final Map<Integer, List<Piece>> piecesByEdge = new HashMap<>();
    private double minGapM = Double.POSITIVE_INFINITY;

    Separation(Atlas atlas, Findings findings, SwitchWatch switches) {
        this.atlas = atlas;
        this.findings = findings;
        this.switches = switches;
    }

    void judge(List<SeenTrain> trains) {
        for (SeenTrain train : trains) {
            for (int i = 0; i < train.legCount(); i++) {
                lay(train, train.leg(i), train.fromM(i), train.toM(i), true);
            }
            if (train.hasAuthority()) {
                layAuthority(train);
            }
        }
        for (SeenTrain train : trains) {
            measureGap(train);
            checkFlanks(train);
        }
        piecesByEdge.clear();
    }

    private void layAuthority(SeenTrain train) {
        Route route = atlas.route(train.body().route());
        double frontM = train.frontOnRouteM();
        double endM = train.body().protectedM();
        for (int i = route.legIndexAt(frontM); frontM < endM && i < route.legCount() && route.startM(i) < endM; i++) {
            double startM = route.startM(i);
            lay(
                    train,
                    route.leg(i),
                    Math.max(0, frontM - startM),
                    Math.min(route.leg(i).lengthM(), endM - startM),
                    false);
        }
    }

    private void lay(SeenTrain train, Leg leg, double fromM, double toM, boolean isBody) {
        double lowM = leg.offsetM(leg.isForward() ? fromM : toM);
        Piece piece = new Piece(train, lowM, lowM + (toM - fromM), isBody);
        List<Piece> pieces = piecesByEdge.computeIfAbsent(leg.edge().id(), edge -> new ArrayList<>());
        for (int i = 0; i < pieces.size(); i++) {
            Piece other = pieces.get(i);
            boolean overlap = other.lowM() + TOLERANCE_M < piece.highM() && piece.lowM() + TOLERANCE_M < other.highM();
            if (overlap && other.train().address() != train.address()) {
                boolean crash = isBody && other.isBody();
                reportPair(crash ? Violation.COLLISION : Violation.OVERLAPPING_AUTHORITIES, train, other.train());
                minGapM = crash ? 0 : minGapM;
            }
        }
        pieces.add(piece);
    }

    /** Named after the later train of the two, so that a pair makes one finding. */
    private void reportPair(Violation kind, SeenTrain one, SeenTrain another) {
        SeenTrain later = one.address() > another.address() ? one : another;
        findings.report(kind, later, Math.min(one.address(), another.address()));
    }

    /** Two trains on different branches of a switch touch if both are short of its fouling point. */
    private void checkFlanks(SeenTrain train) {
        Leg leg = train.frontLeg();
        double toNodeM = leg.lengthM() - train.body().frontM();
        Switch turnout =
                toNodeM < train.body().frontM() ? atlas.switchAt(leg.endNode()) : atlas.switchAt(leg.startNode());
        if (turnout == null
                || turnout.toe() == leg.edge().id()
                || Math.min(toNodeM, train.body().frontM()) > turnout.foulingM()) {
            return;
        }
        int otherBranch = turnout.left() == leg.edge().id() ? turnout.right() : turnout.left();
        Edge edge = atlas.leg(Leg.id(otherBranch, true)).edge();
        for (Piece piece : piecesOn(edge)) {
            double fromNodeM = edge.fromNode() == turnout.node() ? piece.lowM() : edge.lengthM() - piece.highM();
            if (piece.isBody() && fromNodeM < turnout.foulingM()) {
                reportPair(Violation.COLLISION, train, piece.train());
                minGapM = 0;
            }
        }
    }

    /** Looks ahead over the switches as they lie, no further than the least gap so far. */
    private void measureGap(SeenTrain train) {
        Leg leg = train.frontLeg();
        double legStartM = -train.body().frontM();
        while (leg != null && legStartM < Math.min(minGapM, SIGHT_M)) {
            List<Piece> pieces = piecesOn(leg.edge());
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                double gapM = legStartM + leg.offsetM(leg.isForward() ? piece.lowM() : piece.highM());
                if (piece.isBody()
                        && gapM >= 0
                        && gapM <= SIGHT_M
                        && piece.train().address() != train.address()) {
                    minGapM = Math.min(minGapM, gapM);
                }
            }
            legStartM += leg.lengthM();
            leg = legStartM < minGapM ? switches.onwardFrom(leg) : null;
        }
    }

    private List<Piece> piecesOn(Edge edge) {
        return piecesByEdge.getOrDefault(edge.id(), List.of());
    }

    double minGapM() {
        return minGapM;
    }
}
