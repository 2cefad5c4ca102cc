package org.railfabric.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.Watch;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;

/**
 * Where a run takes up: at its start, or at a checkpoint in its folder.
 *
 * @param captured as {@code --pcap} was given
 * @param checkpoint null for the start
 */
public record Resumption(
        Scenario scenario,
        boolean trace,
        List<String> captured,
        @Nullable CheckpointFile checkpoint) {
    public List<Watch.Link> links() {
        return Capture.links(captured, scenario.roster());
    }

    /**
     * Finds how far the run in a folder had got. It changes nothing there.
     *
     * @param given the scenario on the command line, if there was one
     */
    public static Resumption in(
            OutputFolder folder, @Nullable Scenario given, boolean trace, List<String> captured, Consumer<String> warn)
            throws IOException {
        Path stored = folder.path.resolve(Scenario.FILE);
        Path summary = folder.path.resolve(RunFiles.SUMMARY);
        if (!folder.checkpoints.exist()) {
            if (given == null || Files.exists(summary)) {
                throw new BadInput("--resume: " + folder.path + " has no checkpoint"
                        + (Files.exists(summary) ? ", as its run has finished" : ""));
            }
            folder.requireNoRun(given);
        }
        // The stored one has the recordings.
        Scenario scenario = given == null || Files.exists(stored) ? ScenarioReader.read(stored, List.of()) : given;
        CheckpointFile last = folder.checkpoints.lastUsable(scenario, warn).orElse(null);
        boolean same = given == null || Arrays.equals(CheckpointFile.hashOf(given), CheckpointFile.hashOf(scenario));
        if (!same) {
            throw new BadInput("--resume: the run in " + folder.path
                    + " has another scenario, seed or --set; leave them out, and its own are used");
        }
        if (last != null && last.timeUs() > 0 && !folder.checkpoints.fits(last, CheckpointFile.hashOf(scenario))) {
            throw new BadInput("--resume: " + stored
                    + " or its inputs have been changed since the checkpoint; run it afresh with another --out");
        }
        if (last != null && trace && !last.trace()) {
            throw new BadInput("--resume: that run began without --trace, so it cannot end with a whole one");
        }
        if (last != null && !captured.isEmpty() && !captured.equals(folder.checkpoints.captured())) {
            throw new BadInput(
                    "--resume: that run began with another --pcap, or none; leave it out, and its own is used");
        }
        if (last == null || last.timeUs() == 0) {
            warn.accept(
                    "there is no later checkpoint in " + folder.path + ", so the run starts again from its beginning");
        }
        return new Resumption(
                scenario,
                last == null ? trace : last.trace(),
                last == null ? captured : folder.checkpoints.captured(),
                last == null || last.timeUs() == 0 ? null : last);
    }
}
