package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.actors.frame.Antenna;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.Transmitter;
import org.railfabric.radio.Outages;
import org.railfabric.radio.TrainRadios;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.truth.Footprint;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.scenario.Network;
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
            this.outages = desk.scenario.faults().stream()
                    .filter(fault -> fault.effect() instanceof Effect.OnAccessPoints)
                    .collect(Collectors.toCollection(ArrayList::new));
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
    private final Antenna[] antennas;
    private final Row[] rows;

    TrainRadio(Desk desk, Vehicle vehicle) {
        this.desk = desk;
        this.vehicle = vehicle;
        Row row = new Row(desk, vehicle.footprint().frontLeg().edge().siting().corridor());
        this.radios = new TrainRadios(row.coverage.corridor(), desk.dice("radios"));
        this.antennas = new Antenna[desk.scenario.network().radio().radios()];
        this.rows = new Row[antennas.length];
        Arrays.fill(rows, row);
        roamTo(Time.roundUp(desk.member.startUs(), Time.CYCLE_US));
    }

    @Override
    public void transmit(int peer, byte[] telegram, int length) {
        desk.totals.add(Totals.Count.RADIO_TELEGRAMS, 1);
        TelegramFrame.postByAir(desk.outbox, peer, telegram, length, desk.nowUs, antennas);
    }

    void prepareNextCycle(Links links) {
        roamTo(desk.nowUs + Time.CYCLE_US);
        for (int i = 0; i < links.peerCount(); i++) {
            Antenna.post(desk.outbox, antennas).routeTo(links.peerAt(i), desk.nowUs);
        }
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
        radios.advance(instantUs, headM, tailM, rows[0], rows[rows.length - 1]);
        // Chainages of two corridors cannot be compared, so a train that lies across both casts no shadow.
        boolean together = head.siting().corridor() == tail.siting().corridor();
        for (int radio = 0; radio < antennas.length; radio++) {
            double atM = radio == 0 ? headM : tailM;
            antennas[radio] = new Antenna(
                    desk.member.address(),
                    rows[radio].coverage.firstAccessPoint() + radios.accessPoint(radio),
                    body.frontLeg().edge().siting().direction(),
                    radios.isHandingOver(radio),
                    atM,
                    together ? (radio == 0 ? tailM : headM) : atM,
                    radios.signalDbm(radio));
        }
    }

    void finish() {
        desk.totals.add(Totals.Count.HANDOVERS, radios.handovers());
    }
}
