package org.railfabric.railway.truth;

import java.util.List;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.crossing.Approach.Stage;
import org.railfabric.railway.operation.Side;

/** A fact about the physical world, on its way to the monitor or to another body. No fault can touch it. */
public sealed interface Truth {
    /**
     * Where a train is, and what it takes to be its own.
     *
     * @param legs the ids of those under it, from rear to front
     * @param rearM along the first of them
     * @param frontM along the last of them
     * @param route that of its authority, or {@link #NO_AUTHORITY}
     * @param protectedM the end of protection, along that route
     * @param partner the address of a train that it is coupling to or parting from; negative if there is none
     * @param powerW at the wheel; negative for what it offers to the supply
     */
    record TrainBody(
            List<Integer> legs,
            double rearM,
            double frontM,
            double speedMs,
            boolean doorsOpen,
            boolean hitBuffer,
            int route,
            double protectedM,
            Side doorSide,
            int partner,
            double powerW)
            implements Truth {
        public static final int NO_AUTHORITY = -1;
    }

    record SwitchLie(int turnout, Lie lie) implements Truth {}

    /** Wheels are about to meet this switch, and need to know how it lies. */
    record SwitchApproach(int turnout) implements Truth {}

    /** A train's first axle has entered one of a zone's sections, or its last has left. */
    record Axles(int section, boolean entered) implements Truth {}

    record PlatformDoorState(int platform, boolean open) implements Truth {}

    /** A zone to each train on its track, in each cycle that its traction supply is off. */
    record NoSupply() implements Truth {}

    /** A train's coupler faces the one ahead, and needs to know where that is. */
    record Approach() implements Truth {}

    /** The answer: where its rear is, whether it may be coupled to, and whether it has traction. */
    record Tail(int leg, double atM, boolean offered, boolean powered) implements Truth {}

    record Coupled() implements Truth {}

    /** To the leading unit: it is by itself again, here and at this call. */
    record Uncoupled(int route, double frontM, int call) implements Truth {}

    /** A train nears the signal of this balise group, or is on its loop. */
    record SignalApproach(int route, int group) implements Truth {}

    /** What something beside the track shows a train. */
    sealed interface Shown extends Truth {}

    /** What the signal of a group shows, and the telegram that its lineside unit has selected. */
    record Aspect(int group, boolean proceed, byte[] telegram) implements Shown {}

    /** A train to a level crossing: how far it has come. */
    record Treadle(Stage stage, boolean delayed) implements Truth {}

    /** A crossing's signal for each direction, and when its barriers are down. */
    record CrossingSignal(int crossing, boolean ascending, boolean descending, long securedUs) implements Shown {}

    record Road(int crossing, boolean secured) implements Truth {}
}
