package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.fabric.AeronFolders;

/** A folder, and the processes that a test starts in it. Closing it ends them all. */
final class Lab implements AutoCloseable {
    /** Trains turn back and retire, a dropout brakes one, and frames are in flight at every checkpoint. */
    static final List<String> SCENARIO = List.of(
            Path.of("../examples/metro-line.yaml").toAbsolutePath().toString(),
            "--trace",
            "--set",
            "duration=20min",
            "--set",
            "service.trips=9",
            "--set",
            "radio.loss=0.1",
            "--set",
            "radio.latency_tail=60ms",
            "--set",
            "expect={}");

    static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(12_000 + 10 * new Random().nextInt(500));

    final Path folder;
    private final List<Launched> launched = new ArrayList<>();

    Lab(Path folder) {
        this.folder = folder;
    }

    /** Each argument is one word, or a list of them. */
    Launched start(Object... arguments) {
        return startUnder(List.of(), CLASS_PATH, arguments);
    }

    /** @param wrapper a command that runs the rest of its line in place of itself */
    Launched startUnder(List<String> wrapper, String classPath, Object... arguments) {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/sun.security.provider=ALL-UNNAMED",
                // Several JVMs share the cores for a minute each, which the optimising compiler would mostly take.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Duser.language=de",
                "-cp",
                classPath,
                "org.railfabric.app.Main"));
        Stream.of(arguments).flatMap(Lab::words).forEach(command::add);
        Path out = folder.resolve("process-" + launched.size() + ".out");
        Path err = folder.resolve("process-" + launched.size() + ".err");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            launched.add(new Launched(process, out, err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return launched.get(launched.size() - 1);
    }

    private static Stream<String> words(Object argument) {
        return argument instanceof List<?> list ? list.stream().flatMap(Lab::words) : Stream.of(argument.toString());
    }

    /** The first of ten that nothing listens on. */
    static int freePorts() {
        int port = NEXT_PORT.getAndAdd(10);
        try {
            for (int each = port; each < port + 3; each++) {
                new ServerSocket(each, 0, InetAddress.getLoopbackAddress()).close();
            }
            return port;
        } catch (IOException inUse) {
            return freePorts();
        }
    }

    /** Waits until the run in a folder has a checkpoint at or after this simulated time. */
    void awaitCheckpoint(Launched run, String out, int seconds) {
        await("a checkpoint at " + seconds + " s", () -> {
            assertThat(run.process().isAlive())
                    .as("the run is still going, having said: %s", run.err())
                    .isTrue();
            return lastCheckpointS(out) >= seconds;
        });
    }

    int lastCheckpointS(String out) {
        return checkpoints(out).stream()
                .mapToInt(file -> Integer.parseInt(file.getFileName().toString().substring(0, 9)))
                .max()
                .orElse(-1);
    }

    /** Oldest first. */
    List<Path> checkpoints(String out) {
        return Stream.ofNullable(folder.resolve(out)
                        .resolve("checkpoints")
                        .toFile()
                        .listFiles((parent, name) -> name.endsWith(".checkpoint")))
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted()
                .toList();
    }

    void await(String what, BooleanSupplier condition) {
        Timer timer = new Timer();
        while (!condition.getAsBoolean()) {
            assertThat(timer.hasRun(LONGEST_WAIT))
                    .as(() -> "gave up waiting for " + what + ":\n" + everythingSaid())
                    .isFalse();
            Threads.pause(Duration.ofMillis(50));
        }
    }

    String everythingSaid() {
        return launched.stream().map(Launched::err).collect(Collectors.joining("--\n"));
    }

    Results results(String out) {
        return new Results(folder.resolve(out));
    }

    /** The results of {@link #SCENARIO} on one node, with nothing in its way. */
    Results reference() {
        if (!Files.exists(folder.resolve("reference"))) {
            start("run", SCENARIO, "--out", "reference").succeeds();
        }
        return results("reference");
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean shell(String script) {
        try {
            Process process = new ProcessBuilder("sh", "-ec", script)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException noShell) {
            return false;
        }
    }

    /** The Aeron folders that a process has left. */
    static List<String> leftBy(ProcessHandle process) {
        return Stream.of("/dev/shm", System.getProperty("java.io.tmpdir"))
                .flatMap(parent -> Stream.ofNullable(new File(parent).list()).flatMap(Stream::of))
                .filter(name -> name.startsWith("railfabric-" + process.pid() + "-"))
                .toList();
    }

    @Override
    public void close() {
        launched.forEach(Launched::kill);
        launched.forEach(each -> AeronFolders.discardThoseOf(each.process().pid()));
    }
}
