package org.railfabric.app.console;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Metrics;
import org.railfabric.cluster.desk.Helm;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Telemetry.Reading;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.PlatformFigures;
import org.railfabric.scenario.result.Summary;

/**
 * The latest that is known of a run. The submitting thread writes it and never waits for a reader, so what a request
 * sees may mix two neighbouring cycles.
 */
final class Picture implements RunObserver {
    final Alarms alarms = new Alarms();
    private final Scenario scenario;
    private final String name;
    private final Helm helm;
    private final FaultBoard faults;
    private final TelegramLogs telegrams;
    private final NodeBoard nodes = new NodeBoard();
    private final Counts counts = new Counts();
    private final Map<Integer, Reading> trains = new ConcurrentSkipListMap<>();
    private final Map<String, String> switches = new ConcurrentSkipListMap<>();
    private final Map<Integer, Map<String, String>> lineside = new ConcurrentSkipListMap<>();
    private volatile long nowUs;
    private volatile Tree controls;
    private volatile @Nullable String verdict;

    Picture(Scenario scenario, String name, Helm helm) {
        this.scenario = scenario;
        this.name = name;
        this.helm = helm;
        this.faults = new FaultBoard(scenario);
        this.telegrams = new TelegramLogs(scenario.roster());
        this.controls = controlsOf(helm);
    }

    @Override
    public void observe(Observation observation) {
        if (observation instanceof Reading reading) {
            counts.add(trains.put(reading.train(), reading), reading);
        } else if (observation instanceof Telemetry.SwitchState state) {
            switches.put(
                    scenario.railway().atlas().switches().get(state.turnout()).name(),
                    state.lie().label());
        } else if (observation instanceof Telemetry.Showing showing) {
            lineside.put(showing.entity(), showing.states());
        } else if (observation instanceof Observation.Event event) {
            alarms.add(event);
            counts.add(event);
            if (event.type() == EventType.TRAIN_LEFT) {
                trains.remove(scenario.roster().addressOf(event.entity()));
            }
        } else {
            telegrams.add(observation);
        }
    }

    @Override
    public boolean reached(long simulatedUs) {
        nowUs = simulatedUs;
        helm.follow(telegrams.followed());
        noteControls();
        return true;
    }

    @Override
    public void platform(List<Probe> standing, Supplier<PlatformFigures> figures) {
        nodes.update(standing, figures.get());
    }

    @Override
    public void notice(String words) {
        alarms.addNotice(nowUs, words);
    }

    /** On the submitting thread. */
    Tree noteControls() {
        controls = controlsOf(helm);
        return controls;
    }

    private static Tree controlsOf(Helm helm) {
        return new Tree()
                .with("paused", helm.isPaused())
                .with("pauses_at_s", helm.isPaused() ? Summary.seconds(helm.pausesAtUs()) : null)
                .with("speed", Double.isInfinite(helm.speed()) ? "max" : helm.speed());
    }

    void end(String words) {
        verdict = words;
    }

    boolean hasEnded() {
        return verdict != null;
    }

    Tree describe(Fault fault) {
        return faults.describe(fault, nowUs);
    }

    Tree state() {
        Tree state = new Tree()
                .with("version", Summary.VERSION)
                .with("name", name)
                .with("time_s", Summary.seconds(nowUs))
                .with("duration_s", Summary.seconds(scenario.durationUs()))
                .with("verdict", verdict);
        state.putAll(controls);
        Map<String, String> shown = new TreeMap<>();
        lineside.values().forEach(shown::putAll);
        return state.with("trains", trains.values().stream().map(this::brief).toList())
                .with("switches", switches)
                .with("lineside", shown)
                .with("faults", scenario.faults().stream().map(this::describe).toList())
                .with("nodes", nodes.rows())
                .with("late_cycles", nodes.lateCycles())
                .with("recoveries", nodes.recoveries());
    }

    private Tree brief(Reading train) {
        Roster.Member member = scenario.roster().get(train.train());
        Route route = scenario.railway().atlas().route(train.route());
        int index = route.legIndexAt(train.frontM());
        Leg leg = route.leg(index);
        return new Tree()
                .with("name", member.name())
                .with("line", scenario.network().lines().get(member.unit()).name())
                .with("mode", train.cab().mode())
                .with("track", leg.edge().siting().track())
                .with("position_m", leg.edge().namedPositionM(leg.offsetM(train.frontM() - route.startM(index))))
                .with("speed_ms", train.speedMs())
                .with("authority_m", train.authorityM())
                .with("authority_age_s", Summary.seconds(train.cab().ageUs()))
                .with("route", train.route())
                .with("front_m", train.frontM());
    }

    /** Asking for a train has its telegrams kept for a while. */
    Tree train(Roster.Member member) {
        Reading train = trains.get(member.address());
        List<Tree> log = telegrams.follow(member.address());
        if (train == null) {
            return new Tree().with("name", member.name()).with("on_line", false).with("telegrams", log);
        }
        List<Tree> radios = train.antennas().stream()
                .map(antenna -> new Tree()
                        .with(
                                "access_point",
                                scenario.roster().get(antenna.accessPoint()).name())
                        .with("signal_dbm", antenna.signalDbm())
                        .with("handing_over", antenna.handingOver()))
                .toList();
        return brief(train)
                .with("on_line", true)
                .with("limit_ms", train.cab().limitMs())
                .with("intervention_ms", train.cab().interventionMs())
                .with("obstacle", train.cab().obstacle().label())
                .with("zone", scenario.roster().get(train.cab().zone()).name())
                .with("radios", radios)
                .with("telegrams_lost", train.lost())
                .with("handovers", train.handovers())
                .with("telegrams", log);
    }

    Metrics metrics() {
        Metrics metrics = new Metrics();
        metrics.gauge("simulated_seconds", "How far the run has got.", Time.seconds(nowUs));
        metrics.gauge("paused", "Whether the run is paused.", Boolean.TRUE.equals(controls.get("paused")) ? 1 : 0);
        metrics.gauge("trains", "Trains on the line.", trains.size());
        metrics.gauge(
                "oldest_authority_seconds",
                "The age of the oldest authority on any train.",
                Time.seconds(trains.values().stream()
                        .mapToLong(train -> train.cab().ageUs())
                        .max()
                        .orElse(0)));
        metrics.gauge("faults_active", "Faults and operator's orders in force.", (double) scenario.faults().stream()
                .filter(fault -> fault.isActive(nowUs))
                .count());
        counts.addTo(metrics);
        nodes.addTo(metrics);
        return metrics;
    }
}
