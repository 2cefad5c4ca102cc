package org.railfabric.railway.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.railfabric.railway.ById;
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

    private static final Pieces NONE = new Pieces();

    private final Atlas atlas;
    private final Findings findings;
    private final SwitchWatch switches;
    private final List<SeenTrain> trains;
    private final ById<Pieces> piecesByEdge = new ById<>();
    private final List<Pieces> inUse = new ArrayList<>();
    private double minGapM = Double.POSITIVE_INFINITY;

    /** @param trains holds those of the present cycle whenever they are judged */
    Separation(Atlas atlas, Findings findings, SwitchWatch switches, List<SeenTrain> trains) {
        this.trains = trains;
        this.atlas = atlas;
        this.findings = findings;
        this.switches = switches;
    }

    void judge() {
        for (int index = 0; index < trains.size(); index++) {
            SeenTrain train = trains.get(index);
            for (int i = 0; i < train.legCount(); i++) {
                lay(index, train.leg(i), train.fromM(i), train.toM(i), true);
            }
            if (train.hasAuthority()) {
                layAuthority(index, train);
            }
        }
        for (int index = 0; index < trains.size(); index++) {
            measureGap(index, trains.get(index));
            checkFlanks(trains.get(index));
        }
        inUse.forEach(Pieces::clear);
        inUse.clear();
    }

    private void layAuthority(int index, SeenTrain train) {
        Route route = atlas.route(train.body().route());
        double frontM = train.frontOnRouteM();
        double endM = train.body().protectedM();
        for (int i = route.legIndexAt(frontM); frontM < endM && i < route.legCount() && route.startM(i) < endM; i++) {
            double startM = route.startM(i);
            lay(
                    index,
                    route.leg(i),
                    Math.max(0, frontM - startM),
                    Math.min(route.leg(i).lengthM(), endM - startM),
                    false);
        }
    }

    private void lay(int index, Leg leg, double fromM, double toM, boolean isBody) {
        double lowM = leg.offsetM(leg.isForward() ? fromM : toM);
        double highM = lowM + (toM - fromM);
        Pieces pieces = piecesByEdge.get(leg.edge().id());
        if (pieces == null) {
            pieces = new Pieces();
            piecesByEdge.add(leg.edge().id(), pieces);
        }
        if (pieces.count() == 0) {
            inUse.add(pieces);
        }
        for (int i = 0; i < pieces.count(); i++) {
            boolean overlap = pieces.lowM(i) + TOLERANCE_M < highM && lowM + TOLERANCE_M < pieces.highM(i);
            boolean crash = isBody && pieces.isBody(i);
            if (overlap && pieces.train(i) != index && (crash || !areCoupling(index, pieces.train(i)))) {
                reportPair(
                        crash ? Violation.COLLISION : Violation.OVERLAPPING_AUTHORITIES,
                        trains.get(index),
                        trains.get(pieces.train(i)));
                minGapM = crash ? 0 : minGapM;
            }
        }
        pieces.add(index, lowM, highM, isBody);
    }

    /** The authority of one may then cover the other, but their bodies must still not meet. */
    private boolean areCoupling(int one, int other) {
        return trains.get(one).body().partner() == trains.get(other).address()
                || trains.get(other).body().partner() == trains.get(one).address();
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
        Pieces pieces = piecesOn(edge);
        for (int i = 0; i < pieces.count(); i++) {
            double fromNodeM = edge.fromNode() == turnout.node() ? pieces.lowM(i) : edge.lengthM() - pieces.highM(i);
            if (pieces.isBody(i) && fromNodeM < turnout.foulingM()) {
                reportPair(Violation.COLLISION, train, trains.get(pieces.train(i)));
                minGapM = 0;
            }
        }
    }

    /** Looks ahead over the switches as they lie, no further than the least gap so far. */
    private void measureGap(int index, SeenTrain train) {
        Leg leg = train.frontLeg();
        double legStartM = -train.body().frontM();
        while (leg != null && legStartM < Math.min(minGapM, SIGHT_M)) {
            Pieces pieces = piecesOn(leg.edge());
            for (int i = 0; i < pieces.count(); i++) {
                double gapM = legStartM + leg.offsetM(leg.isForward() ? pieces.lowM(i) : pieces.highM(i));
                if (pieces.isBody(i)
                        && gapM >= 0
                        && gapM <= SIGHT_M
                        && pieces.train(i) != index
                        && !areCoupling(index, pieces.train(i))) {
                    minGapM = Math.min(minGapM, gapM);
                }
            }
            legStartM += leg.lengthM();
            leg = legStartM < minGapM ? switches.onwardFrom(leg) : null;
        }
    }

    private Pieces piecesOn(Edge edge) {
        return Objects.requireNonNullElse(piecesByEdge.get(edge.id()), NONE);
    }

    double minGapM() {
        return minGapM;
    }
}
