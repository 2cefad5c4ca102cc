package org.railfabric.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.web.Access;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Option;

/** How a run is watched and steered while it goes. */
final class LiveOptions {
    static final String TOKEN_HELP = "Ask for the token in FILE. Any address but loopback needs one.";

    @Option(
            names = "--console",
            paramLabel = "[HOST:]PORT",
            description =
                    "Serve the live console and /metrics, by default on loopback. Runs in real time unless told otherwise.")
    private @Nullable String console;

    @Option(names = "--token-file", paramLabel = "FILE", description = TOKEN_HELP)
    private @Nullable Path tokenFile;

    @Option(names = "--paused", description = "With --console: wait at the start until told to go on.")
    boolean paused;

    /** Null if there is to be no console. */
    @Nullable
    Access access() {
        if (console == null && (tokenFile != null || paused)) {
            throw new BadInput("--token-file and --paused need --console");
        }
        return console == null ? null : Access.of("--console", console, tokenFile);
    }
}
