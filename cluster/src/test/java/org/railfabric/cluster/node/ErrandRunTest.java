package org.railfabric.cluster.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.reader.ScenarioReader;

class ErrandRunTest {
    private static final Scenario SCENARIO = ScenarioReader.read(
            Path.of("../examples/metro-line.yaml"),
            List.of("duration=1min", "expect={}", "faults=[{type: train-stall, train: Blue-T2, at: 20s}]"));
    private static final Engine ENGINE = Engine.alone("test", 2);
    private static final SpareDrivers SPARES = new SpareDrivers();

    @AfterAll
    static void stop() {
        SPARES.close();
        ENGINE.close();
    }

    private static ErrandRun errand(Map<String, byte[]> files) {
        return new ErrandRun(new Note.Errand(1, files, List.of(EventType.TRAIN_ENTERED)));
    }

    private static RunReport run() {
        return errand(SCENARIO.files()).on(ENGINE, SPARES).orElseThrow();
    }

    @Test
    void aReportCountsEveryEventAndHoldsThoseAskedFor() {
        RunReport report = run();

        assertThat(report.events()).extracting(Event::entity).containsExactly("Blue-T1", "Blue-T2");
        assertThat(report.eventCounts().get("fault_start")).isEqualTo(Map.of("train-stall", 1L));
        assertThat(report.faultsFelt()).containsExactly(0);
        assertThat(report.figures()).containsEntry("simulated_s", "60").containsEntry("safety.min_gap_m", "");
    }

    @Test
    void anEntityThatThrowsEndsItsOwnRunAndNoOther() throws ReflectiveOperationException {
        String before = run().digest();
        Fault stall = SCENARIO.faults().get(0);
        Effect.OnVehicle bug = defects -> {
            throw new IllegalStateException("a bug");
        };
        Scenario broken = with(SCENARIO, "faults", List.of(with(stall, "effect", bug)));

        RunReport report =
                errand(Map.of()).run(broken, new Seat(ENGINE, SPARES)).orElseThrow();

        assertThat(report.ending()).isEqualTo(RunReport.Ending.CRASHED);
        assertThat(report.trouble()).startsWith("Blue-T2 failed: java.lang.IllegalStateException: a bug");
        assertThat(report.simulatedUs()).isEqualTo(20 * Time.SECOND_US);
        assertThat(run().digest()).isEqualTo(before);
    }

    /** No scenario file can ask for a bug. */
    @SuppressWarnings("unchecked")
    private static <T extends Record> T with(T original, String name, Object value)
            throws ReflectiveOperationException {
        RecordComponent[] parts = original.getClass().getRecordComponents();
        Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = parts[i].getName().equals(name)
                    ? value
                    : parts[i].getAccessor().invoke(original);
        }
        return (T) original.getClass()
                .getConstructor(Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
                .newInstance(values);
    }

    @Test
    void aScenarioThatIsNotValidIsRefusedWithTheReason() {
        RunReport report = errand(Map.of(Scenario.FILE, "version: 1".getBytes(StandardCharsets.UTF_8)))
                .on(ENGINE, SPARES)
                .orElseThrow();

        assertThat(report.ending()).isEqualTo(RunReport.Ending.REFUSED);
        assertThat(report.trouble()).contains("'network' is missing");
    }

    @Test
    void aRecalledRunReportsNothing() {
        ErrandRun run = errand(SCENARIO.files());
        run.recall();

        assertThat(run.on(ENGINE, SPARES)).isEmpty();
    }
}
