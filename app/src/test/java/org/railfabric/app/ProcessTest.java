package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command as a process of its own. */
@Timeout(180)
class ProcessTest {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Duser.language=de",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                Path.of(Cli.EXAMPLE).toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
        started.add(process);
        return process;
    }

    private static List<String> aeronFoldersOf(Process process) {
        return Stream.of("/dev/shm", System.getProperty("java.io.tmpdir"))
                .flatMap(parent -> Stream.ofNullable(new File(parent).list()).flatMap(Stream::of))
                .filter(name -> name.startsWith("railfabric-" + process.pid() + "-"))
                .toList();
    }

    @Test
    void twoRunsAtOnceAgreeAndLeaveNothingButTheirResults() throws Exception {
        for (Process process : List.of(start("--set", "duration=10min"), start("--set", "duration=10min"))) {
            assertThat(process.waitFor()).isZero();
            assertThat(process.getErrorStream()).isEmpty();
            assertThat(aeronFoldersOf(process)).isEmpty();
        }

        File[] runs = folder.resolve("runs").toFile().listFiles();
        assertThat(runs).hasSize(2);
        assertThat(Cli.summaryIn(runs[0].toPath()).get("digest"))
                .isEqualTo(Cli.summaryIn(runs[1].toPath()).get("digest"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheRunWithItsResultsSoFarAndNothingLeftBehind() throws Exception {
        Process process;
        try (WatchService watch = folder.getFileSystem().newWatchService()) {
            folder.register(watch, StandardWatchEventKinds.ENTRY_MODIFY);
            process = start("--out", ".", "--trace", "--set", "duration=10d");
            while (folder.resolve("trace.csv").toFile().length() < 1000) {
                var key = watch.take();
                key.pollEvents();
                key.reset();
            }
        }
        assertThat(aeronFoldersOf(process)).hasSize(1);

        // The JVM takes this as it takes Ctrl-C, which a process started in the background would ignore.
        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(aeronFoldersOf(process)).isEmpty();
        JsonNode summary = Cli.summaryIn(folder);
        assertThat(summary.get("interrupted").asBoolean()).isTrue();
        assertThat(summary.get("simulated_s").asDouble()).isBetween(1.0, 10 * 86_400.0 - 1);
    }
}
