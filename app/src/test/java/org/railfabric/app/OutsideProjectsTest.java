package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example projects, away from the checkout and with nothing of it but the installed jars. It needs Maven on the path. */
@Tag("long")
@Timeout(900)
class OutsideProjectsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws Exception {
        // The user's libraries are shared, but nothing of Railfabric is taken from there or left there.
        Path usual = Path.of(System.getProperty("localRepository"));
        linkAllBut("org", usual, folder.resolve("repository"));
        linkAllBut("railfabric", usual.resolve("org"), folder.resolve("repository/org"));

        Path checkout = Launch.copyProject(folder.resolve("checkout"));

        Launch build = maven(checkout, "install", "-Dmaven.test.skip", "-pl", "api", "-am");

        assertThat(build.status()).as(build.out()).isZero();
        Files.move(checkout.resolve("examples/library"), folder.resolve("my projects"));
        Files.move(checkout, folder.resolve("out of reach"));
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
        Launch build = maven(folder.resolve("my projects/protocol-only"), "-X", "test");

        assertThat(build.status()).as(build.out()).isZero();
        assertThat(build.out())
                .contains("Tests run: 2, Failures: 0", "railfabric-protocol")
                .doesNotContain("pekko", "aeron", "railfabric-railway");
    }

    @Test
    void aProjectRunsAScenarioFromItsOwnTestAndIsToldOfAMissingOption() throws Exception {
        Path project = folder.resolve("my projects/scenario-test");

        Launch build = maven(project, "test");
        Launch bare = maven(project, "test", "-DargLine=-Xmx512m");

        assertThat(build.status()).as(build.out()).isZero();
        assertThat(build.out()).contains("Tests run: 2, Failures: 0");
        assertThat(bare.status()).isNotZero();
        assertThat(bare.out()).contains("start the JVM with --add-opens java.base/jdk.internal.misc=ALL-UNNAMED");
    }

    private static Launch maven(Path project, String... arguments) throws Exception {
        Stream<String> maven = Stream.of("mvn", "-B", "-Dmaven.repo.local=" + folder.resolve("repository"));
        return Launch.in(project, Stream.concat(maven, Stream.of(arguments)).toArray());
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }
}
