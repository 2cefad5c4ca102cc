package org.railfabric.railway.etcs.cab;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.RadioMessage;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/** The train's sessions with radio block centres, and its position reports. */
final class Euroradio {
    private static final long REPORT_PERIOD_US = 2 * Time.SECOND_US;

    /** A centre that is this far behind has failed to end its session. */
    private static final double LEFT_BEHIND_M = 2000;

    private static final double AHEAD_M = 6000;

    private final Areas areas;
    private final Comms comms;
    private final Logbook logbook;
    private final SortedSet<Integer> centres = new TreeSet<>();
    private long heardUs;
    private long nextReportUs;

    Euroradio(Areas areas, Comms comms, Logbook logbook) {
        this.areas = areas;
        this.comms = comms;
        this.logbook = logbook;
    }

    void obey(Packet.Session order) {
        if (order.open() && centres.add(order.centre())) {
            comms.connect(order.centre());
            logbook.note(EventType.RBC_SESSION, "called");
        } else if (!order.open() && centres.remove(order.centre())) {
            comms.disconnect(order.centre());
            logbook.note(EventType.RBC_SESSION, "ended");
        }
    }

    void hangUp() {
        List.copyOf(centres).forEach(centre -> obey(new Packet.Session(false, centre)));
    }

    void heard(boolean acknowledge, long nowUs) {
        heardUs = nowUs;
        nextReportUs = acknowledge ? nowUs : nextReportUs;
    }

    void reportNow() {
        nextReportUs = 0;
    }

    long silenceUs(long nowUs) {
        return nowUs - heardUs;
    }

    /** In Level 2 the train knows the number of the centre that it is under. */
    boolean isDue(Route route, double frontM, boolean inLevel2, long nowUs) {
        if (nowUs < nextReportUs) {
            return false;
        }
        int own = areas.centreAt(route, frontM);
        if (inLevel2 && own != Areas.NO_CENTRE) {
            obey(new Packet.Session(true, own));
        }
        for (int centre : List.copyOf(centres)) {
            if (!areas.centresBetween(route, frontM - LEFT_BEHIND_M, frontM + AHEAD_M)
                    .contains(centre)) {
                obey(new Packet.Session(false, centre));
            }
        }
        return centres.stream().anyMatch(centre -> comms.session(centre) != 0);
    }

    void send(RadioMessage.Report report) {
        nextReportUs = report.timeUs() + REPORT_PERIOD_US;
        Message message = new Message.Euroradio(report.toBytes());
        centres.forEach(centre -> comms.send(centre, message));
    }
}
