package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Antennas;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.Transmitter;
import org.railfabric.radio.Outages;
import org.railfabric.radio.TrainRadios;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.truth.Footprint;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/**
 * A train's radios. They roam one cycle ahead of the train, so that the wayside can be told in time where they will
 * be, and both directions of a link meet the same handover.
 */
final class TrainRadio implements Transmitter {
    /** The row of access points that one antenna is beside, and which of them are down. */
    private static final class Row implements Outages {
        final Desk desk;
        final int index;
        final Network.Coverage coverage;
        final List<Fault> outages;

        Row(Desk desk, int index) {
            this.desk = desk;
            this.index = index;
            this.coverage = desk.scenario.network().corridors().get(index);
            this.outages = desk.faults(Effect.OnAccessPoints.class, target -> true);
        }

        Outages outages() {
            return outages.isEmpty() ? Outages.NONE : this;
        }

        @Override
        public boolean isDown(int accessPoint, long nowUs) {
            for (int i = 0; i < outages.size(); i++) {
                Fault fault = outages.get(i);
                if (fault.isActive(nowUs)
                        && fault.target().reaches(coverage.firstAccessPoint() + accessPoint, index)
                        && fault.target().covers(index, coverage.corridor().accessPointM(accessPoint))) {
                    desk.totals.feel(fault.index());
                    return true;
                }
            }
            return false;
        }
    }

    private final Desk desk;
    private final Vehicle vehicle;
    private final TrainRadios radios;
    private final Antennas antennas;
    private final Row[] rows;
    private final boolean unfitted;
    private final boolean meetsUnequippedZones;
    private boolean switchedOff;
    private @Nullable SlowHandovers slow;

    TrainRadio(Desk desk, Vehicle vehicle) {
        this.desk = desk;
        this.vehicle = vehicle;
        Railway railway = desk.scenario.railway();
        this.unfitted = !railway.system().needsRadio()
                || !railway.operation().fleet().stockOf(desk.address).equipped();
        this.meetsUnequippedZones = railway.system().movingBlock() != SignallingSystem.Extent.EVERYWHERE;
        Row row = new Row(desk, vehicle.footprint().frontLeg().edge().siting().corridor());
        this.radios = new TrainRadios(row.coverage.corridor(), desk.dice("radios"));
        this.rows = new Row[desk.scenario.network().radio().radios()];
        this.antennas = new Antennas(rows.length);
        Arrays.fill(rows, row);
        this.slow = SlowHandovers.of(desk, null);
        roamTo(Time.roundUp(desk.member.startUs(), Time.CYCLE_US));
    }

    void reviewFaults() {
        Arrays.setAll(rows, radio -> new Row(desk, rows[radio].index));
        slow = SlowHandovers.of(desk, slow);
    }

    @Override
    public void transmit(int peer, byte[] telegram, int length) {
        desk.tapSent(peer, telegram, length);
        if (usesRails(peer)) {
            Backbone.postByRails(desk, peer, telegram, length);
            return;
        }
        desk.totals.add(Totals.Count.RADIO_TELEGRAMS, 1);
        TelegramFrame.postByAir(desk.outbox(), peer, telegram, length, desk.nowUs, antennas);
    }

    void switchOff(boolean off) {
        switchedOff = off;
    }

    /** Without CBTC on board or beside the track, word passes by signals and track circuits, which no radio fault reaches. */
    private boolean usesRails(int peer) {
        if (unfitted || !(switchedOff || meetsUnequippedZones)) {
            return unfitted;
        }
        Roster.Kind kind = desk.scenario.roster().get(peer).kind();
        int zone = kind == Roster.Kind.ZONE
                ? peer
                : vehicle.footprint().frontLeg().edge().zone();
        return kind != Roster.Kind.RADIO_BLOCK_CENTRE
                && (switchedOff || !desk.scenario.railway().system().hasMovingBlock(zone));
    }

