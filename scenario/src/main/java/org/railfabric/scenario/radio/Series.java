package org.railfabric.scenario.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.railfabric.radio.Readings;
import org.railfabric.radio.Readings.Reading;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;

/** A survey's values of one quantity, on one track and for one access point or for any. */
final class Series {
    /** Two edges that meet may disagree by a rounding error on where. */
    private static final double TOUCHING_M = 1e-3;

    private final SurveyTrack track;
    private final Place firstRow;
    private final NavigableMap<Double, DoubleSummaryStatistics> byPositionM = new TreeMap<>();

    Series(SurveyTrack track, Place firstRow) {
        this.track = track;
        this.firstRow = firstRow;
    }

    /** Values at one position are averaged, as a standing train logs many. NaN marks a gap. */
    void add(double positionM, double value) {
        // Adding zero turns -0.0 into 0.0, which a map would tell apart.
        DoubleSummaryStatistics values =
                byPositionM.computeIfAbsent(positionM + 0.0, at -> new DoubleSummaryStatistics());
        if (!Double.isNaN(value)) {
            values.accept(value);
        }
    }

    boolean hasValues() {
        return byPositionM.values().stream().anyMatch(values -> values.getCount() > 0);
    }

    /** Puts the series of a corridor's tracks end to end. */
    static Readings join(List<Series> all) {
        List<Series> inOrder = new ArrayList<>(all);
        inOrder.sort(
                Comparator.comparingDouble(series -> series.readings().get(0).atM()));
        List<Reading> joined = new ArrayList<>();
        double endM = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < inOrder.size(); i++) {
            Series series = inOrder.get(i);
            for (Reading reading : series.readings()) {
                if (reading.atM() < endM - TOUCHING_M) {
                    throw series.firstRow.error(
                            inOrder.get(i - 1).track.name() + " and " + series.track.name()
                                    + " lie side by side and share their access points; survey one of them, and it holds for both");
                }
                endM = Math.max(endM, reading.atM());
                joined.add(new Reading(endM, reading.value()));
            }
            joined.add(new Reading(endM, Double.NaN));
        }
        return new Readings(joined);
    }

    /** By ascending chainage. */
    private List<Reading> readings() {
        List<Reading> readings = new ArrayList<>();
        (track.direction() > 0 ? byPositionM : byPositionM.descendingMap())
                .forEach((positionM, values) -> readings.add(new Reading(
                        track.chainageM(positionM), values.getCount() == 0 ? Double.NaN : values.getAverage())));
        return readings;
    }

    /** A series that would change nothing is a mistake, most often in the unit. */
    void requireCover() {
        double previousM = Double.NaN;
        boolean hasStretch = false;
        for (var entry : byPositionM.entrySet()) {
            double positionM = entry.getValue().getCount() == 0 ? Double.NaN : entry.getKey();
            if (previousM < track.toM() && positionM > track.fromM()) {
                return;
            }
            hasStretch |= previousM < positionM;
            previousM = positionM;
        }
        throw firstRow.error(
                hasStretch
                        ? "these values all lie off " + track.name() + ", which has radio from "
                                + Words.length(track.fromM()) + " to " + Words.length(track.toM())
                        : "a value at one position covers no track; give one at each end of the stretch");
    }
}
