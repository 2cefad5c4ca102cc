package org.railfabric.railway.zone;

import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/** Something that a train must not reach, and where it lies along the train's route. */
record Obstacle(double atM, ObstacleKind kind, int train) {
    Obstacle(double atM, ObstacleKind kind) {
        this(atM, kind, Message.NO_TRAIN);
    }

    Obstacle orNearer(double otherM, ObstacleKind otherKind) {
        return otherM < atM ? new Obstacle(otherM, otherKind) : this;
    }
}
