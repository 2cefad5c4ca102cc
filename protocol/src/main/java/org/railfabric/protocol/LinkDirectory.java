package org.railfabric.protocol;

import org.jspecify.annotations.Nullable;

/** Whom an endpoint may talk to, and how. It is asked when a link is made, and the link keeps the answers. */
public interface LinkDirectory {
    /** The secret of at least 16 bytes that this endpoint shares with that peer alone, or null for a stranger. */
    byte @Nullable [] keyFor(int peer);

    /** The settings for a peer that has a key. */
    LinkSettings settingsFor(int peer);
}
