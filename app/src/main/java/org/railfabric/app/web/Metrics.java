package org.railfabric.app.web;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.wire.Note;
import org.railfabric.railway.Time;

/** One scrape's worth of metrics, in Prometheus's text format. */
public final class Metrics {
    private static final String PREFIX = "railfabric_";
    private static final double NANOS = 1e9;

    private final Map<String, GaugeSnapshot.Builder> gauges = new TreeMap<>();
    private final Map<String, CounterSnapshot.Builder> counters = new TreeMap<>();

    /** The labels are names and values in turn. */
    public void gauge(String name, String help, double value, String... labels) {
        gauges.computeIfAbsent(
                        name,
                        unused -> GaugeSnapshot.builder().name(PREFIX + name).help(help))
                .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .value(value)
                        .labels(Labels.of(labels))
                        .build());
    }

    /** Its name gets the ending {@code _total}. */
    public void counter(String name, String help, double value, String... labels) {
        counters.computeIfAbsent(
                        name,
                        unused -> CounterSnapshot.builder().name(PREFIX + name).help(help))
                .dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                        .value(value)
                        .labels(Labels.of(labels))
                        .build());
    }

    /** The same whether a node tells it, or the command that runs on it. */
    public void node(String name, Note.@Nullable Status status) {
        gauge(
                "node_up",
                "Whether the node is a working member of its cluster.",
                status != null && status.isUp() ? 1 : 0,
                "node",
                name);
        if (status != null) {
            gauge(
                    "node_members",
                    "Members that the node can reach, itself included.",
                    status.sees().size(),
                    "node",
                    name);
            gauge("node_entities", "Entities that the node plays.", status.entities(), "node", name);
            gauge(
                    "node_simulated_seconds",
                    "How far the node has got in its run.",
                    Time.seconds(status.simulatedUs()),
                    "node",
                    name);
            gauge("node_heap_bytes", "Heap in use.", (double) status.usage().heapBytes(), "node", name);
            counter(
                    "node_cpu_seconds",
                    "Processor time of the node's process.",
                    (double) status.usage().cpuNs() / NANOS,
                    "node",
                    name);
        }
    }

    public WebServer.Reply reply() {
        MetricSnapshots.Builder all = MetricSnapshots.builder();
        gauges.values().forEach(gauge -> all.metricSnapshot(gauge.build()));
        counters.values().forEach(counter -> all.metricSnapshot(counter.build()));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, all.build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new WebServer.Reply(PrometheusTextFormatWriter.CONTENT_TYPE, text.toString(StandardCharsets.UTF_8));
    }
}
