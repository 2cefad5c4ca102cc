package org.railfabric.scenario.reader;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.ats.Regulation;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.scenario.Amendments;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.device.Devices;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.feed.Feed;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Overrides;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;
import org.railfabric.scenario.gtfs.FeedImport;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.Service;
import org.railfabric.scenario.line.LineNetwork;
import org.railfabric.scenario.line.LinePlans;
import org.railfabric.scenario.plan.PlanNetwork;
import org.railfabric.scenario.plan.PlanReader;
import org.railfabric.scenario.plan.TrackPlan;
import org.railfabric.scenario.result.Expectation;

/** Reads a scenario file, or a feed that stands for one. Anything wrong with it is a {@link BadInput}. */
public final class ScenarioReader {
    private static final List<String> KEYS = List.of(
            "version",
            "seed",
            "duration",
            "network",
            "train",
            "fleet",
            "service",
            "operation",
            "depot",
            "stations",
            "reliability",
            "signalling",
            "etcs",
            "crossings",
            "radio",
            "ats",
            "faults",
            "external",
            "disable",
            "expect");
    private static final List<String> NETWORKS = List.of("lines", "generate", "plan", "gtfs");

    private final Section root;
    private final Inputs inputs;
    private final Remarks remarks;
    private @Nullable FeedImport feed;
    private @Nullable RadioSettings radio;
    private @Nullable FleetSettings fleet;
    private double ceilingMs;

    private ScenarioReader(Section root, Inputs inputs, Remarks remarks) {
        this.remarks = remarks;
        this.root = root;
        this.inputs = inputs;
    }

    /**
     * Reads, checks and builds a scenario.
     *
     * @param settings each as {@code KEY=VALUE}, to override the file
     */
    public static Scenario read(Path file, List<String> settings) {
        return read(file, settings, ScenarioReader::build);
    }

    /** Builds a scenario again from {@link Scenario#files}, on a machine that has none of the originals. */
    public static Scenario read(Map<String, byte[]> files) {
        Value document = Documents.yaml(requireNonNull(files.get(Scenario.FILE)), Scenario.FILE);
        return Section.read(
                document,
                root -> new ScenarioReader(root, new Inputs(Path.of(Scenario.FILE), files), new Remarks()).build());
    }

    /** The scenario in YAML, with the track plan that was derived from its feed in place of the feed. */
    public static String export(Path file, List<String> settings) {
        return read(file, settings, ScenarioReader::asPlan);
    }

    private static <T> T read(Path file, List<String> settings, Function<ScenarioReader, T> job) {
        Remarks remarks = new Remarks();
        try {
            return read(file, settings, job, remarks);
        } catch (BadInput e) {
            throw Encoding.withGuesses(e, remarks.warnings());
        } catch (OutOfMemoryError e) {
            // An input within every limit can still be too much for a small heap. All that it took is free again here.
            throw new Place(file.toString(), 0, "")
                    .error(
                            "this is too large for the memory that Java has; give it more with -Xmx, as in RAILFABRIC_JAVA_OPTS=-Xmx8g");
        }
    }

    private static <T> T read(Path file, List<String> settings, Function<ScenarioReader, T> job, Remarks remarks) {
        Value document = Feed.isFeed(file) ? morningPeakOf(file) : documentIn(file, remarks);
        for (String setting : settings) {
            document = Overrides.apply(document, setting, "--set");
        }
        return Section.read(document, root -> job.apply(new ScenarioReader(root, new Inputs(file, null), remarks)));
    }

    private static Value documentIn(Path file, Remarks remarks) {
        byte[] bytes = Documents.bytesOf(file, new Place(file.toString(), 0, ""));
        Value document = Documents.yaml(bytes, file.toString(), remarks.warnings()::add);
        if (!(document instanceof Value.Entries)) {
            throw document.place().error("this is not a scenario; one starts with 'version: 1' and has a 'network'");
        }
        return document;
    }

