package org.railfabric.railway.telegram;

/** How a train that reports stands with the wayside. */
public enum TrainStatus {
    /** It is not on the line yet, and asks for this place. */
    ENTERING,
    SUPERVISED,
    /** It has stopped for lack of an authority, and any zone may take it up. */
    ADRIFT,
    /** It had lost its position, and has not moved since it was given a new one. */
    RELOCATED
}
