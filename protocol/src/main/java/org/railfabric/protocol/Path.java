package org.railfabric.protocol;

/** One of the two routes through the network that every telegram takes. */
public enum Path {
    A,
    B
}
