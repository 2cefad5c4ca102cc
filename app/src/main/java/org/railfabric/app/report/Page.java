package org.railfabric.app.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.app.format.Json;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Assets;

/** Makes one HTML file of a report's data and scripts. Its policy lets it run those alone, and fetch nothing. */
public final class Page {
    public static final String FILE = "report.html";

    private static final String FRAME = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src '%s'; script-src '%s'">
            <title>%s</title>
            <link rel="icon" href="data:,">
            <style>%s</style>
            </head>
            <body>
            <noscript><h1>%3$s</h1><p>The pictures need JavaScript. The figures are also in the files beside this one.</p></noscript>
            <main id="report"></main>
            <script id="data" type="application/json">%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    private Page() {}

    /** The report is the fields of sweep.json. */
    public static byte[] ofSweep(String name, Map<String, ?> report) {
        return of(name + ": a sweep", new Tree().with("name", name).with("sweep", report), "sweep.js");
    }

    public static byte[] ofHeadways(String name, Tree study) {
        return of(name + ": headways", new Tree().with("name", name).with("study", study), "headway.js");
    }

    static byte[] of(String title, Tree data, String... scripts) {
        String style = Assets.text("style.css") + Assets.text("report.css");
        String script = Stream.concat(Stream.of(Assets.D3, "page.js", "chart.js"), Stream.of(scripts))
                .map(Assets::text)
                .collect(Collectors.joining("\n"));
        // No name can then end the element that it stands in.
        String json = Json.line(data).replace("<", "\\u003c");
        String text = title.replace("&", "&amp;").replace("<", "&lt;");
        return FRAME.formatted(hashOf(style), hashOf(script), text, style, json, script)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A browser hashes the text with its line ends made plain. */
    private static String hashOf(String text) {
        try {
            byte[] bytes = text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
            return "sha256-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