    private static Value morningPeakOf(Path feed) {
        Path last = feed.getFileName();
        Map<String, Object> network = Map.of("gtfs", Map.of("file", last == null ? feed.toString() : last.toString()));
        return Value.of(
                Map.of("version", Scenario.VERSION, "duration", "2h", "network", network),
                new Place(feed.toString(), 0, ""));
    }

    private Scenario build() {
        if (root.integer("version", null, 1, Integer.MAX_VALUE) != Scenario.VERSION) {
            throw root.placeOf("version").error("this build reads version " + Scenario.VERSION + " only");
        }
        root.allowOnly(KEYS);
        long seed = root.integer("seed", 1L, Long.MIN_VALUE, Long.MAX_VALUE);
        long durationUs = Time.roundUp(root.timeUs("duration", "1h", "1s", Limit.DURATION.most() + "d"), Time.CYCLE_US);
        if (!root.has("network")) {
            throw root.place().error("the key 'network' is missing");
        }
        // The network is built last, but keeps its place in the scenario as run.
        root.useInstead("network", Map.of());
        root.useInstead("train", Map.of());
        root.useInstead("fleet", List.of());
        Service service = root.section("service", Service::read);
        OperationSettings operation = new OperationSettings(root);
        SignallingSettings signalling =
                root.section("signalling", section -> new SignallingSettings(section, operation.recoveryTime()));
        ceilingMs = operation.ceilingMs(signalling.design);
        Brief brief = new Brief(
                readFleet(TrainSettings::read),
                service,
                signalling.design,
                signalling.system.hasFixedBlocks(),
                operation.depot(),
                readRadio(signalling.system.radio()),
                seed,
                durationUs,
                remarks);
        Regulation.Policy regulation = root.section("ats", ScenarioReader::regulation);
        Network network = root.section("network", section -> network(section, brief));
        network = requireNonNull(radio).surveyed(network, remarks);
        Fleet trains = requireNonNull(fleet).assign(network, remarks);
        Railway railway = signalling.system.equip(root, network, remarks);
        network = network.with(
                railway.workedAs(operation.of(network, trains, signalling.detection), disabled()), radio.band());
        List<Fault> faults = Faults.read(root, seed, network);
        List<Device> devices = Devices.read(root, network.roster(), inputs);

        if (!devices.isEmpty()
                && (signalling.system.hasEtcs() || !railway.crossings().all().isEmpty())) {
            throw root.placeOf("external").error("a device cannot take part in ETCS, or work a level crossing");
        }
        remarkOn(brief, faults);
        warnOfExternalZones(devices, faults);
        List<Expectation> expectations = root.section("expect", Expectation::readAll);
        Map<String, byte[]> files = new LinkedHashMap<>(inputs.copies());
        files.put(Scenario.FILE, Documents.toYaml(root.used()).getBytes(StandardCharsets.UTF_8));
        int trips = feed == null
                ? network.railway().timetable().tripsBefore(durationUs).size()
                : feed.tripCount();
        return new Scenario(
                seed,
                durationUs,
                network,
                trips,
                regulation,
                new CopyOnWriteArrayList<>(faults),
                devices,
                expectations,
                remarks,
                files,
                new Amendments());
    }

    private Set<Defence> disabled() {
        List<String> labels = Stream.of(Defence.values()).map(Defence::label).toList();
        Set<Defence> disabled = EnumSet.noneOf(Defence.class);
        for (Value item : root.has("disable") ? root.words("disable", labels) : List.<Value>of()) {
            if (!labels.contains(item.asText())) {
                throw item.place()
                        .error("'" + item.asText() + "' is no defence; " + Spelling.hint(item.asText(), labels)
                                + " (write [a, b] for several, and [] for none)");
            }
            disabled.add(Defence.values()[labels.indexOf(item.asText())]);
        }
        return disabled;
    }

