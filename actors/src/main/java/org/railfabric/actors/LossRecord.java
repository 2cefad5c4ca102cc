package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Loss;
import org.railfabric.radio.Fate;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;

/** The telegrams to and from one train that were of no use on any path, kept for as long as they can explain a brake. */
final class LossRecord {
    /** Why each copy failed; those that a fault hit come first. */
    private record Failure(long timeUs, List<Loss> copies) {
        Loss why() {
            return copies.get(0);
        }

        boolean isLost() {
            return copies.stream().allMatch(Loss::lost);
        }
    }

    private final Desk desk;
    private final TrainRadio radio;
    private final List<Failure> recent = new ArrayList<>();
    private final List<Loss> copies = new ArrayList<>();
    private int sender = -1;
    private long counter;

    LossRecord(Desk desk, TrainRadio radio) {
        this.desk = desk;
        this.radio = radio;
    }

    /** Word of a telegram's copies comes in one cycle, and the inbox puts them side by side. */
    void read(Frame frame) {
        Loss loss = Loss.in(frame);
        if (frame.sender() != sender || frame.counter() != counter) {
            sender = frame.sender();
            counter = frame.counter();
            copies.clear();
        }
        copies.add(!copies.isEmpty() && copies.get(0).fault() == Loss.NO_FAULT ? 0 : copies.size(), loss);
        if (copies.size() == desk.scenario.network().radio().radios()) {
            forgetOld();
            Failure failure = new Failure(desk.nowUs, new ArrayList<>(copies));
            recent.add(failure);
            desk.totals.add(Totals.Count.RADIO_TELEGRAMS_LOST, failure.isLost() ? 1 : 0);
            if (failure.isLost() && desk.probes().taps(desk.address, sender)) {
                desk.observe(new Telemetry.Silence(desk.nowUs, desk.address, sender, reason(failure.why())));
            }
        }
    }

    /** Event details: how many telegrams failed of late, to what most of them did, and where the last of those. */
    List<Object> explain() {
        forgetOld();
        int lost = (int) recent.stream().filter(Failure::isLost).count();
        List<Object> details =
                new ArrayList<>(List.of("telegrams_lost", lost, "telegrams_spoilt", recent.size() - lost));
        Map<String, List<Failure>> byReason = new TreeMap<>();
        recent.forEach(failure -> byReason.computeIfAbsent(
                        failure.why().fault() + reason(failure.why()), key -> new ArrayList<>())
                .add(failure));
        byReason.values().stream()
                .max(Comparator.comparingInt(List::size))
                .ifPresent(most -> describe(most.get(most.size() - 1), details));
        return details;
    }

    private void describe(Failure failure, List<Object> details) {
        Loss why = failure.why();
        Loss other = failure.copies().get(failure.copies().size() - 1);
        details.addAll(List.of("lost_to", reason(why), "access_point", desk.nameOf(why.accessPoint())));
        if (!reason(other).equals(reason(why))) {
            details.addAll(List.of("other_copy_lost_to", reason(other)));
        }
        if (failure.copies().stream().anyMatch(copy -> copy.fate() == Fate.HANDOVER && copy.fault() == Loss.NO_FAULT)) {
            details.addAll(radio.explainHandover());
        }
        // A fault that took the frames themselves replaces one that slowed the handover.
        if (why.fault() != Loss.NO_FAULT) {
            details.addAll(List.of("fault", why.fault()));
        }
    }

    private String reason(Loss loss) {
        return loss.fault() == Loss.NO_FAULT
                ? loss.fate().name().toLowerCase(Locale.ROOT)
                : desk.scenario.faults().get(loss.fault()).type();
    }

    private void forgetOld() {
        Signalling design = desk.scenario.railway().signalling();
        recent.removeIf(
                failure -> desk.nowUs - failure.timeUs() > design.radioTimeoutUs() + 2 * design.reportPeriodUs());
    }
}
