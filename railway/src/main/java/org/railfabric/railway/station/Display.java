package org.railfabric.railway.station;

import java.util.List;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;

/** A station's display of the next trains. */
public final class Display implements Controller {
    private List<Message.NextTrain> shown = List.of();

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.NextTrains next) {
            shown = next.trains();
        }
    }

    public List<Message.NextTrain> shown() {
        return shown;
    }

    @Override
    public long step(long nowUs) {
        return Time.NEVER;
    }

    @Override
    public void addStateTo(Digest digest) {
        shown.forEach(train -> digest.add(train.trip()).add(train.expectedUs()));
    }
}
