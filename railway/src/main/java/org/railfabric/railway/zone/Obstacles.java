package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.ObstacleKind;

/** Finds how far a train may have track in this zone. */
final class Obstacles {
    private final List<Lookout> lookouts;

    /** These are asked last, and apart: they seldom have anything, and a call through the list costs more than saying so. */
    private final StationProtection stations;

    private final Closures closures;

    Obstacles(List<Lookout> lookouts, StationProtection stations, Closures closures) {
        this.closures = closures;
        this.stations = stations;
        this.lookouts = new ArrayList<>(lookouts);
    }

    /** A train that has overrun its claim gains nothing by it: the search then starts where the claim ends. */
    Obstacle nearestAhead(TrackedTrain train) {
        return nearest(train, Math.min(train.claim.frontM(), train.claim.endM()));
    }

    /** The nearest obstacle beyond a position: at the latest, the end of this zone or of what the train can use. */
    Obstacle nearest(TrackedTrain train, double fromM) {
        Route.Span territory = train.territory();
        boolean lastZone = train.span == train.route().spans().size() - 1;
        Obstacle nearest = new Obstacle(territory.toM(), lastZone ? ObstacleKind.BUFFER_STOP : ObstacleKind.ZONE_BORDER)
                .orNearer(train.wantedM, ObstacleKind.NONE);
        double startM = Math.max(fromM, territory.fromM());
        for (int i = 0; i < lookouts.size() && startM < nearest.atM(); i++) {
            nearest = lookouts.get(i).nearest(train, startM, nearest);
        }
        nearest = startM < nearest.atM() ? stations.nearest(train, startM, nearest) : nearest;
        return train.isGuest() ? closures.nearestForGuest(train, startM, nearest) : nearest;
    }

    void forget(Lookout lookout) {
        lookouts.remove(lookout);
    }
}
