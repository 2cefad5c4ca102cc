package org.railfabric.scenario.fault;

import org.railfabric.chance.Dice;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.railway.truth.AxleCounters;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;

/** What a fault does while it lasts. Each kind of entity looks for the effects that concern it. */
public interface Effect {
    /** What to call a fault of this type, where its keys change what it is. */
    default String title(String type) {
        return type;
    }

    /** Acts on frames as an access point relays them. */
    interface OnFrames extends Effect {
        void act(Transit frame, Dice dice);

        /** Whether it can bring about a telegram with this flaw. */
        default boolean canCause(TelegramAudit.Flaw flaw) {
            return false;
        }
    }

    /** Takes access points out of service. */
    interface OnAccessPoints extends Effect {}

    /** Acts on a train's body. */
    interface OnVehicle extends Effect {
        /** Returns whether it makes a difference at present. */
        boolean impair(Vehicle vehicle);
    }

    /** Noise on the radio's channel, at the level that it has at its source. */
    record Interference(double levelDbm) implements Effect {
        static Interference read(Section fault) {
            return new Interference(fault.quantity("level", Dimension.LEVEL, "-60dBm", "-150dBm", "60dBm"));
        }
    }

    /** Each attempt at a handover takes this long, and this share of them fails. */
    record SlowHandover(long takesUs, double failShare) implements Effect {
        static SlowHandover read(Section fault) {
            return new SlowHandover(fault.timeUs("takes", "2s", "0s", "1min"), fault.share("fails", "0"));
        }
    }

    /** A wayside computer stops. Its standby takes over, if it has one. */
    record Crash(boolean standby) implements Effect {
        @Override
        public String title(String type) {
            return standby ? type + " with standby" : type;
        }
    }

    /** A computer's clock gains this share of the time, or loses it if negative. */
    record ClockDrift(double rate) implements Effect {
        static ClockDrift read(Section fault) {
            return new ClockDrift(fault.quantity("rate", Dimension.SHARE, "0.1%", "-50%", "50%"));
        }
    }

    /** A switch that is thrown does not reach its end position. */
    record StuckSwitch() implements Effect {}

    /** Axle counters show what is not so. */
    record BadCounters(AxleCounters.Health health) implements Effect {}
}
