package org.railfabric.actors;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Loss;
import org.railfabric.radio.TrainRadios;
import org.railfabric.railway.Time;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** The faults that can slow one train's handovers, and which of them slowed each radio's latest. */
final class SlowHandovers {
    private final Desk desk;
    private List<Fault> faults;
    private final int[] inForce = {Loss.NO_FAULT, Loss.NO_FAULT};
    private final int[] behindLatest = {Loss.NO_FAULT, Loss.NO_FAULT};

    private SlowHandovers(Desk desk, List<Fault> faults) {
        this.desk = desk;
        this.faults = faults;
    }

    /** Null if there are none. What is known from before the scenario was amended is kept. */
    static @Nullable SlowHandovers of(Desk desk, @Nullable SlowHandovers before) {
        List<Fault> faults = desk.faults(Effect.SlowHandover.class, target -> target.hitsTrain(desk.address));
        if (before != null) {
            before.faults = faults;
            return before;
        }
        return faults.isEmpty() ? null : new SlowHandovers(desk, faults);
    }

    /** Called before the radios advance to an instant. */
    void hinder(TrainRadios radios, int radio, int corridor, double antennaM, long instantUs) {
        int accessPoint =
                desk.scenario.network().corridors().get(corridor).firstAccessPoint() + radios.accessPoint(radio);
        inForce[radio] = Loss.NO_FAULT;
        radios.unhinder(radio);
        for (Fault fault : faults) {
            if (fault.isActive(instantUs)
                    && fault.target().covers(corridor, antennaM)
                    && fault.target().reaches(accessPoint, corridor)) {
                Effect.SlowHandover effect = (Effect.SlowHandover) fault.effect();
                radios.hinder(radio, effect.takesUs(), effect.failShare());
                inForce[radio] = fault.index();
                return;
            }
        }
    }

    /** Called once they have. */
    void noteStart(TrainRadios radios, int radio, long instantUs) {
        if (radios.handoverStartUs(radio) >= instantUs - Time.CYCLE_US) {
            behindLatest[radio] = inForce[radio];
            if (inForce[radio] != Loss.NO_FAULT) {
                desk.totals.feel(inForce[radio]);
            }
        }
    }

    /** Event details. */
    List<Object> explain(int radio) {
        return behindLatest[radio] == Loss.NO_FAULT ? List.of() : List.of("fault", behindLatest[radio]);
    }
}
