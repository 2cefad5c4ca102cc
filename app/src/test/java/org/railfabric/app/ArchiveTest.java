package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, built from a copy of the project and unpacked under a path with spaces. It needs bash, tar and Maven. */
@Tag("long")
@Timeout(900)
class ArchiveTest {
    @TempDir
    static Path shared;

    private static Path archives;
    private static Path home;
    private static Path launcher;
    private static String digest;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAndUnpack() throws Exception {
        Path project = Launch.copyProject(shared.resolve("the project"));
        Launch build = Launch.in(project, "mvn", "-B", "-q", "-Parchive", "package");
        assertThat(build.status()).as(build.out()).isZero();
        archives = project.resolve("distribution/target");

        Path place = Files.createDirectory(shared.resolve("a path with spaces"));
        assertThat(Launch.in(place, "tar", "xzf", matches(archives, "*.tar.gz").get(0))
                        .status())
                .isZero();
        home = matches(place, "railfabric-*").get(0);
        launcher = Files.createSymbolicLink(shared.resolve("rf"), home.resolve("bin/railfabric"));

        Cli.run("run", Cli.EXAMPLE, "--out", shared.resolve("here"));
        digest = Cli.summaryIn(shared.resolve("here")).get("digest").asText();
    }

    /** This one, and the homes that RAILFABRIC_TEST_JAVAS lists as PATH would. */
    static Set<Path> javas() throws IOException {
        Set<Path> javas = new LinkedHashSet<>();
        String homes = System.getProperty("java.home")
                + File.pathSeparator
                + System.getenv().getOrDefault("RAILFABRIC_TEST_JAVAS", "");
        for (String each : homes.split(File.pathSeparator)) {
            javas.add(Path.of(each).toRealPath());
        }
        return javas;
    }

    @ParameterizedTest
    @MethodSource("javas")
    void runsTheExampleToTheSameDigestWithNoWarning(Path java) throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", java.toString());
        Path example = home.resolve("examples/metro-line.yaml");

        Launch alone = Launch.in(folder, environment, launcher, "run", example, "--out", "alone");
        assertThat(alone.status()).as(alone.err()).isZero();
        assertThat(alone.err()).startsWith("Preparing").hasLineCount(1);
        assertThat(Cli.summaryIn(folder.resolve("alone")).get("digest").asText())
                .isEqualTo(digest);

        // Only a cluster would miss the libraries that are left out.
        Launch spread = Launch.in(folder, environment, launcher, "run", example, "--out", "spread", "--nodes", 3);
        assertThat(spread.status()).as(spread.err()).isZero();
        assertThat(spread.err()).doesNotContain("Preparing", "WARNING");
        assertThat(Cli.summaryIn(folder.resolve("spread")).get("digest").asText())
                .isEqualTo(digest);
    }

    @Test
    void refusesAnOldJava() throws Exception {
        Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        Launch old = Launch.in(folder, Map.of("JAVA_HOME", folder.toString()), launcher, "--version");
        assertThat(old.status()).isEqualTo(3);
        assertThat(old.err()).contains("is Java 1.8.0_402, which is too old", "17 or later");
    }

    @Test
    void initWritesIntoTheCurrentFolderAtOnce() throws Exception {
        Launch init = Launch.in(folder, launcher, "init");
        assertThat(init.err()).isEmpty();
        assertThat(folder.resolve("scenario.yaml")).isNotEmptyFile();
    }

    @Test
    void bashCompletesAnOption() throws Exception {
        String script = "source \"$1\"; COMP_LINE='railfabric run --res'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
                + " _complete_railfabric; echo ${COMPREPLY[*]}";
        Launch completed = Launch.in(folder, "bash", "-c", script, "bash", home.resolve("completion/railfabric.bash"));
        assertThat(completed.out()).isEqualToIgnoringNewLines("--resume");
    }

    @Test
    void theZipHoldsWhatAUserNeeds() throws IOException {
        try (ZipFile zip = new ZipFile(matches(archives, "*.zip").get(0).toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsAll(Stream.of(
                                    "railfabric.jar",
                                    "bin/railfabric.cmd",
                                    "conf/always.options",
                                    "README.md",
                                    "LICENSE",
                                    "docs/scenario.schema.json",
                                    "examples/example-device.jar",
                                    "examples/river-feed/stops.txt",
                                    "wireshark/railfabric.lua")
                            .map(name -> home.getFileName() + "/" + name)
                            .toList());
        }
    }

    @Test
    void theListOfLicencesCoversEveryLibraryAndNoOther() throws IOException {
        Path licences = home.resolve("licenses");
        Set<Path> listed = new HashSet<>(matches(home.resolve("lib"), "railfabric-*"));
        for (String row : Files.readAllLines(licences.resolve("README.md"))) {
            if (row.startsWith("| `")) {
                String[] quoted = row.split("`");
                List<Path> jars = matches(home.resolve("lib"), quoted[1]);
                assertThat(jars).as(row).isNotEmpty();
                listed.addAll(jars);
                if (!row.contains("asks for no notice")) {
                    Path text = licences.resolve(quoted[3]);
                    assertThat(matches(text.getParent(), text.getFileName().toString()))
                            .as(row)
                            .isNotEmpty();
                }
            }
        }
        assertThat(matches(home.resolve("lib"), "*")).isSubsetOf(listed);
    }

    private static List<Path> matches(Path place, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(place, glob)) {
            files.forEach(found::add);
        }
        return found;
    }
}
