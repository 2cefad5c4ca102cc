package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Loss;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.journal.Totals;

/** The telegrams to and from one train that were lost on every path, kept for as long as they can explain a brake. */
final class LossRecord {
    private record Lost(long timeUs, Loss why) {}

    private final Desk desk;
    private final List<Lost> recent = new ArrayList<>();
    private int sender = -1;
    private long counter;
    private int copies;
    private @Nullable Loss why;

    LossRecord(Desk desk) {
        this.desk = desk;
    }

    /** Word of a telegram's copies comes in one cycle, and the inbox puts them side by side. */
    void read(Frame frame) {
        Loss loss = Loss.in(frame);
        if (frame.sender() != sender || frame.counter() != counter) {
            sender = frame.sender();
            counter = frame.counter();
            copies = 0;
            why = null;
        }
        if (why == null || why.fault() == Loss.NO_FAULT) {
            why = loss;
        }
        copies++;
        if (copies == desk.scenario.network().radio().radios()) {
            desk.totals.add(Totals.Count.RADIO_TELEGRAMS_LOST, 1);
            forgetOld();
            recent.add(new Lost(desk.nowUs, why));
        }
    }

    /** Event details: how many telegrams were lost of late, to what most of them were, and where the last of those. */
    List<Object> explain() {
        forgetOld();
        List<Object> details = new ArrayList<>(List.of("telegrams_lost", recent.size()));
        Map<String, List<Lost>> byReason = new TreeMap<>();
        recent.forEach(
                lost -> byReason.computeIfAbsent(lost.why().fault() + reason(lost.why()), key -> new ArrayList<>())
                        .add(lost));
        byReason.values().stream().max(Comparator.comparingInt(List::size)).ifPresent(most -> {
            Loss last = most.get(most.size() - 1).why();
            details.addAll(List.of("lost_to", reason(last), "access_point", desk.nameOf(last.accessPoint())));
            if (last.fault() != Loss.NO_FAULT) {
                details.addAll(List.of("fault", last.fault()));
            }
        });
        return details;
    }

    private String reason(Loss loss) {
        return loss.fault() == Loss.NO_FAULT
                ? loss.fate().name().toLowerCase(Locale.ROOT)
                : desk.scenario.faults().get(loss.fault()).type();
    }

    private void forgetOld() {
        Signalling design = desk.scenario.railway().signalling();
        recent.removeIf(lost -> desk.nowUs - lost.timeUs() > design.radioTimeoutUs() + 2 * design.reportPeriodUs());
    }
}
