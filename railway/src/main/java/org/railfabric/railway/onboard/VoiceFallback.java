package org.railfabric.railway.onboard;

import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/**
 * The train's links, and what stands in for them. Once it has stood without radio for long, the control centre reaches
 * it by voice, which carries the same messages until the radio is back.
 */
final class VoiceFallback implements Comms {
    /** Voice has no acknowledgements, so each such period counts as a new session, and orders are said again. */
    private static final long REPEAT_US = 10 * Time.SECOND_US;

    private final Comms radio;
    private final long afterUs;
    private long strandedSinceUs = Time.NEVER;
    private int call;

    VoiceFallback(Comms radio, long afterUs) {
        this.radio = radio;
        this.afterUs = afterUs;
    }

    /** Returns whether voice has just taken over. */
    boolean step(boolean stranded, int responsibleZone, int zoneAtFront, long nowUs) {
        boolean wasInUse = isInUse();
        if (!radio.isSilent(responsibleZone) && !radio.isSilent(zoneAtFront)) {
            strandedSinceUs = Time.NEVER;
            call = 0;
        } else if (wasInUse || (stranded && nowUs - strandedSinceUs >= afterUs)) {
            call = -1 - (int) (nowUs / REPEAT_US);
        } else {
            strandedSinceUs = stranded ? Math.min(strandedSinceUs, nowUs) : Time.NEVER;
        }
        return isInUse() && !wasInUse;
    }

    /** Back to the radio, whether or not that works. */
    void endCall() {
        strandedSinceUs = Time.NEVER;
        call = 0;
    }

    /** Whether {@link #step} has anything to watch over, even if the train is not stranded. */
    boolean isAlert() {
        return strandedSinceUs != Time.NEVER;
    }

    boolean isInUse() {
        return call != 0;
    }

    @Override
    public void connect(int peer) {
        radio.connect(peer);
    }

    @Override
    public void disconnect(int peer) {
        radio.disconnect(peer);
    }

    @Override
    public int session(int peer) {
        return isInUse() ? call : radio.session(peer);
    }

    @Override
    public boolean isSilent(int peer) {
        return !isInUse() && radio.isSilent(peer);
    }

    @Override
    public void send(int peer, Message message) {
        if (isInUse()) {
            radio.speak(peer, message);
        } else {
            radio.send(peer, message);
        }
    }

    @Override
    public void speak(int peer, Message message) {
        radio.speak(peer, message);
    }
}
