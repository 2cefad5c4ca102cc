package org.railfabric.app.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The pages' files, which are inside the build. */
public final class Assets {
    /** The chart library. */
    public static final String D3 = "d3.js";

    private static final String D3_FOLDER = "/META-INF/resources/webjars/d3/7.9.0/";

    private Assets() {}

    public static String text(String name) {
        return name.equals(D3)
                ? "/*\n" + resource(D3_FOLDER + "LICENSE") + "*/\n" + resource(D3_FOLDER + "dist/d3.min.js")
                : resource("/web/" + name);
    }

    private static String resource(String path) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
