package org.railfabric.railway.zone;

import java.util.List;
import org.railfabric.railway.telegram.Message;

/** What a signalling system makes of the track that a zone keeps for its trains. */
public interface Lineside {
    /** Called whenever the zone steps. Another zone answers for the {@code guests}. */
    void show(List<Message.Clearance> own, List<Message.Clearance> guests, long nowUs);
}
