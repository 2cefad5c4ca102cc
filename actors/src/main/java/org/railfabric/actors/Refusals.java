package org.railfabric.actors;

import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;

/** Notes that an external device has sent something unusable; not each time, as it may do so in every cycle. */
final class Refusals {
    private static final long EVERY_US = 10 * Time.SECOND_US;

    private final Desk desk;
    private long nextUs;

    Refusals(Desk desk) {
        this.desk = desk;
    }

    void note(int device, String what, RuntimeException problem) {
        if (desk.nowUs >= nextUs) {
            nextUs = desk.nowUs + EVERY_US;
            String reason = problem instanceof IllegalArgumentException && problem.getMessage() != null
                    ? problem.getMessage()
                    : "it is too short, or a field is out of range";
            desk.note(device, EventType.INPUT_REFUSED, what, "by", desk.member.name(), "reason", reason);
        }
    }
}
