package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a copy of the project that has never been built. It needs bash, and Maven on the path. */
@Tag("long")
@Timeout(900)
class LauncherTest {
    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    @Test
    void buildsWhenMissingOrStaleAndWorksFromAnyDirectory() throws Exception {
        Path project = copyProject(folder.resolve("a path with spaces"));
        Path link = Files.createSymbolicLink(folder.resolve("rf"), project.resolve("railfabric"));
        String example = project.resolve("examples/metro-line.yaml").toString();

        Result first = launch(link, "run", example);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out()).startsWith("metro-line: safe, as expected");
        assertThat(first.err()).startsWith("Building").contains("Preparing").hasLineCount(2);
        assertThat(folder.resolve("runs")).isNotEmptyDirectory();

        assertThat(project.resolve("app/target/railfabric.jsa")).isNotEmptyFile();
        assertThat(launch(link, "run", example, "--speed", "1000").out()).startsWith("metro-line: safe, as expected");
        assertThat(launch(link, "bench", "--only", "start", "--runs", "1").out())
                .matches("start +(met|MISSED) +\\d+\\.\\d\\d s from the command .*\\R");

        assertThat(launch(link, "check", "missing.yaml")).satisfies(result -> {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).startsWith("error: missing.yaml");
        });

        Files.writeString(project.resolve("railway/src/main/java/Broken.java"), "not Java");
        Result broken = launch(link, "check", example);
        assertThat(broken.status()).isEqualTo(3);
        assertThat(broken.err()).contains("Broken.java", "the build failed");
    }

    private Result launch(Path launcher, String... arguments) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        int status = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(status, Files.readString(out), Files.readString(err));
    }

    private static Path copyProject(Path copy) throws IOException {
        Path root = Path.of("..").toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(root::relativize).toList()) {
                if (!file.toString().matches("(\\.git|runs|[^/]+/target)/.*")) {
                    Files.createDirectories(copy.resolve(file).getParent());
                    Files.copy(root.resolve(file), copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return copy;
    }
}
