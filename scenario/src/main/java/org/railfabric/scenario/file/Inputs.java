package org.railfabric.scenario.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The data files that a scenario names. A copy of each goes with the scenario as run. */
public final class Inputs {
    /** A file's contents, and what to call it in a message. */
    public record Input(String name, byte[] bytes) {}

    private final Path scenarioFile;
    private final @Nullable Map<String, byte[]> given;
    private final Map<String, byte[]> copies = new LinkedHashMap<>();

    /** With {@code given}, files are taken from there by their paths, and not from the disk. */
    public Inputs(Path scenarioFile, @Nullable Map<String, byte[]> given) {
        this.scenarioFile = scenarioFile;
        this.given = given;
    }

    /** Reads the file that a key names, and points the key at the copy. */
    public Input take(Section section, String key, String copyName, BiFunction<Path, Place, byte[]> fromDisk) {
        String written = section.text(key, null);
        Path file;
        try {
            file = scenarioFile.resolveSibling(written);
        } catch (InvalidPathException e) {
            throw section.placeOf(key).error("this is not a usable path: " + e.getReason());
        }
        byte[] bytes = given == null ? fromDisk.apply(file, section.placeOf(key)) : requireNonNull(given.get(written));
        make(section, key, copyName, bytes);
        return new Input(file.toString(), bytes);
    }

    /** Adds a file, and points a key at it. */
    public Input make(Section section, String key, String name, byte[] bytes) {
        copies.put("inputs/" + name, bytes);
        section.useInstead(key, "inputs/" + name);
        return new Input(name, bytes);
    }

    /** By the path that each has in an output folder. */
    public Map<String, byte[]> copies() {
        return copies;
    }
}
