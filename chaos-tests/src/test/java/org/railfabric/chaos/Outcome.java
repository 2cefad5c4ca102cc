package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.journal.Observation.Sample;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Summary;

/** A scenario run through the real engine, on a node that stays warm for all tests. */
record Outcome(Summary summary, List<Observation> observations) {
    static final LoneNode NODE = new LoneNode(1);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(NODE::close));
    }

    static Outcome of(String yaml, String... settings) {
        return on(NODE, scenario(yaml, settings));
    }

    static Outcome on(Nodes nodes, Scenario scenario) {
        List<Observation> observations = new ArrayList<>();
        Submission.Order order = new Submission.Order(
                scenario, "a test", new RunOptions(true, Double.POSITIVE_INFINITY, 1000), false, null);
        return new Outcome(Submission.run(order, nodes, observations::add).orElseThrow(), observations);
    }

    static Scenario scenario(String yaml, String... settings) {
        try {
            Path file = Files.writeString(Files.createTempFile("scenario", ".yaml"), "version: 1\n" + yaml);
            try {
                return ScenarioReader.read(file, List.of(settings));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] copyOf(ByteBuffer state) {
        byte[] copy = new byte[state.remaining()];
        state.get(copy);
        return copy;
    }

    double number(String field) {
        return summary.number(field).doubleValue();
    }

    String digest() {
        return summary.totals().digest();
    }

    List<Event> events(EventType type) {
        return all(Event.class).filter(event -> event.type() == type).toList();
    }

    List<Event> events(EventType type, String entity) {
        return events(type).stream()
                .filter(event -> event.entity().equals(entity))
                .toList();
    }

    void assertSafeAndEveryTripDone() {
        assertThat(events(EventType.VIOLATION)).isEmpty();
        assertThat(number("service.trips_completed")).isEqualTo(number("network.trips"));
        assertThat(summary.faultsNeverFelt()).isEmpty();
    }

    /** The causes of one entity's events of a type, in order. */
    List<String> causes(EventType type, String entity) {
        return events(type, entity).stream().map(Event::cause).toList();
    }

    /** When the first such event was. */
    double timeS(EventType type, String entity) {
        assertThat(events(type, entity)).as("%s of %s", type.label(), entity).isNotEmpty();
        return Time.seconds(events(type, entity).get(0).timeUs());
    }

    Call callAt(String train, String station) {
        return callsOf(train).stream()
                .filter(call -> planOf(call).stop().platform().station().equals(station))
                .findFirst()
                .orElseThrow();
    }

    double departureS(String train, String station) {
        return Time.seconds(callAt(train, station).departureUs());
    }

    List<Sample> samplesOf(String train, double fromS, double toS) {
        return samplesOf(train).stream()
                .filter(sample -> sample.timeUs() >= Time.micros(fromS) && sample.timeUs() <= Time.micros(toS))
                .toList();
    }

    double topSpeedMs(String train, String mode) {
        return samplesOf(train).stream()
                .filter(sample -> sample.mode().equals(mode))
                .mapToDouble(Sample::speedMs)
                .max()
                .orElseThrow();
    }

    List<Call> calls() {
        return all(Call.class).toList();
    }

    List<Call> callsOf(String train) {
        return all(Call.class).filter(call -> call.train().equals(train)).toList();
    }

    Trip tripOf(Call call) {
        return summary.scenario().railway().timetable().trip(call.trip());
    }

    StoppingPattern.Call planOf(Call call) {
        return tripOf(call).pattern().calls().get(call.call());
    }

    /** Of the arrival; negative if it was early. */
    double delayS(Call call) {
        return Time.seconds(
                call.arrivalUs() - tripOf(call).departureUs() - planOf(call).arrivalUs());
    }

    List<Call> arrivalsAt(String station) {
        return all(Call.class)
                .filter(call -> call.arrivalUs() != Time.NEVER
                        && planOf(call).stop().platform().station().equals(station))
                .toList();
    }

    List<Sample> samples() {
        return all(Sample.class).toList();
    }

    List<Sample> samplesOf(String train) {
        return all(Sample.class).filter(sample -> sample.train().equals(train)).toList();
    }

    Sample sample(String train, int second) {
        return samplesOf(train).stream()
                .filter(sample -> sample.timeUs() == second * Time.SECOND_US)
                .findFirst()
                .orElseThrow();
    }

    private <T> Stream<T> all(Class<T> type) {
        return observations.stream().filter(type::isInstance).map(type::cast);
    }
}
