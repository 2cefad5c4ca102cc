package org.railfabric.actors.frame;

import java.util.Arrays;

/** The frames that entities send in one phase, end to end in an array. */
public final class Outbox {

    private final Frame frame = new Frame();
    private byte[] bytes = new byte[0];
    private int length;
    private int sender;
    private long counter;

    /** What is added from now on is this entity's, numbered on from its counter. */
    public Outbox openFor(int address, long firstCounter) {
        sender = address;
        counter = firstCounter;
        return this;
    }

    /** What the entity's counter has come to. */
    public long counter() {
        return counter;
    }

    public long nextCounter() {
        return counter++;
    }

    /** Starts a frame, for the caller to fill and route. The view is good until the next one is added. */
    public Frame add(Frame.Kind kind, int path, long frameCounter, int bodyBytes) {
        return add(kind, path, sender, frameCounter, bodyBytes);
    }

    /** Starts a frame that carries on, or stands for, somebody else's. */
    Frame addFor(Frame original, Frame.Kind kind, int bodyBytes) {
        return add(kind, original.path(), original.sender(), original.counter(), bodyBytes);
    }

    private Frame add(Frame.Kind kind, int path, int frameSender, long frameCounter, int bodyBytes) {
        int frameBytes = Frame.HEADER_BYTES + bodyBytes;
        if (length + frameBytes > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + frameBytes));
        }
        frame.wrap(bytes, length).writeHeader(frameBytes, kind, path, frameSender, frameCounter);
        length += frameBytes;
        return frame;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
    }
}
