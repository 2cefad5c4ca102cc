package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Message;

/** One alarm of one train or platform, from when the operator hears of it until it has gone. */
final class Incident {
    final Alarm alarm;
    final Message.Raised first;

    /** The ids of the directives that were given for it, in order. */
    final List<Integer> directives = new ArrayList<>();

    /** The one that listed it last, and when. */
    int zone;

    long listedUs;
    long calmSinceUs = Time.NEVER;
    boolean resetting;

    Incident(Alarm alarm, Message.Raised first, int zone) {
        this.alarm = alarm;
        this.first = first;
        this.zone = zone;
    }

    boolean is(Message.Raised raised, Alarm which) {
        return alarm == which && first.source() == raised.source() && first.platform() == raised.platform();
    }

    boolean canBeReset() {
        return alarm.isIn(Alarm.LATCHING) && calmSinceUs != Time.NEVER && !resetting;
    }
}
