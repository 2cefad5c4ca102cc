package org.railfabric.railway.etcs.cab;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.etcs.Signal;

/** What the onboard computer and the driver can learn of the trackside in one cycle. */
public interface Senses extends Lapse.Present {
    /** A telegram, how far the train has run since, and by how much more than usual that place may be wrong. */
    record Passing(byte[] telegram, double sinceM, double doubtM) {}

    /** A signal as the driver sees it. */
    enum Light {
        UNSEEN,
        STOP,
        PROCEED
    }

    /** What the receiver makes of its satellites. Too many bad signals look sound. */
    enum Integrity implements Labelled {
        NO_FIX,
        UNCHECKED,
        DETECTED,
        EXCLUDED,
        SOUND;

        public boolean isUsable() {
            return this == EXCLUDED || this == SOUND;
        }
    }

    /** A position along the route, and how far the train has run since. */
    record Fix(double atM, double sinceM) {}

    /** The fixes of one cycle. */
    record Reception(Integrity integrity, List<Fix> fixes) {}

    List<Passing> passings();

    /** Null unless the train is on a loop. */
    byte @Nullable [] loop();

    Light lightOf(Signal signal);

    Reception reception();

    /** How much further on the train's map has each virtual balise than the trackside does. */
    double mapShiftM();
}
