package org.railfabric.actors;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** Whether a wayside controller's computer runs. A hot standby mirrors its state and sessions, and needs only a moment. */
final class Computer {
    private static final long TAKEOVER_US = Time.SECOND_US;
    private static final int CHANNELS = 3;

    private final Desk desk;
    private final @Nullable Spares channels;
    private List<Fault> crashes = List.of();
    private List<Fault> channelFailures = List.of();
    private boolean stale;
    private boolean tookOverStale;
    private boolean takingOver;
    private long downSinceUs = Time.NEVER;

    Computer(Desk desk) {
        this.desk = desk;
        this.channels = isZone()
                ? Spares.of(
                        desk,
                        "zone_channel",
                        desk.scenario.railway().operation().reliability().zoneChannel(),
                        CHANNELS)
                : null;
        reviewFaults();
    }

    void reviewFaults() {
        crashes = desk.faults(fault -> fault.crashes(desk.member));
        channelFailures = desk.faults(Effect.ChannelFailure.class, target -> isZone() && target.hitsZone(desk.address));
    }

    private boolean isZone() {
        return desk.member.kind() == Roster.Kind.ZONE;
    }

    /** A zone controller votes two out of three. */
    private boolean hasLostMajority() {
        int failed = channels == null ? 0 : channels.update();
        for (int i = 0; i < channelFailures.size(); i++) {
            Fault failure = channelFailures.get(i);
            if (failure.isActive(desk.nowUs)) {
                desk.totals.feel(failure.index());
                failed += ((Effect.ChannelFailure) failure.effect()).channels();
            }
        }
        return failed > 1;
    }

    void update() {
        if (channels == null && crashes.isEmpty() && channelFailures.isEmpty()) {
            return;
        }
        int failed = hasLostMajority() ? 2 : 0;
        boolean wasDown = isDown();
        boolean wasTakingOver = takingOver;
        takingOver = false;
        for (int i = 0; i < crashes.size(); i++) {
            Fault crash = crashes.get(i);
            if (crash.isWithdrawn()) {
                continue;
            }
            long sinceUs = desk.nowUs - Time.roundUp(crash.startUs(), Time.CYCLE_US);
            boolean standby = ((Effect.Crash) crash.effect()).standby();
            // However short, a crash is a crash.
            if (sinceUs == 0 || crash.isActive(desk.nowUs)) {
                desk.totals.feel(crash.index());
                failed += standby ? 1 : 2;
            }
            stale |= sinceUs == 0 && ((Effect.Crash) crash.effect()).stale();
            takingOver |= standby && sinceUs >= 0 && sinceUs < TAKEOVER_US;
        }
        downSinceUs = failed >= 2 ? Math.min(downSinceUs, desk.nowUs) : Time.NEVER;
        if (isDown() && isZone()) {
            desk.totals.add(Totals.Count.ZONE_DOWN_US, Time.CYCLE_US);
            desk.totals.add(Totals.Count.ZONE_OUTAGES, wasDown ? 0 : 1);
        }
        tookOverStale = stale && !takingOver && !isDown();
        stale &= takingOver;
        if (wasTakingOver && !takingOver && !isDown()) {
            desk.note(desk.address, EventType.STANDBY_TAKEOVER, "crash");
        }
    }

    /** Whether, in this cycle, a standby has taken over whose copy of the state is not whole. */
    boolean tookOverStale() {
        return tookOverStale;
    }

    boolean isTakingOver() {
        return takingOver;
    }

    /** With no standby left: it had none, or that has failed too. */
    boolean isDown() {
        return downSinceUs != Time.NEVER;
    }

    boolean hasBeenDownFor(long durationUs) {
        return isDown() && desk.nowUs - downSinceUs >= durationUs;
    }

    long nextChangeUs() {
        if (takingOver || isDown()) {
            return desk.nowUs + Time.CYCLE_US;
        }
        long faultUs =
                Math.min(Fault.nextChangeUs(crashes, desk.nowUs), Fault.nextChangeUs(channelFailures, desk.nowUs));
        return channels == null ? faultUs : Math.min(faultUs, channels.nextChangeUs());
    }
}
