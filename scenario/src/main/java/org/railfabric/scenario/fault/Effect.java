package org.railfabric.scenario.fault;

import org.railfabric.railway.truth.Defects;

/** What a fault does while it lasts. */
public interface Effect {
    /** Acts on frames in the air. */
    interface OnFrames extends Effect {
        /**
         * Whether a frame in this direction, on this radio, is lost.
         *
         * @param radio 0 for the one that led when the train entered the line, 1 for the other
         */
        boolean blocks(boolean uplink, int radio);
    }

    /** Takes access points out of service. */
    interface OnAccessPoints extends Effect {}

    /** Acts on a train's body. */
    interface OnVehicle extends Effect {
        void impair(Defects defects);
    }
}
