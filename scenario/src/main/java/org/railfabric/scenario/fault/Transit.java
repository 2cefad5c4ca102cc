package org.railfabric.scenario.fault;

/** A frame between a train and the wayside, and all that a fault can do to it. */
public interface Transit {
    long nowUs();

    /** Whether it comes from the train. */
    boolean isUplink();

    /** 0 for the radio that led when the train entered the line, which uses network A; 1 for the other. */
    int radio();

    /** The same for all frames of one train, radio and direction. */
    long link();

    /** Unique to this frame and path. */
    long draw();

    void drop();

    void delay(long byUs);

    /** Delivers it a second time, so much later. */
    void repeat(long afterUs);

    /** Turns over the bit of the telegram that this number picks. */
    void corrupt(long choice);

    /** Also delivers a true telegram that was meant for another receiver, if one has come this way. */
    void insert();

    /** Also delivers a successor to it, signed with the wrong key. */
    void forge();
}
