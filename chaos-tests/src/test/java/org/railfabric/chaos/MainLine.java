package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

/** One train each way between stations 3 km apart. T1 runs up, and passes 1,500 m after about 80 s at 80 km/h. */
final class MainLine {
    static final double KMH = 1 / 3.6;
    static final String TRAIN = "L1-T1";

    private static final String YAML = """
            duration: 12min
            network: {generate: {stations: 2, spacing: 3km}}
            service: {trips: 1, turnback: false}
            """;

    private MainLine() {}

    static Outcome under(String system, String yaml, String... settings) {
        return Outcome.of(
                YAML + yaml,
                Stream.concat(Stream.of("signalling.system=" + system), Stream.of(settings))
                        .toArray(String[]::new));
    }

    static double number(Observation.Event event, String detail) {
        return ((Number) event.details().get(detail)).doubleValue();
    }

    static Observation.Event first(Outcome run, EventType type, String cause) {
        return run.events(type, TRAIN).stream()
                .filter(event -> event.cause().equals(cause))
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("no " + type.label() + " for " + cause + " in " + run.causes(type, TRAIN)));
    }

    /** The speeds that the train was seen at between two positions. */
    static List<Double> speedsMs(Outcome run, double fromM, double toM) {
        List<Double> speedsMs = run.samplesOf(TRAIN).stream()
                .filter(sample -> sample.frontM() >= fromM && sample.frontM() <= toM)
                .map(Observation.Sample::speedMs)
                .toList();
        assertThat(speedsMs).isNotEmpty();
        return speedsMs;
    }

    /** Where it first stood on the open line; NaN if it never did. */
    static double stoodAtM(Outcome run) {
        return run.samplesOf(TRAIN).stream()
                .filter(sample -> sample.speedMs() == 0 && sample.frontM() > 100 && sample.frontM() < 2900)
                .mapToDouble(Observation.Sample::frontM)
                .findFirst()
                .orElse(Double.NaN);
    }
}
