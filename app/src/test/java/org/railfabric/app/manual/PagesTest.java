package org.railfabric.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Summary;

/** The manual leads nowhere that is missing, and leaves out no name that a user meets. */
class PagesTest {
    private static final String LINK = "]\\((?!https?:)([^)\\s]+)\\)";

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        List<String> broken = new ArrayList<>();
        Set<Path> linked = new HashSet<>(Set.of(Manual.PROJECT.resolve("README.md")));
        for (Path page : Manual.pages()) {
            for (String link : Manual.find(LINK, Manual.read(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                if (!Files.exists(target)
                        || (parts.length == 2 && !anchorsOf(target).contains(parts[1]))) {
                    broken.add(page.getFileName() + ": " + link);
                } else if (!target.equals(page)) {
                    linked.add(target);
                }
            }
        }

        assertThat(broken).isEmpty();
        assertThat(linked).containsAll(Manual.pages());
    }

    private static List<String> anchorsOf(Path page) {
        return Manual.find("(?m)^#+ (.*)$", Manual.read(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyWholeScenarioThatIsShownCanBeRead(@TempDir Path folder) throws IOException {
        List<String> shown = Manual.pages().stream()
                .flatMap(page -> Manual.find("(?s)```yaml\n(.*?)```", Manual.read(page)).stream())
                .filter(yaml -> yaml.contains("version: 1\n") && yaml.contains("network:"))
                .toList();

        assertThat(shown).hasSizeGreaterThan(2);
        for (String yaml : shown) {
            Path file = Files.writeString(folder.resolve("shown.yaml"), yaml);
            assertThat(ScenarioReader.read(file, List.of()).trips()).as(yaml).isNotEmpty();
        }
    }

    @Test
    void everyTypeOfFaultIsDescribed() {
        assertThat(Faults.types())
                .isSubsetOf(namesIn(Manual.read("docs/faults.md") + Manual.read("docs/incidents.md")));
    }

    @Test
    void everyTypeOfEventAndEveryFigureIsDescribed() {
        List<String> described = namesIn(Manual.read("docs/results.md"));

        assertThat(Stream.of(EventType.values()).map(EventType::label)).isSubsetOf(described);
        // Below these three, the names are those of the model's violations, brakes and checks.
        assertThat(Summary.fields().stream()
                        .map(field -> field.replaceFirst("(_by_kind|_by_cause|rejected)\\..*", "$1"))
                        .flatMap(field -> Stream.of(field.split("\\."))))
                .isSubsetOf(described);
    }

    private static List<String> namesIn(String text) {
        return Manual.find("`([\\w-]+)(?=`)", text);
    }
}
