package org.railfabric.railway;

import java.util.Locale;

/** An enum whose constants appear in output files, in lower case. */
public interface Labelled {
    String name();

    default String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
