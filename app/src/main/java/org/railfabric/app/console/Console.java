package org.railfabric.app.console;

import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Assets;
import org.railfabric.app.web.Layout;
import org.railfabric.app.web.Refusal;
import org.railfabric.app.web.WebServer;
import org.railfabric.app.web.WebServer.Reply;
import org.railfabric.app.web.WebServer.Request;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.desk.Helm;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.scenario.Amendment;
import org.railfabric.scenario.LiveFaults;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/** The console's routes. Those that look read a {@link Picture}; those that act ask the run's {@link Helm}. */
public final class Console implements AutoCloseable {
    private static final List<String> FILES = List.of(
            Assets.D3,
            "style.css",
            "console.css",
            "page.js",
            "network.js",
            "map.js",
            "lineside.js",
            "diagram.js",
            "orders.js",
            "panels.js",
            "console.js");
    private static final long PATIENCE_S = 8;
    private static final int MOST_STEPS = 100_000;

    /** A page asks more often than this, so it gets to hear of the end. */
    private static final Duration LAST_LOOK = Duration.ofMillis(1200);

    private final Scenario scenario;
    private final Helm helm;
    private final WebServer server;
    private final Picture picture;
    private final String address;
    private volatile boolean watched;

    public Console(WebServer server, Scenario scenario, String name, Helm helm) {
        this.scenario = scenario;
        this.helm = helm;
        this.server = server;
        this.picture = new Picture(scenario, name, helm);
        server.asset("/", "console.html");
        FILES.forEach(file -> server.asset("/" + file, file));
        server.get("/api/layout", request -> layout());
        server.get("/api/state", request -> Reply.json(picture.state()));
        server.get("/api/alarms", request -> Reply.json(picture.alarms.after(numberIn(request, "after"))));
        server.get("/api/train", request -> Reply.json(train(request)));
        server.get("/metrics", request -> picture.metrics().reply());
        server.post("/api/pause", request -> steer(() -> helm.pause(true)));
        server.post("/api/resume", request -> steer(() -> helm.pause(false)));
        server.post("/api/step", this::step);
        server.post("/api/speed", this::speed);
        server.post(
                "/api/faults", request -> amend(() -> LiveFaults.start(scenario, request.body(), helm.earliestUs())));
        server.post("/api/faults/check", this::check);
        server.post("/api/faults/end", this::end);
        this.address = server.start();
    }

    public String address() {
        return address;
    }

    public RunObserver observer() {
        return picture;
    }

    private Reply layout() {
        watched = true;
        Map<String, List<String>> targets = new LinkedHashMap<>();
        Faults.types().forEach(type -> targets.put(type, Faults.targetsOf(type)));
        return Reply.json(Layout.of(scenario).with("fault_targets", targets));
    }

    private static long numberIn(Request request, String key) {
        String text = request.query().getOrDefault(key, "0");
        if (!text.matches("\\d{1,18}")) {
            throw new BadInput(key + " must be a whole number");
        }
        return Long.parseLong(text);
    }

    private Tree train(Request request) {
        return picture.train(scenario.roster()
                .named(request.query().getOrDefault("name", ""), Roster.Kind.TRAIN, new Place("request", 0, "name")));
    }

    private static <T> T read(Request request, Function<Section, T> reader) {
        return Section.read(Documents.json(request.body(), "request"), reader);
    }

    private Reply step(Request request) {
        long cycles = read(request, body -> body.integer("cycles", 1L, 1, MOST_STEPS));
        return steer(() -> helm.step((int) cycles));
    }

    private Reply speed(Request request) {
        double speed = read(
                request,
                body -> body.text("speed", null).equals("max")
                        ? Double.POSITIVE_INFINITY
                        : body.quantity("speed", Dimension.NUMBER, null, "0.001", "1000000"));
        return steer(() -> helm.setSpeed(speed));
    }

    private Reply steer(Runnable order) {
        return ask(() -> {
            order.run();
            return picture.noteControls();
        });
    }

    /** Reads an entry back as it was understood, and does nothing. */
    private Reply check(Request request) {
        return ask(() -> picture.describe(
                LiveFaults.start(scenario, request.body(), helm.earliestUs()).read(scenario)));
    }

    private Reply end(Request request) {
        long index = read(request, body -> body.integer("index", null, 0, Integer.MAX_VALUE));
        return amend(() -> LiveFaults.end(scenario, (int) index, helm.earliestUs()));
    }

    private Reply amend(Supplier<Amendment.FaultEntry> change) {
        return ask(() -> {
            Amendment.FaultEntry entry = change.get();
            helm.amend(entry);
            return picture.describe(scenario.faults().get(entry.index()));
        });
    }

    private Reply ask(Supplier<Tree> request) {
        if (picture.hasEnded()) {
            throw new Refusal(HttpURLConnection.HTTP_CONFLICT, "the run has ended");
        }
        try {
            return Reply.json(helm.ask(request, Duration.ofSeconds(PATIENCE_S)));
        } catch (TimeoutException e) {
            throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "the run is busy, and has not done this; try again");
        }
    }

    /** Tells the pages that are open how the run has ended. */
    public void end(String verdict) {
        picture.end(verdict);
        if (watched) {
            Threads.pause(LAST_LOOK);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
