package org.railfabric.scenario.fault;

import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.truth.AxleCounters;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.Network;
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

        default boolean actsOffTheLine() {
            return false;
        }
    }

    /** The operator keys it in. */
    interface Order extends Effect {
        List<Directive> directives(Fault order);

        /** For how long after its end {@link #aftermath} stands. */
        default long aftermathUs() {
            return 0;
        }

        default List<Directive> aftermath(Fault order) {
            return List.of();
        }
    }

    /** Noise on the radio's channel, at the level that it has at its source. */
    record Interference(double levelDbm) implements Effect {
        public static final List<String> BANDS = List.of("900MHz", "1.8GHz", "2.4GHz", "5.8GHz");

        /** How much weaker a receiver hears noise from another band. It is this project's own figure. */
        private static final double REJECTION_DB = 60;

        static Interference read(Section fault, Network network) {
            double levelDbm = fault.quantity("level", Dimension.LEVEL, "-60dBm", "-150dBm", "60dBm");
            boolean inBand =
                    !fault.has("band") || fault.choice("band", null, BANDS).equals(network.band());
            return new Interference(inBand ? levelDbm : levelDbm - REJECTION_DB);
        }
    }

    /** Each attempt at a handover takes this long, and this share of them fails. */
    record SlowHandover(long takesUs, double failShare) implements Effect {
        static SlowHandover read(Section fault) {
            return new SlowHandover(fault.timeUs("takes", "2s", "0s", "1min"), fault.share("fails", "0"));
        }
    }

    /** Some of a zone controller's three channels fail. It needs two. */
    record ChannelFailure(int channels) implements Effect {
        static ChannelFailure read(Section fault) {
            return new ChannelFailure((int) fault.integer("channels", 1L, 1, 3));
        }
    }

    /** A wayside computer stops. Its standby takes over, if it has one; one that is {@code stale} lacks the state of the junctions. */
    record Crash(boolean standby, boolean stale) implements Effect {
        static Crash ofZone(Section fault) {
            Crash crash = new Crash(fault.flag("standby", false), fault.has("stale") && fault.flag("stale", false));
            if (crash.stale && !crash.standby) {
                throw fault.placeOf("stale").error("only a standby can be stale; add 'standby: true'");
            }
            return crash;
        }

        @Override
        public String title(String type) {
            return standby ? type + (stale ? " with a stale standby" : " with standby") : type;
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
