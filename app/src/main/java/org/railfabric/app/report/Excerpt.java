package org.railfabric.app.report;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.actors.Probes;
import org.railfabric.app.format.Tree;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Distribution;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;

/** As much of a {@link Notebook} as a page has room for. Delays and losses are summed up from all of it. */
final class Excerpt {
    /** By {@link Telemetry.Reason}. The first two are planned to stay below theirs. */
    private static final int[] MOST_READINGS = {90_000, 26_000, 20_000};

    private static final int MOST_CALLS = 40_000;
    private static final int CALL_BYTES = 20;
    private static final int DELAY_BINS = 60;
    private static final int MOST_DELAY_S = 86_400;

    private final Scenario scenario;
    private final long binUs;
    private final int linesWithCalls;
    private final ByteArrayOutputStream readings = new ByteArrayOutputStream();
    private final ByteArrayOutputStream calls = new ByteArrayOutputStream();
    private final int[] readingCounts = new int[MOST_READINGS.length];
    private final SortedMap<Long, Distribution> delaysS = new TreeMap<>();
    private final Distribution[] lineDelaysS;
    private final Tree receptions = new Tree();

    private Excerpt(Scenario scenario, long simulatedUs) {
        this.scenario = scenario;
        this.binUs = Time.roundUp(simulatedUs / DELAY_BINS + 1, 60 * Time.SECOND_US);
        this.lineDelaysS = new Distribution[scenario.network().lines().size()];
        Arrays.setAll(lineDelaysS, line -> new Distribution());
        long[] planned = new long[lineDelaysS.length];
        scenario.trips()
                .forEach(trip -> planned[trip.line()] += trip.pattern().calls().stream()
                        .filter(call -> trip.departureUs() + call.arrivalUs() < simulatedUs)
                        .count());
        Arrays.parallelPrefix(planned, Long::sum);
        this.linesWithCalls = (int) Math.max(
                1, Arrays.stream(planned).filter(sum -> sum <= MOST_CALLS).count());
    }

    static Tree of(Path notebook, Scenario scenario, long simulatedUs) throws IOException {
        Excerpt excerpt = new Excerpt(scenario, simulatedUs);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(notebook)))) {
            for (int kind; (kind = in.read()) >= 0; ) {
                switch (kind) {
                    case Notebook.CALL -> excerpt.readCall(in);
                    case Notebook.RECEPTION -> excerpt.readReception(in);
                    default -> excerpt.readReading(kind, in);
                }
            }
        }
        return excerpt.asTree();
    }

    private void readReading(int reason, DataInputStream in) throws IOException {
        byte[] bytes = new byte[Notebook.READING_BYTES];
        in.readFully(bytes);
        if (++readingCounts[reason] <= MOST_READINGS[reason]) {
            readings.writeBytes(bytes);
        }
    }

    private void readCall(DataInputStream in) throws IOException {
        Trip trip = scenario.railway().timetable().trip(in.readInt());
        int index = in.readInt();
        long arrivalUs = in.readLong();
        long departureUs = in.readLong();
        StoppingPattern.Call planned = trip.pattern().calls().get(index);
        if (arrivalUs != Time.NEVER) {
            long lateS = Math.round(Time.seconds(arrivalUs - trip.departureUs() - planned.arrivalUs()));
            int delayS = (int) Math.max(0, Math.min(MOST_DELAY_S, lateS));
            delaysS.computeIfAbsent(arrivalUs / binUs, bin -> new Distribution())
                    .add(delayS);
            lineDelaysS[trip.line()].add(delayS);
        }
        if (trip.line() < linesWithCalls && calls.size() < MOST_CALLS * CALL_BYTES) {
            calls.writeBytes(ByteBuffer.allocate(CALL_BYTES)
                    .putInt(trip.train())
                    .putInt(trip.pattern().routeTo(index).id())
                    .putFloat((float) planned.stop().atM())
                    .putInt(Notebook.cycles(arrivalUs))
                    .putInt(Notebook.cycles(departureUs))
                    .array());
        }
    }

    private void readReception(DataInputStream in) throws IOException {
        String name = scenario.roster().get(in.readInt()).name();
        long frames = in.readLong();
        Tree lost = new Tree();
        for (int reasons = in.readByte(); reasons > 0; reasons--) {
            lost.with(in.readUTF(), in.readLong());
        }
        receptions.with(name, List.of(frames, lost));
    }

    private Tree asTree() {
        List<Tree> delays = new ArrayList<>();
        delaysS.forEach((bin, delay) -> delays.add(figures(delay).with("time_s", Time.seconds(bin * binUs))));
        return new Tree()
                .with("readings", Base64.getEncoder().encodeToString(readings.toByteArray()))
                .with(
                        "readings_cut",
                        IntStream.range(0, readingCounts.length)
                                .anyMatch(reason -> readingCounts[reason] > MOST_READINGS[reason]))
                .with("reading_period_s", Time.seconds(Probes.routineUs(scenario)))
                .with("calls", Base64.getEncoder().encodeToString(calls.toByteArray()))
                .with("receptions", receptions)
                .with("delay_bin_s", Time.seconds(binUs))
                .with("delays", delays)
                .with(
                        "line_delays",
                        Stream.of(lineDelaysS).map(Excerpt::figures).toList());
    }

    private static Tree figures(Distribution delay) {
        return new Tree()
                .with("mean", delay.mean())
                .with("p95", delay.percentile(95))
                .with("max", delay.percentile(100));
    }
}
