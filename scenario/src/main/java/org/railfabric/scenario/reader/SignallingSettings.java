package org.railfabric.scenario.reader;

import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.SHARE;
import static org.railfabric.scenario.file.Dimension.SPEED;

import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.onboard.Driver;
import org.railfabric.railway.onboard.Odometry;
import org.railfabric.railway.operation.Detection;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Section;

/** The keys under {@code signalling}. */
final class SignallingSettings {

    final Signalling design;
    final SystemChoice system;
    final Detection detection;

    /** @param recoveryTime the default of {@code restricted_after} */
    SignallingSettings(Section section, String recoveryTime) {
        system = new SystemChoice(section);
        design = new Signalling(
                section.timeUs("report_period", "400ms", "200ms", "10s"),
                section.timeUs("radio_timeout", "3s", "400ms", "2min"),
                section.timeUs("session_timeout", "10s", "2s", "10min"),
                section.timeUs("max_age", "2s", "600ms", "1min"),
                section.timeUs("key_interval", "10min", "1s", "1d"),
                section.quantity("protection", LENGTH, "25m", "15m", "500m"),
                section.quantity("overspeed_tolerance", SPEED, "5km/h", "1km/h", "10km/h"),
                section.quantity("odometry_error", SHARE, "2%", "0", "10%"),
                section.quantity("balise_accuracy", LENGTH, "5cm", "1mm", "1m"),
                section.quantity("position_limit", LENGTH, "30m", "1m", "500m"),
                section.quantity("rollback", LENGTH, "2m", "0.5m", "20m"),
                section.quantity("stopping_window", LENGTH, "0.3m", "0.1m", "10m"),
                section.timeUs("brake_release", "3s", "0s", "1h"),
                section.timeUs("switch_throw", "4s", "200ms", "2min"),
                section.timeUs("door_travel", "3s", "200ms", "30s"),
                section.quantity("section_length", LENGTH, "400m", "50m", "10km"),
                section.timeUs("restricted_after", recoveryTime, "5s", "1d"),
                section.quantity("restricted_speed", SPEED, "25km/h", "5km/h", "60km/h"));
        system.readAreas(section);
        detection = new Detection(section.flag("length_check", false), section.flag("sequential_release", false));
        section.refuseUnknownKeys();
        requireConsistent(design, section);
    }

    private static void requireConsistent(Signalling design, Section section) {
        if (design.reportPeriodUs() % Time.CYCLE_US != 0) {
            throw section.placeOf("report_period")
                    .error("must be a whole number of 200ms cycles, such as 400ms or 600ms");
        }
        if (design.radioTimeoutUs() <= design.reportPeriodUs()) {
            throw section.placeOf("radio_timeout")
                    .error("must be longer than report_period, or trains would brake between two authorities");
        }
        double stopErrorM =
                2 * design.baliseAccuracyM() + design.odometryError() * Odometry.LAST_BALISE_M + Driver.ARRIVED_M;
        if (design.stoppingWindowM() < stopErrorM) {
            throw section.placeOf("stopping_window")
                    .error(
                            "must be at least " + Words.length(stopErrorM)
                                    + " with this balise_accuracy and odometry_error, or no train could be sure enough to open its doors");
        }
        if (design.positionLimitM() < design.widestIntervalM()) {
            throw section.placeOf("position_limit")
                    .error("must be at least " + Words.length(design.widestIntervalM())
                            + " with this odometry_error, or trains would lose their position between two balises");
        }
    }
}
