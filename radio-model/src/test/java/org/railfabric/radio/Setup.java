package org.railfabric.radio;

import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Latency;
import org.railfabric.radio.RadioProfile.Roaming;
import org.railfabric.radio.RadioProfile.Signal;

/** A profile with a few values changed, and a corridor that uses it. */
final class Setup {
    private final boolean ideal;
    private double spacingM;
    private int radios;
    private double loss;
    private Signal signal;
    private Roaming roaming;
    private Bursts bursts;
    private Latency latency;
    private final RadioProfile.Propagation propagation;
    private final long connectMaxUs;
    private RadioProfile.Load load;

    private Setup(RadioProfile profile) {
        ideal = profile.isIdeal();
        spacingM = profile.spacingM();
        radios = profile.radios();
        loss = profile.loss();
        signal = profile.signal();
        roaming = profile.roaming();
        bursts = profile.bursts();
        latency = profile.latency();
        propagation = profile.propagation();
        connectMaxUs = profile.connectMaxUs();
        load = profile.load();
    }

    static Setup lte() {
        return new Setup(RadioProfile.lte());
    }

    static Setup gsmR() {
        return new Setup(RadioProfile.gsmR());
    }

    static Setup wlan() {
        return new Setup(RadioProfile.wlan());
    }

    static Setup ideal() {
        return new Setup(RadioProfile.ideal());
    }

    Setup spacingM(double value) {
        spacingM = value;
        return this;
    }

    Setup radios(int value) {
        radios = value;
        return this;
    }

    Setup loss(double value) {
        loss = value;
        return this;
    }

    Setup with(Signal value) {
        signal = value;
        return this;
    }

    Setup with(Roaming value) {
        roaming = value;
        return this;
    }

    Setup with(Bursts value) {
        bursts = value;
        return this;
    }

    Setup with(Latency value) {
        latency = value;
        return this;
    }

    Setup with(RadioProfile.Load value) {
        load = value;
        return this;
    }

    /** Round figures for working by hand: 20 dBm, and exponents of 1.5 in tunnel, 4 in curves and 3 in the open. */
    Setup plainSignal(double shadowingDb) {
        return with(new Signal(20, -90, 1.5, 4, 3, shadowingDb, 0, 6, 3));
    }

    RadioModel model() {
        return new RadioModel(new RadioProfile(
                ideal, spacingM, radios, loss, signal, roaming, bursts, latency, propagation, connectMaxUs, load));
    }

    Corridor corridor(double lengthM, Surroundings surroundings) {
        return new Corridor(model(), Dice.of(1, "corridor"), 0, lengthM, List.of(new Stretch(0, surroundings)));
    }

    Corridor tunnel(double lengthM) {
        return corridor(lengthM, Surroundings.TUNNEL);
    }
}
