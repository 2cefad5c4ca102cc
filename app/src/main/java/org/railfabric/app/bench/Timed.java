package org.railfabric.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.Timer;

/**
 * A whole process, from its start to its end.
 *
 * @param peakGib the most memory that it had resident; NaN where the system does not tell
 */
record Timed(double wallS, double peakGib) {
    private static final long LOOK_MS = 200;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final double KIB_PER_GIB = 1 << 20;

    /** Runs a command in a folder, and fails with its last words if it does. */
    static Timed run(Path folder, List<String> command) throws IOException {
        Path log = folder.resolve("output.log");
        Timer timer = new Timer();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Thread ending = Threads.unstarted("bench-ending", process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(ending);
        double peakGib = Double.NaN;
        try {
            while (!process.waitFor(LOOK_MS, TimeUnit.MILLISECONDS)) {
                peakGib = peakGibOf(process).orElse(peakGib);
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new PlatformFailure("the benchmark was interrupted", e);
        }
        double wallS = timer.elapsedNs() / 1e9;
        Runtime.getRuntime().removeShutdownHook(ending);
        if (process.exitValue() != 0) {
            throw new PlatformFailure(
                    "'" + String.join(" ", command) + "' failed with status " + process.exitValue() + ": "
                            + Files.readString(log).strip(),
                    null);
        }
        return new Timed(wallS, peakGib);
    }

    private static OptionalDouble peakGibOf(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return peak.find()
                    ? OptionalDouble.of(Long.parseLong(peak.group(1)) / KIB_PER_GIB)
                    : OptionalDouble.empty();
        } catch (IOException notLinuxOrEnded) {
            return OptionalDouble.empty();
        }
    }
}
