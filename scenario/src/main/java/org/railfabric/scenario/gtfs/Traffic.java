package org.railfabric.scenario.gtfs;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The trains on one stretch of track, kept so that another is checked against them all at once. */
final class Traffic {
    record Times(int leavesS, int arrivesS) {}

    private final int headwayS;

    /** By a time of leaving: the last arrival of those that leave by then, and the first of those that leave from then. */
    private final NavigableMap<Integer, Integer> lastArrivalS = new TreeMap<>();

    private final NavigableMap<Integer, Integer> firstArrivalS = new TreeMap<>();

    Traffic(List<Times> trains, int headwayS) {
        this.headwayS = headwayS;
        for (Times train : trains) {
            lastArrivalS.merge(train.leavesS(), train.arrivesS(), Math::max);
            firstArrivalS.merge(train.leavesS(), train.arrivesS(), Math::min);
        }
        int lastS = Integer.MIN_VALUE;
        for (Map.Entry<Integer, Integer> entry : lastArrivalS.entrySet()) {
            lastS = Math.max(lastS, entry.getValue());
            entry.setValue(lastS);
        }
        int firstS = Integer.MAX_VALUE;
        for (Map.Entry<Integer, Integer> entry : firstArrivalS.descendingMap().entrySet()) {
            firstS = Math.min(firstS, entry.getValue());
            entry.setValue(firstS);
        }
    }

    /** Whether a train overtakes one of these, is overtaken, or comes within the headway of one at either end. */
    boolean clashesWith(Times train) {
        Integer nearestS = lastArrivalS.higherKey(train.leavesS() - headwayS);
        Map.Entry<Integer, Integer> ahead = lastArrivalS.floorEntry(train.leavesS());
        Map.Entry<Integer, Integer> behind = firstArrivalS.ceilingEntry(train.leavesS());
        return (nearestS != null && nearestS < train.leavesS() + headwayS)
                || (ahead != null && ahead.getValue() > train.arrivesS() - headwayS)
                || (behind != null && behind.getValue() < train.arrivesS() + headwayS);
    }
}
