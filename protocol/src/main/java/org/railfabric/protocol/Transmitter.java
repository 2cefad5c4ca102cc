package org.railfabric.protocol;

/** Carries telegrams away from an endpoint. */
public interface Transmitter {
    /**
     * Copies the first {@code length} bytes onto both paths. The array is reused after the call, so the transmitter
     * may only query the endpoint; any other call throws {@link IllegalStateException}.
     */
    void transmit(int peer, byte[] telegram, int length);
}
