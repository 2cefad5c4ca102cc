package org.railfabric.actors;

import java.util.List;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.station.Display;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;

/** A station's display. */
final class DisplayRole extends WaysideRole {
    private final Display display = new Display();
    private final boolean trace;
    private List<Message.NextTrain> noted = List.of();

    DisplayRole(Desk desk, boolean trace) {
        super(desk);
        this.trace = trace;
    }

    @Override
    Controller controller() {
        return display;
    }

    @Override
    long act() {
        if (trace && !display.shown().equals(noted)) {
            noted = display.shown();
            int rank = 0;
            for (Message.NextTrain train : noted) {
                desk.observe(new Observation.Announcement(
                        desk.nowUs, desk.member.name(), ++rank, train.trip(), train.call(), train.expectedUs()));
            }
        }
        return super.act();
    }
}
