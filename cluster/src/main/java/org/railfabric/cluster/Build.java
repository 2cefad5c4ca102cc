package org.railfabric.cluster;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.railfabric.actors.Cast;
import org.railfabric.chance.Dice;
import org.railfabric.protocol.Endpoint;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.scenario.Scenario;

/** The classes that take part in a run. Nodes work together only if theirs are the same, byte for byte. */
public final class Build {
    private static final String ENDING = ".class";

    /** One class from each module. */
    private static final List<Class<?>> MODULES =
            List.of(Endpoint.class, Dice.class, Railway.class, Scenario.class, Cast.class, Build.class);

    private static final SortedMap<String, Long> CHECKSUMS = checksums();

    /** Short enough to read out, and different for any other build. */
    public static final String ID = id();

    private Build() {}

    /** In alphabetical order. */
    public static List<String> classNames() {
        return List.copyOf(CHECKSUMS.keySet());
    }

    private static String id() {
        Digest digest = new Digest();
        CHECKSUMS.forEach((name, checksum) -> digest.add(name.hashCode()).add(checksum));
        return HexFormat.of().toHexDigits(digest.value()).substring(0, 12);
    }

    private static SortedMap<String, Long> checksums() {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try {
            for (Class<?> module : MODULES) {
                Path source = Path.of(module.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                if (Files.isDirectory(source)) {
                    addFolder(source, checksums);
                } else {
                    addJar(source, checksums);
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new PlatformFailure("cannot read this build's own classes: " + e, e);
        }
        return checksums;
    }

    private static void addJar(Path jar, Map<String, Long> checksums) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> isOurClass(each.getName())).toList()) {
                checksums.put(className(entry.getName()), entry.getCrc());
            }
        }
    }

    private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (isOurClass(name)) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    checksums.put(className(name), checksum.getValue());
                }
            }
        }
    }

    private static boolean isOurClass(String path) {
        return path.startsWith("org/railfabric/") && path.endsWith(ENDING);
    }

    private static String className(String path) {
        return path.substring(0, path.length() - ENDING.length()).replace('/', '.');
    }
}
