package org.railfabric.api;

import org.junit.jupiter.api.AfterAll;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example projects, away from the checkout and with nothing of it but the installed jars. It needs Maven on the path. */
@Tag("long")
@Timeout(900)
class OutsideProjectsTest {
    private static final Path PROJECT = Path.of("..");

    @TempDir
    static Path folder;

    private record Build(int status, String log) {}

    @BeforeAll
    static void install() throws Exception {
        // The user's libraries are shared, but nothing of Railfabric is taken from there or left there.
        Path usual = Path.of(System.getProperty("localRepository"));
        linkAllBut("org", usual, folder.resolve("repository"));
        linkAllBut("railfabric", usual.resolve("org"), folder.resolve("repository/org"));

        Build build = maven(copy(PROJECT, "checkout"), "install", "-Dmaven.test.skip", "-pl", "api", "-am");

        assertThat(build.status()).as(build.log()).isZero();
        Files.move(folder.resolve("checkout"), folder.resolve("out of reach"));
    }

    /** Left to itself, JUnit warns of each. */
    @AfterAll
    static void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("repository"), 2)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @Test
    void aProjectUsesTheProtocolAlone() throws Exception {
        Build build = maven(copy(PROJECT.resolve("examples/library/protocol-only"), "protocol only"), "-X", "test");

        assertThat(build.status()).as(build.log()).isZero();
        assertThat(build.log())
                .contains("Tests run: 2, Failures: 0", "railfabric-protocol")
                .doesNotContain("pekko", "aeron", "railfabric-railway");
    }

    @Test
    void aProjectRunsAScenarioFromItsOwnTestAndIsToldOfAMissingOption() throws Exception {
        Path project = copy(PROJECT.resolve("examples/library/scenario-test"), "scenario test");

        Build build = maven(project, "test");
        Build bare = maven(project, "test", "-DargLine=-Xmx512m");

        assertThat(build.status()).as(build.log()).isZero();
        assertThat(build.log()).contains("Tests run: 2, Failures: 0");
        assertThat(bare.status()).isNotZero();
        assertThat(bare.log()).contains("start the JVM with --add-opens java.base/jdk.internal.misc=ALL-UNNAMED");
    }

    private static Build maven(Path project, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("mvn", "-B", "-Dmaven.repo.local=" + folder.resolve("repository")));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("maven.log");
        int status = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        return new Build(status, Files.readString(log));
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static Path copy(Path from, String name) throws IOException {
        Path to = folder.resolve(name);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).map(from::relativize).toList()) {
                if (!file.toString().matches("(.*/)?(\\.git|runs|target|node_modules)/.*")) {
                    Files.createDirectories(to.resolve(file).getParent());
                    Files.copy(from.resolve(file), to.resolve(file));
                }
            }
        }
        return to;
    }
}
