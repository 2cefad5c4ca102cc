package org.railfabric.scenario.reader;

import static org.railfabric.scenario.file.Dimension.GAIN;
import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.LEVEL;
import static org.railfabric.scenario.file.Dimension.NUMBER;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.radio.SurveyFile;

/** The keys under {@code radio}. The model chosen gives the default of every other key. */
final class RadioSettings {
    private static final String NO_SURVEY = "none";
    private static final int MOST_FRAMES_PER_S = 10_000_000;

    private final Section section;
    private final RadioProfile profile;
    private final String band;
    private final Inputs.@Nullable Input survey;

    RadioSettings(Section radio, String usualModel, Inputs inputs) {
        String model = radio.choice("model", usualModel, List.of("wlan", "lte", "gsm-r", "ideal"));
        section = radio;
        profile = profile(radio, model(model));
        survey = radio.says("survey", NO_SURVEY, NO_SURVEY)
                ? null
                : inputs.take(radio, "survey", "survey.csv", Documents::bytesOf);
        band = radio.choice("band", bandOf(model), Effect.Interference.BANDS);
        radio.refuseUnknownKeys();
        if (profile.roaming().minHandoverUs() > profile.roaming().maxHandoverUs()) {
            throw radio.placeOf("handover_min").error("must not be longer than handover_max; set both");
        }
    }

    private static String bandOf(String model) {
        return switch (model) {
            case "lte" -> "1.8GHz";
            case "gsm-r" -> "900MHz";
            default -> "2.4GHz";
        };
    }

    String band() {
        return band;
    }

    RadioProfile profile() {
        return profile;
    }

    /** The network with the survey, if there is one, laid over its modelled radio. */
    Network surveyed(Network network, Remarks remarks) {
        return survey == null ? network : SurveyFile.layOver(network, survey, remarks);
    }

    /** For a scenario that is written out with no copies of its inputs beside it. */
    void pointAtOriginalSurvey() {
        if (survey != null) {
            section.useInstead("survey", Path.of(survey.name()).toAbsolutePath().toString());
        }
    }

    private static RadioProfile model(String name) {
        return switch (name) {
            case "lte" -> RadioProfile.lte();
            case "gsm-r" -> RadioProfile.gsmR();
            case "ideal" -> RadioProfile.ideal();
            default -> RadioProfile.wlan();
        };
    }

    private static RadioProfile profile(Section radio, RadioProfile model) {
        return new RadioProfile(
                model.isIdeal(),
                radio.quantity("spacing", LENGTH, written(model.spacingM(), "m"), "20m", "50km"),
                (int) radio.integer("radios", (long) model.radios(), 1, 2),
                radio.share("loss", written(model.loss(), "")),
                signal(radio, model.signal()),
                roaming(radio, model.roaming()),
                new RadioProfile.Bursts(
                        radio.share("burst_loss", written(model.bursts().loss(), "")),
                        timeUs(radio, "burst", model.bursts().meanUs())),
                new RadioProfile.Latency(
                        timeUs(radio, "latency", model.latency().baseUs()),
                        timeUs(radio, "latency_tail", model.latency().tailUs()),
                        timeUs(radio, "latency_per_train", model.latency().perTrainUs()),
                        timeUs(radio, "retry_latency", model.latency().retryUs())),
                propagation(radio, model.propagation()),
                timeUs(radio, "connect_max", model.connectMaxUs()),
                load(radio, model.load()));
    }

    private static RadioProfile.Propagation propagation(Section radio, RadioProfile.Propagation model) {
        return new RadioProfile.Propagation(
                radio.quantity("first_metre_loss", GAIN, written(model.firstMetreDb(), "dB"), "0dB", "100dB"),
                radio.quantity("breakpoint", LENGTH, written(model.breakpointM(), "m"), "10m", "50km"),
                radio.quantity("shadowing_distance", LENGTH, written(model.shadowingM(), "m"), "1m", "10km"));
    }

    private static RadioProfile.Load load(Section radio, RadioProfile.Load model) {
        return new RadioProfile.Load(
                (int) radio.integer("capacity", (long) model.capacityPerS(), 1, MOST_FRAMES_PER_S),
                (int) radio.integer("queue", (long) model.queueFrames(), 1, 10_000),
                (int) radio.integer("background", (long) model.backgroundPerS(), 0, MOST_FRAMES_PER_S));
    }

    private static RadioProfile.Signal signal(Section radio, RadioProfile.Signal model) {
        return new RadioProfile.Signal(
                radio.quantity("power", LEVEL, written(model.powerDbm(), "dBm"), "-50dBm", "80dBm"),
                radio.quantity("noise", LEVEL, written(model.noiseDbm(), "dBm"), "-150dBm", "0dBm"),
                radio.quantity("tunnel_exponent", NUMBER, written(model.tunnelExponent(), ""), "0", "10"),
                radio.quantity("curve_exponent", NUMBER, written(model.curveExponent(), ""), "0", "10"),
                radio.quantity("open_exponent", NUMBER, written(model.openExponent(), ""), "0", "10"),
                radio.quantity("shadowing", GAIN, written(model.shadowingDb(), "dB"), "0dB", "30dB"),
                radio.quantity("train_loss", GAIN, written(model.trainLossDb(), "dB"), "0dB", "100dB"),
                radio.quantity("rician_k", GAIN, written(model.ricianKDb(), "dB"), "-40dB", "30dB"),
                (int) radio.integer("retries", (long) model.retries(), 0, 20));
    }

    private static RadioProfile.Roaming roaming(Section radio, RadioProfile.Roaming model) {
        return new RadioProfile.Roaming(
                radio.quantity("hysteresis", GAIN, written(model.hysteresisDb(), "dB"), "0dB", "50dB"),
                timeUs(radio, "time_to_trigger", model.timeToTriggerUs()),
                timeUs(radio, "handover_min", model.minHandoverUs()),
                timeUs(radio, "handover_max", model.maxHandoverUs()),
                radio.share("handover_fails", written(model.failShare(), "")));
    }

    private static long timeUs(Section radio, String key, long byDefaultUs) {
        return radio.timeUs(key, written(byDefaultUs / (double) Time.MILLISECOND_US, "ms"), "0ms", "1min");
    }

    private static String written(double value, String unit) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + unit;
    }
}
