package org.railfabric.railway.zone;

/** Knows one kind of obstacle. A new kind is a new lookout, added to the zone controller's list. */
interface Lookout {
    /** The nearest obstacle of this kind beyond {@code fromM} on the train's route, or {@code known} if that is nearer. */
    Obstacle nearest(TrackedTrain train, double fromM, Obstacle known);
}
