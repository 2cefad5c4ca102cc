package org.railfabric.scenario.line;

import java.util.List;
import org.railfabric.radio.Stretch;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.TrackRange;

/**
 * The shape of a line, by chainage.
 *
 * @param stopsM ascending
 * @param gradients rising towards higher chainage is positive
 * @param platformSpeedMs infinite if platforms have no limit of their own
 */
record Alignment(
        List<Double> stopsM,
        Profile speedLimitsMs,
        Profile gradients,
        List<Stretch> surroundings,
        List<TrackRange.Part> tightCurves,
        double platformSpeedMs) {
    double firstStopM() {
        return stopsM.get(0);
    }

    double lengthM() {
        return lastStopM() - firstStopM();
    }

    double lastStopM() {
        return stopsM.get(stopsM.size() - 1);
    }
}
