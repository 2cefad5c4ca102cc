package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.agrona.IoUtil;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.RemoteNodes;
import org.railfabric.cluster.fabric.AeronFolders;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.scenario.file.BadInput;

/** Node processes on this machine, with throwaway keys, for one run. They end with this process, however it ends. */
final class LocalCluster extends RemoteNodes {
    private static final String PREFIX = "railfabric-cluster-";
    private static final int MAX_RESTARTS = 5;
    private static final long ENDING_S = 5;

    /** Below the range from which Linux gives out ports by itself. */
    private static final int FIRST_PORT = 20_000;

    private static final int PORT_BLOCKS = 1200;

    private final ClusterFolder folder;
    private final int threads;
    private final Map<NodeAddress, Process> processes = new LinkedHashMap<>();
    private int restarts;

    private LocalCluster(ClusterFolder folder, int threads) {
        super(folder);
        this.folder = folder;
        this.threads = threads;
    }

    /** As {@code cluster init} takes them, on loopback ports that are free now. */
    static List<String> freeAddresses(int count) {
        Set<Integer> ports = new LinkedHashSet<>();
        for (int tries = 0; ports.size() < count; tries++) {
            if (tries == PORT_BLOCKS) {
                throw new PlatformFailure("found no free ports on the loopback address for " + count + " nodes", null);
            }
            int port =
                    FIRST_PORT + NodeAddress.PORTS * ThreadLocalRandom.current().nextInt(PORT_BLOCKS);
            if (isFree(port)) {
                ports.add(port);
            }
        }
        List<String> nodes = new ArrayList<>();
        ports.forEach(port -> nodes.add("node-" + (nodes.size() + 1) + "=127.0.0.1:" + port));
        return nodes;
    }

    static LocalCluster start(int count, int threads) {
        List<String> nodes = freeAddresses(count);
        Path path;
        try {
            path = Files.createTempDirectory(PREFIX);
        } catch (IOException e) {
            throw new PlatformFailure(
                    "cannot make a folder in " + System.getProperty("java.io.tmpdir") + ": " + BadInput.reason(e), e);
        }
        try {
            LocalCluster cluster = new LocalCluster(ClusterFolder.create(path, nodes), threads);
            cluster.folder.nodes().forEach(cluster::launch);
            return cluster;
        } catch (RuntimeException e) {
            discard(path);
            throw e;
        }
    }

    private static boolean isFree(int port) {
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            new ServerSocket(port, 0, loopback).close();
            new ServerSocket(port + 1, 0, loopback).close();
            new DatagramSocket(port + 2, loopback).close();
            return true;
        } catch (IOException inUse) {
            return false;
        }
    }

    private void launch(NodeAddress node) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // The same heap and collector; but no debugger or recorder, which would fight over a port or a file, and not
        // a share of the memory that was meant for one process.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("(-Xm|-Xss|-Xlog:(disable|all)|-XX:|-D).*")
                        && !option.matches(".*(Recording|MaxRAMPercentage).*"))
                .forEach(command::add);
        command.addAll(List.of(
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/sun.security.provider=ALL-UNNAMED",
                "-D" + NodeCommand.CHILD_PROPERTY + "=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "node",
                folder.path().toString(),
                node.name(),
                "--threads",
                String.valueOf(threads)));
        try {
            processes.put(
                    node,
                    new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(logOf(node).toFile())
                            .start());
        } catch (IOException e) {
            throw new PlatformFailure("cannot start a node's process: " + BadInput.reason(e), e);
        }
    }

    private Path logOf(NodeAddress node) {
        return folder.path().resolve(node.name() + ".log");
    }

    /** They share this machine's cores, and all start at once. */
    @Override
    public Duration patience() {
        return super.patience().plusSeconds(15L * processes.size());
    }

    /** A run that has not begun needs every node; one that has, a majority. Only then is a dead node worth a restart. */
    @Override
    public void check(boolean needsAll) {
        List<NodeAddress> dead = processes.keySet().stream()
                .filter(node -> !requireNonNull(processes.get(node)).isAlive())
                .toList();
        if (!needsAll && processes.size() - dead.size() >= folder.quorum()) {
            return;
        }
        for (NodeAddress node : dead) {
            if (requireNonNull(processes.get(node)).exitValue() == ExitStatus.PLATFORM_FAILED
                    || restarts == MAX_RESTARTS) {
                throw new PlatformFailure(node.name() + " has stopped: " + lastWordsOf(node), null);
            }
            restarts++;
            launch(node);
        }
    }

    private String lastWordsOf(NodeAddress node) {
        try {
            List<String> lines = Files.readAllLines(logOf(node));
            return lines.isEmpty()
                    ? "it said nothing"
                    : lines.get(lines.size() - 1).replaceFirst("^error: ", "");
        } catch (IOException e) {
            return "its log cannot be read: " + BadInput.reason(e);
        }
    }

    @Override
    public void close() {
        processes.values().forEach(Process::destroyForcibly);
        processes
                .values()
                .forEach(process -> process.onExit()
                        .completeOnTimeout(process, ENDING_S, TimeUnit.SECONDS)
                        .join());
        processes.values().forEach(process -> AeronFolders.discardThoseOf(process.pid()));
        discard(folder.path());
    }

    /** Deletes a folder only if this class made it. */
    static void discard(Path path) {
        if (String.valueOf(path.getFileName()).startsWith(PREFIX)) {
            IoUtil.delete(path.toFile(), true);
        }
    }
}
