package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trains that a zone knows, in order of address. */
final class TrainRegister {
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
}
