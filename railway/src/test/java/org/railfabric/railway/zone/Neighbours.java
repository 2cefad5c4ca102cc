package org.railfabric.railway.zone;

import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.CYCLE_US;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.SetRoute;

/** Two zone controllers that talk to each other, with the test as their trains and as ATS. */
final class Neighbours {
    final Bench near;
    final Bench far;

    /** Whether what the zones tell each other is lost. */
    boolean losing;

    private final Atlas atlas;

    Neighbours(Atlas atlas) {
        this.atlas = atlas;
        this.near = new Bench(Fixtures.railway(atlas), ZONE);
        this.far = new Bench(Fixtures.railway(atlas), NEXT_ZONE);
    }

    void run(double seconds) {
        for (long us = 0; us < Time.micros(seconds); us += CYCLE_US) {
            carry(near, ZONE, far, NEXT_ZONE);
            carry(far, NEXT_ZONE, near, ZONE);
            near.run(Time.CYCLE_S);
            far.run(Time.CYCLE_S);
        }
    }

    private void carry(Bench sender, int from, Bench receiver, int to) {
        List<Message> messages = sender.wire.collect(to);
        if (!losing) {
            messages.forEach(message -> receiver.receive(from, message));
        }
    }

    /** The zone that sent the train's newest authority. */
    Bench responsibleFor(int train) {
        return Stream.of(near, far)
                .filter(zone ->
                        !zone.wire.sentTo(train, MovementAuthority.class).isEmpty())
                .max(Comparator.comparingInt(zone -> zone.authority(train).serial()))
                .orElseThrow();
    }

    /** Runs a train at 10 m/s as its authority allows, with its whole route asked for. Returns how far it gets. */
    double drive(int train, int route, double fromM, double toM) {
        double frontM = fromM;
        for (int second = 0; second < 300 && frontM < toM; second++) {
            Stream.of(near, far)
                    .forEach(zone -> zone.receive(
                            Bench.ATS,
                            new SetRoute(train, route, atlas.route(route).endM())));
            Bench zone = responsibleFor(train);
            MovementAuthority authority = zone.authority(train);
            double runM = Math.max(0, Math.min(10, Math.min(toM, authority.endM() - 1) - frontM));
            frontM += runM;
            zone.receive(train, Fixtures.report(atlas.route(route), frontM, runM, authority.serial(), false));
            run(1);
        }
        return frontM;
    }
}
