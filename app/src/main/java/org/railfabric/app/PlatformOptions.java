package org.railfabric.app;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a scenario runs, and by which clock. */
final class PlatformOptions {
    private static final double MIN_SPEED = 0.001;

    /** A lone run loses a checkpoint's work only if its process dies; a cluster replays it at each loss. */
    private static final String LONE_CHECKPOINTS = "5s";

    private static final String CLUSTER_CHECKPOINTS = "2s";

    @Mixin
    NodeOptions nodes = new NodeOptions();

    @Option(
            names = "--clock",
            paramLabel = "virtual|real",
            description = "As fast as possible (default), or by the wall clock.")
    private @Nullable String clock;

    @Option(names = "--speed", paramLabel = "X", description = "X times the wall clock. Implies --clock real.")
    private @Nullable Double speed;

    @Option(
            names = "--real-from",
            paramLabel = "TIME",
            description = "Run as fast as possible up to this simulated time. Implies --clock real after it.")
    private @Nullable String realFrom;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "TIME",
            description = "Wall time between checkpoints. Default: 2s on a cluster, else 5s.")
    private @Nullable String checkpointEvery;

    /** Checks all of these options, before anything has been started or written. */
    void validate() {
        nodes.validate();
        options(false);
    }

    /** @param live somebody takes part from outside, so the clock is real unless it is said to be virtual */
    RunOptions options(boolean live) {
        Place place = new Place("--checkpoint-every", 0, "");
        String every =
                Objects.requireNonNullElse(checkpointEvery, nodes.isLone() ? LONE_CHECKPOINTS : CLUSTER_CHECKPOINTS);
        double everyS = Dimension.TIME.parse(every, place);
        if (everyS < 0 || everyS > TimeUnit.DAYS.toSeconds(1)) {
            throw place.error("must be from 0s to 1d");
        }
        return new RunOptions(false, pace(live), paceFromUs(), Math.round(everyS * 1000));
    }

    private double pace(boolean live) {
        if (clock != null && !clock.equals("virtual") && !clock.equals("real")) {
            throw new BadInput("--clock must be 'virtual' or 'real', not '" + clock + "'");
        }
        if (speed == null) {
            return "real".equals(clock) || realFrom != null || (live && clock == null) ? 1 : Double.POSITIVE_INFINITY;
        }
        if ("virtual".equals(clock) || !Double.isFinite(speed) || speed < MIN_SPEED) {
            throw new BadInput(
                    "--speed must be a number from " + MIN_SPEED + " up, and cannot go with --clock virtual");
        }
        return speed;
    }

    private long paceFromUs() {
        if (realFrom == null) {
            return 0;
        }
        Place place = new Place("--real-from", 0, "");
        double fromS = Dimension.TIME.parse(realFrom, place);
        if (fromS < 0 || "virtual".equals(clock)) {
            throw place.error("must be 0s or more, and cannot go with --clock virtual");
        }
        return Time.micros(fromS);
    }
}
