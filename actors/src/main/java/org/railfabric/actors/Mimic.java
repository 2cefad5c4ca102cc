package org.railfabric.actors;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Telemetry;

/** Tells a console what one entity's signals or barriers show: on a change, and now and then in case that was missed. */
final class Mimic {
    private static final long AGAIN_US = 5 * Time.SECOND_US;

    private final Desk desk;
    private transient @Nullable Map<String, String> shown;
    private transient long againUs;

    Mimic(Desk desk) {
        this.desk = desk;
    }

    void show(Supplier<Map<String, String>> states) {
        if (desk.probes().watch.live()) {
            Map<String, String> now = new TreeMap<>(states.get());
            if (!now.equals(shown) || desk.nowUs >= againUs) {
                shown = now;
                againUs = desk.nowUs + AGAIN_US;
                desk.observe(new Telemetry.Showing(desk.nowUs, desk.address, now));
            }
        }
    }
}
