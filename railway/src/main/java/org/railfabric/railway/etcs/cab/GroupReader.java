package org.railfabric.railway.etcs.cab;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;

/** Puts the telegrams of a group together into its message. */
public final class GroupReader {
    /** A group's packets. It is {@code whole} if its balises came in order from the first, as they do in its own direction. */
    public record Reading(int group, List<Packet> packets, boolean whole) {}

    private final List<Packet> packets = new ArrayList<>();
    private int group = -1;
    private int next;
    private int counter;
    private boolean whole;
    private boolean consistent;

    /** Null until the last balise, and for a message that changed while the train passed. */
    public @Nullable Reading read(BaliseTelegram telegram) {
        if (telegram.group() != group || telegram.index() != next) {
            packets.clear();
            group = telegram.group();
            counter = BaliseTelegram.FITS_ALL;
            whole = telegram.index() == 0;
            consistent = true;
        }
        if (telegram.counter() != BaliseTelegram.FITS_ALL) {
            consistent &= counter == BaliseTelegram.FITS_ALL || counter == telegram.counter();
            counter = telegram.counter();
        }
        packets.addAll(telegram.packets());
        next = telegram.index() + 1;
        return next == telegram.total() && consistent ? new Reading(group, List.copyOf(packets), whole) : null;
    }
}
