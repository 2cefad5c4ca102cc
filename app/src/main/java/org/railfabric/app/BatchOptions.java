package org.railfabric.app;

import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Mixin;

/** What the commands that do many runs share: where the runs go, and where their files. */
final class BatchOptions {
    static final int MAX_RUNS = 1_000_000;

    @Mixin
    FolderOptions folder = new FolderOptions();

    @Mixin
    NodeOptions nodes = new NodeOptions();

    static void requireRuns(String option, int runs) {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new BadInput(option + " must be from 1 to " + MAX_RUNS + ", not " + runs);
        }
    }

    static void requireNoDevices(Scenario scenario) {
        if (!scenario.devices().isEmpty()) {
            throw scenario.devices()
                    .get(0)
                    .place()
                    .error("a device can take part only in 'run'; add --set 'external=[]' to use the model's own");
        }
    }
}
