package org.railfabric.radio;

/** A profile and the tables worked out from it. Immutable and thread-safe; a run needs one. */
public final class RadioModel {
    private final RadioProfile profile;
    private final RicianFading fading;
    private final BurstChain burstChain;

    public RadioModel(RadioProfile profile) {
        this.profile = profile;
        this.fading = new RicianFading(profile.signal().ricianKDb());
        this.burstChain = new BurstChain(profile.bursts());
    }

    public RadioProfile profile() {
        return profile;
    }

    RicianFading fading() {
        return fading;
    }

    BurstChain burstChain() {
        return burstChain;
    }
}
