package org.railfabric.radio;

/** What became of a frame: it arrived, or why it did not. */
public enum Fate {
    DELIVERED,
    HANDOVER,
    WEAK_SIGNAL,
    BURST,
    RANDOM_LOSS,
    /** Lost at the rate that a survey gives for the place. */
    SURVEYED_LOSS,
    /** The access point's queue was full. */
    OVERLOAD,
    /** It would have arrived but for a source of interference. */
    INTERFERENCE
}