    void roamAhead() {
        if (!unfitted) {
            roamTo(desk.nowUs + Time.CYCLE_US);
        }
    }

    void announceTo(int peer) {
        if (!usesRails(peer)) {
            antennas.post(desk.outbox()).routeTo(peer, desk.nowUs);
        }
    }

    /** The head's first. */
    List<Telemetry.Antenna> antennas() {
        List<Telemetry.Antenna> all = new ArrayList<>(rows.length);
        for (int radio = 0; radio < rows.length && !unfitted; radio++) {
            all.add(new Telemetry.Antenna(
                    rows[radio].coverage.firstAccessPoint() + radios.accessPoint(radio),
                    radios.signalDbm(radio),
                    radios.isHandingOver(radio)));
        }
        return all;
    }

    private void roamTo(long instantUs) {
        Footprint body = vehicle.footprint();
        boolean reversed = vehicle.isReversed();
        Edge head = (reversed ? body.rearLeg() : body.frontLeg()).edge();
        Edge tail = (reversed ? body.frontLeg() : body.rearLeg()).edge();
        double headM = head.chainageM(reversed ? body.rearOffsetM() : body.frontOffsetM());
        double tailM = tail.chainageM(reversed ? body.frontOffsetM() : body.rearOffsetM());
        for (int radio = 0; radio < rows.length; radio++) {
            int corridor = (radio == 0 ? head : tail).siting().corridor();
            if (corridor != rows[radio].index) {
                rows[radio] = new Row(desk, corridor);
                radios.moveTo(radio, rows[radio].coverage.corridor());
            }
        }
        for (int radio = 0; slow != null && radio < rows.length; radio++) {
            slow.hinder(radios, radio, rows[radio].index, radio == 0 ? headM : tailM, instantUs);
        }
        radios.advance(instantUs, headM, tailM, rows[0].outages(), rows[rows.length - 1].outages());
        for (int radio = 0; slow != null && radio < rows.length; radio++) {
            slow.noteStart(radios, radio, instantUs);
        }
        // Chainages of two corridors cannot be compared, so a train that lies across both casts no shadow.
        boolean together = head.siting().corridor() == tail.siting().corridor();
        int track = body.frontLeg().edge().siting().direction();
        for (int radio = 0; radio < rows.length; radio++) {
            double atM = radio == 0 ? headM : tailM;
            int accessPoint = rows[radio].coverage.firstAccessPoint() + radios.accessPoint(radio);
            antennas.associate(radio, desk.address, accessPoint, radios.isHandingOver(radio), radios.signalDbm(radio));
            antennas.place(radio, track, atM, together ? (radio == 0 ? tailM : headM) : atM);
        }
    }

    /** Event details: the longer of the radios' latest handovers, and the fault that slowed it. */
    List<Object> explainHandover() {
        int radio = rows.length > 1 && handoverUs(1) > handoverUs(0) ? 1 : 0;
        int first = rows[radio].coverage.firstAccessPoint();
        List<Object> details = new ArrayList<>(List.of("handover_radio", radio == 0 ? "head" : "tail"));
        if (radios.previousAccessPoint(radio) >= 0) {
            details.addAll(List.of("handover_from", desk.nameOf(first + radios.previousAccessPoint(radio))));
        }
        details.addAll(List.of(
                "handover_to",
                desk.nameOf(first + radios.accessPoint(radio)),
                "handover_s",
                Time.seconds(handoverUs(radio))));
        if (slow != null) {
            details.addAll(slow.explain(radio));
        }
        return details;
    }

    /** Zero for one that ended too long ago to matter. */
    private long handoverUs(int radio) {
        long sinceUs = desk.nowUs - 2 * desk.scenario.railway().signalling().radioTimeoutUs();
        return radios.handoverEndUs(radio) < sinceUs ? 0 : radios.handoverEndUs(radio) - radios.handoverStartUs(radio);
    }

    long handovers() {
        return radios.handovers();
    }
}
