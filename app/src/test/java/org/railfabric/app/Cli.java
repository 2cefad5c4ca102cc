package org.railfabric.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Cli(int status, String out, String err) {
    public static final String EXAMPLE = "../examples/metro-line.yaml";

    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.command()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    public static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    public static JsonNode summaryIn(Path folder) throws IOException {
        return json(Files.readString(folder.resolve("summary.json")));
    }
}
