package org.railfabric.railway.zone;

/** The authorities sent to one train, as far as needed to tell when it has acknowledged a shortened one. */
final class AuthorityLog {
    private int serial;
    private int shortenedSerial;
    private int acknowledged;
    private double lastLimitM = Double.POSITIVE_INFINITY;
    private long nextDueUs;

    /** Carries on from another zone's numbering. What that zone sent may have been longer than anything here. */
    void takeOver(int lastSerial) {
        serial = lastSerial;
        lastLimitM = Double.POSITIVE_INFINITY;
        nextDueUs = 0;
    }

    boolean isDue(long nowUs) {
        return nowUs >= nextDueUs;
    }

    /** Returns the serial number for a new authority. */
    int issue(double limitM, long nextUs) {
        serial++;
        if (limitM < lastLimitM) {
            shortenedSerial = serial;
        }
        lastLimitM = limitM;
        nextDueUs = nextUs;
        return serial;
    }

    void acknowledge(int obeyed) {
        acknowledged = obeyed;
    }

    /** Whether the train has said that it obeys an authority no longer than the last one sent. */
    boolean isAcknowledged() {
        return acknowledged >= shortenedSerial;
    }

    int serial() {
        return serial;
    }
}
