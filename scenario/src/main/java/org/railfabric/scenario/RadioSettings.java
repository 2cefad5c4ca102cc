package org.railfabric.scenario;

import static org.railfabric.scenario.file.Dimension.GAIN;
import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.LEVEL;
import static org.railfabric.scenario.file.Dimension.NUMBER;

import java.math.BigDecimal;
import java.util.List;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Time;
import org.railfabric.scenario.file.Section;

/** The keys under {@code radio}. The model chosen gives the default of every other key. */
final class RadioSettings {
    private RadioSettings() {}

    static RadioProfile read(Section radio) {
        boolean ideal = radio.choice("model", "wlan", List.of("wlan", "ideal")).equals("ideal");
        RadioProfile model = ideal ? RadioProfile.ideal() : RadioProfile.wlan();
        RadioProfile profile = new RadioProfile(
                ideal,
                radio.quantity("spacing", LENGTH, written(model.spacingM(), "m"), "20m", "10km"),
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
                        timeUs(radio, "retry_latency", model.latency().retryUs())));
        radio.refuseUnknownKeys();
        if (profile.roaming().minHandoverUs() > profile.roaming().maxHandoverUs()) {
            throw radio.placeOf("handover_min").error("must not be longer than handover_max; set both");
        }
        return profile;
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
