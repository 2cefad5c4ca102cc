package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The railfabric command, as a process of its own. */
record Launched(Process process, Path outFile, Path errFile) {
    private static final Duration LONGEST = Duration.ofMinutes(15);

    String out() {
        return Lab.read(outFile);
    }

    String err() {
        return Lab.read(errFile);
    }

    int status() {
        return statusWithin(LONGEST);
    }

    int statusWithin(Duration time) {
        boolean ended = process.onExit()
                .thenApply(exited -> true)
                .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        assertThat(ended).as("ended within %s, having said: %s", time, err()).isTrue();
        return process.exitValue();
    }

    Launched succeeds() {
        assertThat(status()).as("exit status, having said: %s", err()).isZero();
        return this;
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void signal(String name) {
        assertThat(Lab.shell("kill -" + name + " " + process.pid())).isTrue();
    }
}
