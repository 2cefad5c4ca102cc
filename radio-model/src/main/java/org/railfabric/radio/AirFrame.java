package org.railfabric.radio;

/** One frame between one radio of a train and an access point, in either direction. It may be set again for the next. */
public final class AirFrame {
    private long nowUs;
    private int train;
    private int radio;
    private boolean uplink;
    private int track;
    private double antennaM;
    private double otherEndM;
    private double signalDbm;
    private boolean handingOver;
    private long draw;

    /**
     * Describes a frame.
     *
     * @param track trains shadow each other only when this is equal
     * @param otherEndM the end of the train away from this antenna
     * @param signalDbm the mean signal at the antenna, before fading and before any train in between
     * @param draw a well-mixed number unique to this frame and path; all its luck follows from this, so one train's
     *     traffic never shifts another's draws
     */
    public AirFrame set(
            long nowUs,
            int train,
            int radio,
            boolean uplink,
            int track,
            double antennaM,
            double otherEndM,
            double signalDbm,
            boolean handingOver,
            long draw) {
        this.nowUs = nowUs;
        this.train = train;
        this.radio = radio;
        this.uplink = uplink;
        this.track = track;
        this.antennaM = antennaM;
        this.otherEndM = otherEndM;
        this.signalDbm = signalDbm;
        this.handingOver = handingOver;
        this.draw = draw;
        return this;
    }

    long nowUs() {
        return nowUs;
    }

    public int train() {
        return train;
    }

    int radio() {
        return radio;
    }

    boolean uplink() {
        return uplink;
    }

    int track() {
        return track;
    }

    public double antennaM() {
        return antennaM;
    }

    double otherEndM() {
        return otherEndM;
    }

    double signalDbm() {
        return signalDbm;
    }

    boolean handingOver() {
        return handingOver;
    }

    long draw() {
        return draw;
    }
}
