package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.ObstacleKind;

/** The trains that a zone knows, in order of address. Each is an obstacle to the others. */
final class TrainRegister implements Lookout {
    private final List<TrackedTrain> trains = new ArrayList<>();

    List<TrackedTrain> all() {
        return trains;
    }

    @Nullable
    TrackedTrain find(int address) {
        for (int i = 0; i < trains.size(); i++) {
            if (trains.get(i).address == address) {
                return trains.get(i);
            }
        }
        return null;
    }

    void add(TrackedTrain train) {
        trains.add(train);
        trains.sort(Comparator.comparingInt(each -> each.address));
    }

    void remove(TrackedTrain train) {
        trains.remove(train);
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        Obstacle nearest = known;
        for (int i = 0; i < trains.size(); i++) {
            TrackedTrain other = trains.get(i);
            if (other.address != train.address) {
                double metM = other.claim.firstMetOn(train.route(), fromM);
                nearest = metM < nearest.atM() ? new Obstacle(metM, ObstacleKind.TRAIN, other.address) : nearest;
            }
        }
        return nearest;
    }
}