    private List<Fleet.Stock> readFleet(Function<Section, TrainType> readTrain) {
        fleet = new FleetSettings(root, readTrain, ceilingMs);
        return fleet.stock();
    }

    private RadioProfile readRadio(String usualModel) {
        radio = root.section("radio", section -> new RadioSettings(section, usualModel, inputs));
        return radio.profile();
    }

    private static Regulation.Policy regulation(Section ats) {
        boolean regulation = ats.flag("regulation", true);
        long holdUs = ats.timeUs("max_hold", "2min", "1s", "10min");
        long staggerUs = ats.timeUs("stagger", "0s", "0s", "1min");
        if (staggerUs > 0 && !regulation) {
            throw ats.placeOf("stagger").error("it is regulation that staggers departures; set 'regulation: true'");
        }
        return new Regulation.Policy(regulation ? holdUs : 0, staggerUs);
    }

    private Network network(Section section, Brief brief) {
        section.allowOnly(NETWORKS);
        if (NETWORKS.stream().filter(section::has).count() != 1) {
            throw section.place().error("needs exactly one of 'lines', 'generate', 'plan' and 'gtfs'");
        }
        if (section.has("plan")) {
            return PlanNetwork.build(section.section("plan", plan -> PlanReader.read(plan, brief.service())), brief);
        }
        if (!section.has("gtfs")) {
            return LineNetwork.build(LinePlans.read(section, inputs), brief);
        }
        FeedImport imported = section.section("gtfs", gtfs -> FeedImport.read(gtfs, inputs, brief));
        feed = imported;
        TrackPlan plan = Section.read(
                Value.of(imported.plan(), section.placeOf("gtfs")),
                derived -> PlanReader.read(derived, brief.service()));
        return PlanNetwork.build(
                plan,
                brief.with(readFleet(train -> TrainSettings.fastEnoughFor(imported.topSpeedKmh(), train, remarks))));
    }

    private void remarkOn(Brief brief, List<Fault> faults) {
        Signalling design = brief.design();
        List<String> warnings = remarks.warnings();
        if (brief.service().dwellUs() < design.doorCycleUs()) {
            warnings.add(brief.service()
                    .dwellPlace()
                    .describe("doors need " + Words.seconds(Time.seconds(design.doorCycleUs()))
                            + " to open and close, so they will stay shut"));
        }
        faults.stream()
                .filter(fault -> fault.startUs() >= brief.durationUs())
                .forEach(fault ->
                        warnings.add(fault.place().describe(fault.describe() + " starts after the run has ended")));
        if (2 * Time.roundUp(brief.radio().latency().baseUs(), Time.CYCLE_US) > design.maxAgeUs()) {
            warnings.add(root.placeOf("radio")
                    .describe("a round trip takes longer than signalling.max_age, so no train will get a session"));
        }
        remarks.assumptions()
                .add("Balises lie at most " + Words.length(Balise.MAX_SPACING_M)
                        + " apart, and closer before each platform.");
        remarks.assumptions()
                .add("Access points stand " + Words.length(brief.radio().spacingM()) + " apart.");
    }

    private void warnOfExternalZones(List<Device> devices, List<Fault> faults) {
        if (devices.stream().anyMatch(device -> device.member().kind() == Roster.Kind.ZONE)) {
            faults.stream()
                    .filter(Fault::needsAModelledZone)
                    .forEach(fault -> remarks.warnings()
                            .add(fault.place()
                                    .describe(fault.describe() + " does nothing in a zone that a device plays")));
        }
    }

    private String asPlan() {
        if (!build().devices().isEmpty()) {
            throw root.placeOf("external").error("cannot be exported; add it to the plan afterwards");
        }
        if (feed == null) {
            throw root.placeOf("network")
                    .error("only a network from a GTFS feed can be exported; this one can be edited as it is");
        }
        root.useInstead("network", Map.of("plan", feed.plan()));
        requireNonNull(radio).pointAtOriginalSurvey();
        return Documents.toCompactYaml(root.used());
    }
}
