package org.railfabric.railway.ats;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Railway;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Progress;

/** The operator's directives, and how far each zone has got with them. A zone that has been away is told all again. */
final class Bulletin {
    private static final class Notice {
        final Directive directive;

        /** The zones whose track it takes in. */
        final List<Integer> concerned;

        final SortedMap<Integer, Progress.Stage> stages = new TreeMap<>();
        boolean lifted;

        Notice(Directive directive, List<Integer> concerned) {
            this.directive = directive;
            this.concerned = concerned;
        }
    }

    private final Railway railway;
    private final List<Integer> zones;
    private final Comms comms;
    private final int[] sessions;
    private final SortedMap<Integer, Notice> notices = new TreeMap<>();

    Bulletin(Railway railway, List<Integer> zones, Comms comms) {
        this.railway = railway;
        this.zones = zones;
        this.comms = comms;
        this.sessions = new int[zones.size()];
    }

    void keepZonesTold() {
        for (int index = 0; index < sessions.length; index++) {
            int zone = zones.get(index);
            comms.connect(zone);
            if (comms.session(zone) != sessions[index]) {
                sessions[index] = comms.session(zone);
                notices.values().forEach(notice -> tell(zone, notice));
            }
        }
    }

    private void tell(int zone, Notice notice) {
        if (notice.stages.get(zone) == Progress.Stage.LIFTED) {
            return;
        }
        if (notice.lifted) {
            comms.send(zone, new Message.Lifted(notice.directive.id()));
        } else {
            notice.directive.parts().forEach(part -> comms.send(zone, part));
        }
    }

    /** Does nothing if it is known. */
    void issue(Directive directive) {
        if (!notices.containsKey(directive.id())) {
            Notice notice = new Notice(
                    directive,
                    zones.stream()
                            .filter(zone -> directive.touches(railway, zone))
                            .toList());
            notices.put(directive.id(), notice);
            zones.forEach(zone -> tell(zone, notice));
        }
    }

    void lift(int directive) {
        Notice notice = notices.get(directive);
        if (notice != null && !notice.lifted) {
            notice.lifted = true;
            zones.forEach(zone -> tell(zone, notice));
        }
    }

    void receive(int zone, Progress progress) {
        Notice notice = notices.get(progress.directive());
        if (notice != null) {
            notice.stages.put(zone, progress.stage());
            if (notice.lifted && zones.stream().allMatch(each -> notice.stages.get(each) == Progress.Stage.LIFTED)) {
                notices.remove(progress.directive());
            }
        }
    }

    /** Whether each zone that it concerns has got just so far. One that is not known has been lifted everywhere. */
    boolean hasReached(int directive, Progress.Stage stage) {
        Notice notice = notices.get(directive);
        return notice == null
                ? stage == Progress.Stage.LIFTED
                : notice.concerned.stream().allMatch(zone -> notice.stages.get(zone) == stage);
    }

    int size() {
        return notices.size();
    }
}
