package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;

/** Flank protection between two zones. A switch stays held until the zone that asked says otherwise, silent or not. */
final class FlankLink {
    /** A report that has not changed only needs repeating in case it was lost. */
    private static final long PERIOD_US = 2 * Time.SECOND_US;

    private final int neighbour;
    private final Comms comms;
    private final List<FlankRequest> requests = new ArrayList<>();
    private final List<FlankRequest> held = new ArrayList<>();
    private FlankReport heard = new FlankReport(List.of(), List.of());
    private FlankReport told = heard;
    private long nextReportUs;

    FlankLink(int neighbour, Comms comms) {
        this.neighbour = neighbour;
        this.comms = comms;
    }

    int neighbour() {
        return neighbour;
    }

    void request(FlankRequest request) {
        requests.add(request);
        comms.connect(neighbour);
    }

    void withdraw(int serial) {
        requests.removeIf(request -> request.serial() == serial);
    }

    boolean hasProven(int serial) {
        return heard.proven().contains(serial) && !comms.isSilent(neighbour);
    }

    void receive(FlankReport report) {
        heard = report;
        held.retainAll(report.requests());
        // Should the neighbour restart, it would not call again to say that it needs them no more.
        comms.connect(neighbour);
    }

    /** The neighbour's requests whose switches are locked for it. */
    List<FlankRequest> held() {
        return held;
    }

    List<FlankRequest> unanswered() {
        return heard.requests().stream()
                .filter(request -> !held.contains(request))
                .toList();
    }

    void report(List<Integer> proven, long nowUs) {
        FlankReport report = new FlankReport(List.copyOf(requests), proven);
        if (nowUs >= nextReportUs || !report.equals(told)) {
            comms.send(neighbour, report);
            told = report;
            nextReportUs = nowUs + PERIOD_US;
        }
    }
}
