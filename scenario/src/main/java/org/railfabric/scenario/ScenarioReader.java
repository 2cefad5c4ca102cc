package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Overrides;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Value;
import org.railfabric.scenario.line.LinePlan;
import org.railfabric.scenario.line.LinePlans;
import org.railfabric.scenario.line.NetworkBuilder;
import org.railfabric.scenario.line.Service;
import org.railfabric.scenario.result.Expectation;

/** Reads a scenario file. Anything wrong with it is a {@link BadInput}. */
public final class ScenarioReader {
    private static final List<String> KEYS = List.of(
            "version", "seed", "duration", "network", "train", "service", "signalling", "radio", "faults", "expect");

    private ScenarioReader() {}

    /**
     * Reads, checks and builds a scenario.
     *
     * @param settings each as {@code KEY=VALUE}, to override the file
     */
    public static Scenario read(Path file, List<String> settings) {
        return read(file, Documents::bytesOf, settings);
    }

    /** Builds a scenario again from {@link Scenario#files}, on a machine that has none of the originals. */
    public static Scenario read(Map<String, byte[]> files) {
        return read(
                Path.of(Scenario.FILE),
                (file, namedAt) -> requireNonNull(files.get(file.toString().replace(File.separatorChar, '/'))),
                List.of());
    }

    private static Scenario read(Path file, BiFunction<Path, Place, byte[]> source, List<String> settings) {
        Value document = Documents.yaml(source.apply(file, new Place(file.toString(), 0, "")), file.toString());
        if (!(document instanceof Value.Entries)) {
            throw document.place().error("this is not a scenario; one starts with 'version: 1' and has a 'network'");
        }
        for (String setting : settings) {
            document = Overrides.apply(document, setting, "--set");
        }
        return Section.read(document, root -> read(root, file, source));
    }

    private static Scenario read(Section root, Path file, BiFunction<Path, Place, byte[]> source) {
        if (root.integer("version", null, 1, Integer.MAX_VALUE) != Scenario.VERSION) {
            throw root.placeOf("version").error("this build reads version " + Scenario.VERSION + " only");
        }
        root.allowOnly(KEYS);
        long seed = root.integer("seed", 1L, Long.MIN_VALUE, Long.MAX_VALUE);
        long durationUs = Time.roundUp(root.timeUs("duration", "1h", "1s", "366d"), Time.CYCLE_US);
        Map<String, byte[]> files = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        if (!root.has("network")) {
            throw root.place().error("the key 'network' is missing");
        }
        List<LinePlan> plans = root.section("network", network -> LinePlans.read(network, file, source, files));
        TrainType train = root.section("train", TrainSettings::read);
        Service service = root.section("service", Service::read);
        Signalling signalling = root.section("signalling", SignallingSettings::read);
        RadioProfile radio = root.section("radio", RadioSettings::read);

        Network network =
                new NetworkBuilder(train, signalling, radio, seed).build(plans, service, durationUs, warnings);
        List<Fault> faults = Faults.read(root, network);
        faults.stream()
                .filter(fault -> fault.startUs() >= durationUs)
                .forEach(fault ->
                        warnings.add(fault.place().describe(fault.describe() + " starts after the run has ended")));
        if (2 * Time.roundUp(radio.latency().baseUs(), Time.CYCLE_US) > signalling.maxAgeUs()) {
            warnings.add(root.placeOf("radio")
                    .describe("a round trip takes longer than signalling.max_age, so no train will get a session"));
        }
        List<Expectation> expectations = root.section("expect", Expectation::readAll);
        files.put(Scenario.FILE, Documents.toYaml(root.used()).getBytes(StandardCharsets.UTF_8));
        return new Scenario(seed, durationUs, network, faults, expectations, warnings, files);
    }
}
