package org.railfabric.cluster.node;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Note;

/** A node's work for a batch: whole runs, side by side on its one engine. The desk sends no more than it has seats. */
final class Shift {
    final Note.Hire hire;
    final Channel desk;
    private final Engine engine;
    private final SpareDrivers spares = new SpareDrivers();
    private final Map<Long, ErrandRun> underWay = new ConcurrentHashMap<>();

    Shift(Note.Hire hire, Channel desk, Engine engine) {
        this.hire = hire;
        this.desk = desk;
        this.engine = engine;
    }

    void begin(Note.Errand errand) {
        ErrandRun run = new ErrandRun(errand);
        underWay.put(errand.id(), run);
        Threads.start("errand-" + errand.id(), () -> {
            try {
                run.on(engine, spares).ifPresent(report -> desk.send(new Note.Done(errand.id(), report)));
            } catch (PlatformFailure e) {
                desk.send(new Note.Undone(errand.id(), String.valueOf(e.getMessage())));
            } catch (RuntimeException | Error e) {
                desk.send(new Note.Undone(errand.id(), PlatformFailure.describe(e)));
            } finally {
                underWay.remove(errand.id());
            }
        });
    }

    void recall(long id) {
        ErrandRun run = underWay.get(id);
        if (run != null) {
            run.recall();
        }
    }

    void end() {
        underWay.values().forEach(ErrandRun::recall);
        spares.close();
    }
}
