package org.railfabric.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.node.NodeServer;

/** Plays a short run alone and on two nodes, so that the launcher can archive the classes that those load. */
final class Training {
    static final String PROPERTY = "railfabric.training";

    private static final String SCENARIO = """
            version: 1
            duration: 90s
            network: {generate: {lines: 2, stations: 6, spacing: 200m}}
            service: {headway: 1min, dwell: 12s}
            faults: [{type: radio-blackout, train: L1-T1, at: 20s, for: 8s}]
            """;

    private Training() {}

    /** Returns the exit status. */
    static int run() {
        try {
            Path folder = Files.createTempDirectory("railfabric-training-");
            try {
                return runIn(folder);
            } finally {
                IoUtil.delete(folder.toFile(), true);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int runIn(Path folder) throws IOException {
        Path scenario = Files.writeString(folder.resolve("training.yaml"), SCENARIO);
        ClusterFolder cluster = ClusterFolder.create(folder.resolve("cluster"), LocalCluster.freeAddresses(2));
        for (NodeAddress node : cluster.nodes()) {
            Threads.start(node.name(), () -> new NodeServer(cluster, node.name(), 1, line -> {}).serve(() -> false));
        }
        String[] run = {
            "run",
            scenario.toString(),
            "--force",
            "--out",
            folder.resolve("out").toString()
        };
        int alone = execute(run, "--checkpoint-every", "100ms");
        // A cluster may be unable to form here, and the classes of a lone run are worth having all the same.
        execute(run, "--checkpoint-every", "200ms", "--cluster", cluster.path().toString());
        return alone;
    }

    private static int execute(String[] run, String... options) {
        return Main.command()
                .execute(Stream.concat(Stream.of(run), Stream.of(options)).toArray(String[]::new));
    }
}
