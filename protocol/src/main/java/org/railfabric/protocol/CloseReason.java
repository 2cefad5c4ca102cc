package org.railfabric.protocol;

/** Why a session ended, or why a handshake did not lead to one. */
public enum CloseReason {
    /** This side called {@link Endpoint#disconnect}. */
    DISCONNECTED,
    /** The peer sent a close telegram. */
    CLOSED_BY_PEER,
    /** Nothing was accepted for the session timeout. */
    TIMEOUT,
    /** A command found the buffer of unacknowledged commands full. */
    COMMAND_OVERFLOW,
    /** The peer was heard, but left a command unacknowledged for twice the session timeout. */
    COMMAND_TIMEOUT,
    /** The peer completed a new handshake, as it does after a restart. */
    REPLACED,
    /** The peer answered our connect with another protocol version. No session opened. */
    PROTOCOL_MISMATCH,
    /** The peer answered our connect with another atlas version. No session opened. */
    ATLAS_MISMATCH
}
