package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Railway;

/** What goes wrong in a lab ends soon, in a message that names the cause and the cure. */
@Tag("long")
class TroubleTest extends LabTest {
    private static void assertEnds(Launched command, int status, String... words) {
        assertThat(command.statusWithin(Duration.ofSeconds(30)))
                .as(command.err())
                .isEqualTo(status);
        assertThat(command.err()).contains(words).doesNotContain("\tat ", "Exception");
    }

    /**
     * Runs a command with small memory disks in place of some folders, which it alone sees.
     *
     * @param environment as a shell would set it before a command
     */
    private Launched withDisks(Map<String, String> sizeByFolder, String environment, Object... arguments) {
        String mounts = sizeByFolder.entrySet().stream()
                .map(disk -> "mount -t tmpfs -o size=" + disk.getValue() + " none " + disk.getKey() + " && ")
                .collect(Collectors.joining());
        assumeTrue(
                Lab.shell("unshare -m sh -c '" + mounts + "true'"), "skipped: mount namespaces are not permitted here");
        return lab.startUnder(
                List.of("unshare", "-m", "sh", "-c", mounts + environment + " exec \"$@\"", "-"),
                Lab.CLASS_PATH,
                arguments);
    }

    @Test
    void aNodeThatIsNotThere() {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab);
        cluster.start("a");
        cluster.start("c");
        lab.await("a majority", () -> cluster.node("c").err().contains("sees a, c"));

        assertEnds(
                cluster.run("out"), 3, "node b (127.0.0.1:", "does not answer", "railfabric node", "--allow-missing");

        cluster.run("out", "--allow-missing").succeeds();
        lab.results("out").assertEveryNodeWorked(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aPortInUse(int offset) throws IOException {
        int port = Lab.freePorts();
        lab.start("cluster", "init", "cluster", "a=localhost:" + port).succeeds();
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        Closeable taken = offset == 2
                ? new DatagramSocket(port + offset, loopback)
                : new ServerSocket(port + offset, 0, loopback);
        try (taken) {
            assertEnds(lab.start("node", "cluster", "a"), 3, "port " + (port + offset), "in use", "cluster.yaml");
        }
    }

    @Test
    void aNodeWithOtherKeysAndOneOfAnotherBuild() throws IOException {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab);
        cluster.start("a");
        cluster.start("b");
        lab.await("a majority", () -> cluster.node("a").err().contains("sees a, b"));
        lab.start("cluster", "init", "other", "x=localhost:1").succeeds();
        Files.copy(
                folder.resolve("cluster/cluster.yaml"),
                folder.resolve("other/cluster.yaml"),
                StandardCopyOption.REPLACE_EXISTING);

        assertEnds(lab.start("node", "other", "c"), 3, "c is refused", "other keys", "cluster init");
        assertEnds(lab.start("run", Lab.SCENARIO, "--cluster", "other"), 3, "other keys");
        assertEnds(
                lab.startUnder(List.of(), classPathOfAnotherBuild(), "node", "cluster", "c"),
                3,
                "c is refused",
                "another build");

        assertThat(cluster.node("a").err())
                .contains("refused a caller", "another build")
                .doesNotContain("sees a, b, c");
    }

    /** The same, with one more class in the module that holds the railway. */
    private String classPathOfAnotherBuild() throws IOException {
        String module = Railway.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .replaceFirst("/$", "");
        Path copy = folder.resolve(Path.of(module).getFileName());
        assertThat(Lab.shell("cp -r '" + module + "' '" + copy + "'")).isTrue();
        try (FileSystem jar = Files.isDirectory(copy) ? null : FileSystems.newFileSystem(copy)) {
            Files.writeString((jar == null ? copy : jar.getPath("/")).resolve("org/railfabric/Novelty.class"), "new");
        }
        return Lab.CLASS_PATH.replace(module, copy.toString());
    }

    @Test
    void tooLittleSharedMemory() throws IOException {
        String small = Files.createDirectory(folder.resolve("small")).toString();
        lab.start("cluster", "init", "cluster", "a=localhost:" + Lab.freePorts())
                .succeeds();
        Map<String, String> disks = Map.of("/dev/shm", "1m", small, "1m");
        String noFallback = "JDK_JAVA_OPTIONS=-Djava.io.tmpdir=" + small;

        assertEnds(
                withDisks(disks, noFallback, "node", "cluster", "a"),
                3,
                "too little shared memory",
                "RAILFABRIC_AERON_DIR");
        assertEnds(
                withDisks(disks, noFallback, "run", Lab.SCENARIO),
                3,
                "too little shared memory",
                "RAILFABRIC_AERON_DIR");
        withDisks(disks, "", "run", Lab.SCENARIO).succeeds();
    }

    @Test
    void threeNodesFitInTheSharedMemoryOfAContainer() {
        withDisks(
                        Map.of("/dev/shm", "64m"),
                        "RAILFABRIC_AERON_DIR=/dev/shm",
                        "run",
                        Lab.SCENARIO,
                        "--nodes",
                        3,
                        "--out",
                        "out")
                .succeeds();

        lab.results("out").assertSameAs(lab.reference());
    }

    @Test
    void aFullOutputDisk() throws IOException {
        Path disk = Files.createDirectory(folder.resolve("disk"));

        assertEnds(
                withDisks(Map.of(disk.toString(), "200k"), "", "run", Lab.SCENARIO, "--out", disk.resolve("out")),
                3,
                "no space left",
                "make room");
    }
}
