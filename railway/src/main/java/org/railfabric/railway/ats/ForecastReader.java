package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Prospect;

/** A module that acts on each new forecast. Every line's comes in the same cycle, and replaces all that came before. */
abstract class ForecastReader implements Controller {
    private final List<Prospect> prospects = new ArrayList<>();
    private int rounds;

    abstract void act(List<Prospect> forecast, long nowUs);

    @Override
    public void receive(int forecast, Message message, long nowUs) {
        if (message instanceof Message.Forecasts forecasts) {
            prospects.addAll(forecasts.trips());
        }
    }

    @Override
    public long step(long nowUs) {
        if (!prospects.isEmpty()) {
            act(prospects, nowUs);
            prospects.clear();
            rounds++;
        }
        return Time.NEVER;
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(rounds);
    }
}
