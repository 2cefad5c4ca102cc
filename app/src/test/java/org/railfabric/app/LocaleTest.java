package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Turkish has another capital I and a decimal comma, and Egyptian Arabic other digits. */
class LocaleTest {
    private static final String SCENARIO = """
            VERSION: 1
            DURATION: 1MIN
            network: {generate: {stations: 2, spacing: 400m}}
            service: {trips: 1}
            SIGNALLING: {SYSTEM: FIXED-BLOCK}
            faults: [{type: RADIO-BLACKOUT, at: 20s, for: 4.5s}]
            """;
    private static final List<String> COMMANDS = List.of(
            "check",
            "run --trace --out",
            "sweep --vary radio.loss=0.1 --runs 1 --out",
            "chaos --runs 1 --patience 1min --no-shrink --out",
            "headway --out");

    /** Wherever it stands, and only if it has a point and ASCII digits. */
    private static final Pattern WALL_TIME =
            Pattern.compile("[\\d.]+ s of wall time|(wall_s\"|stall_s\"|checkpoint_s\"|time)[:=] ?\"?[\\d.]+");

    @TempDir
    Path folder;

    @Test
    void outputIsTheSameInAnyLocaleAndTimeZone() throws IOException {
        Path scenario = Files.writeString(folder.resolve("line.yaml"), SCENARIO);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Map<String, String> expected = outputIn("en-US", "UTC", scenario);

            assertThat(outputIn("tr-TR", "Asia/Kathmandu", scenario)).isEqualTo(expected);
            assertThat(outputIn("ar-EG", "America/St_Johns", scenario)).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private Map<String, String> outputIn(String language, String zone, Path scenario) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        Path out = folder.resolve(language);
        Map<String, String> output = new TreeMap<>();
        for (String command : COMMANDS) {
            String[] words = command.split(" ", -1);
            Stream<Object> last = words.length == 1 ? Stream.of(scenario) : Stream.of(out.resolve(words[0]), scenario);
            Cli cli = Cli.run(Stream.concat(Stream.of(words), last).toArray());
            assertThat(cli.status()).as(cli.err()).isLessThan(2);
            output.put(command, withoutWallTime(cli.out().replace(out.toString(), "OUT")));
        }
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.endsWith("sweep.csv") && !path.endsWith("report.html"))
                    .toList()) {
                String text = Files.readString(file).replace(out.toString(), "OUT");
                output.put(out.relativize(file).toString(), withoutWallTime(text));
            }
        }
        // The platform's columns are the last.
        List<String> sweep = Files.readAllLines(out.resolve("sweep/sweep.csv"));
        long before = Stream.of(sweep.get(0).split(",", -1))
                .takeWhile(name -> !name.startsWith("platform."))
                .count();
        output.put(
                "sweep.csv",
                Stream.of(sweep.get(1).split(",", -1)).limit(before).toList().toString());
        return output;
    }

    private static String withoutWallTime(String text) {
        return WALL_TIME.matcher(text).replaceAll("");
    }
}
