package org.railfabric.actors;

import java.util.ArrayList;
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
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/**
 * A train's radios. They roam one cycle ahead of the train, so that the wayside can be told in time where they will
 * be, and both directions of a link meet the same handover.
 */
final class TrainRadio implements Transmitter, Outages {
    private final Desk desk;
    private final Vehicle vehicle;
    private final TrainRadios radios;
    private final Antenna[] antennas;
    private final List<Fault> outages;

    TrainRadio(Desk desk, Vehicle vehicle) {
        this.desk = desk;
        this.vehicle = vehicle;
        this.radios = new TrainRadios(desk.line().corridor(), desk.dice("radios"));
        this.antennas = new Antenna[desk.scenario.network().radio().radios()];
        this.outages = desk.scenario.faults().stream()
                .filter(fault -> fault.effect() instanceof Effect.OnAccessPoints)
                .collect(Collectors.toCollection(ArrayList::new));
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
        Edge edge = body.frontLeg().edge();
        double frontM = edge.chainageM(body.frontOffsetM());
        double rearM = body.rearLeg().edge().chainageM(body.rearOffsetM());
        double headM = vehicle.isReversed() ? rearM : frontM;
        double tailM = vehicle.isReversed() ? frontM : rearM;
        radios.advance(instantUs, headM, tailM, this);
        for (int radio = 0; radio < antennas.length; radio++) {
            antennas[radio] = new Antenna(
                    desk.member.address(),
                    desk.line().firstAccessPoint() + radios.accessPoint(radio),
                    edge.siting().direction(),
                    radios.isHandingOver(radio),
                    radio == 0 ? headM : tailM,
                    radio == 0 ? tailM : headM,
                    radios.signalDbm(radio));
        }
    }

    @Override
    public boolean isDown(int accessPoint, long nowUs) {
        for (int i = 0; i < outages.size(); i++) {
            Fault fault = outages.get(i);
            int line = desk.member.line();
            if (fault.isActive(nowUs)
                    && fault.target().reaches(desk.line().firstAccessPoint() + accessPoint, line)
                    && fault.target().covers(line, desk.line().corridor().accessPointM(accessPoint))) {
                desk.totals.feel(fault.index());
                return true;
            }
        }
        return false;
    }

    void finish() {
        desk.totals.add(Totals.Count.HANDOVERS, radios.handovers());
    }
}
