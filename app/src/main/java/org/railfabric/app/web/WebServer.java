package org.railfabric.app.web;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Json;
import org.railfabric.app.format.Tree;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.scenario.file.BadInput;

/** Serves some routes to those whom an {@link Access} admits. It has threads of its own, so a slow client holds up no run. */
public final class WebServer implements AutoCloseable {
    public record Request(Map<String, String> query, byte[] body) {}

    public record Reply(String type, String text) {
        public static Reply json(Object value) {
            return new Reply(JSON, Json.line(value) + "\n");
        }
    }

    /** @param open it holds nothing of the run, and needs no token */
    private record Route(String method, boolean open, Function<Request, Reply> handler) {}

    private static final String JSON = "application/json";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");
    private static final int MAX_BODY_BYTES = 16 * 1024;
    private static final int THREADS = 32;

    private final Access access;
    private final HttpServer server;
    private final ExecutorService threads =
            Executors.newFixedThreadPool(THREADS, work -> Threads.unstarted("web", work));
    private final Map<String, Route> routes = new ConcurrentHashMap<>();

    /** Binds the port. Nothing is answered before {@link #start}. */
    public WebServer(String option, Access access) {
        // The JDK's server has no other way to be told to drop a client that stalls.
        System.setProperty("sun.net.httpserver.maxReqTime", "10");
        System.setProperty("sun.net.httpserver.maxRspTime", "20");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.access = access;
        try {
            this.server = HttpServer.create(access.address(), 0);
        } catch (IOException e) {
            throw new BadInput(option + ": cannot listen at " + access.host() + ":"
                    + access.address().getPort() + ": " + BadInput.reason(e)
                    + "; choose another port, or 0 for any that is free");
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
    }

    public void get(String path, Function<Request, Reply> handler) {
        routes.put(path, new Route("GET", false, handler));
    }

    public void post(String path, Function<Request, Reply> handler) {
        routes.put(path, new Route("POST", false, handler));
    }

    public void asset(String path, String name) {
        String type = requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))) + "; charset=utf-8";
        routes.put(path, new Route("GET", true, request -> new Reply(type, Assets.text(name))));
    }

    /** Returns where it can be reached. */
    public String start() {
        server.start();
        String host = access.address().getAddress().isAnyLocalAddress() ? "127.0.0.1" : access.host();
        return "http://" + host + ":" + server.getAddress().getPort();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                send(exchange, HttpURLConnection.HTTP_OK, answer(exchange));
            } catch (Refusal e) {
                send(exchange, e.status, error(e.getMessage()));
            } catch (BadInput e) {
                send(exchange, HttpURLConnection.HTTP_BAD_REQUEST, error(e.getMessage()));
            } catch (RuntimeException e) {
                send(exchange, HttpURLConnection.HTTP_INTERNAL_ERROR, error(PlatformFailure.describe(e)));
            }
        }
    }

    private static Reply error(@Nullable String words) {
        return Reply.json(new Tree().with("error", words));
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        Route route = routes.get(String.valueOf(exchange.getRequestURI().getPath()));
        boolean open = route != null && route.open();
        access.checkOrigin(headers, open);
        if (!open) {
            access.checkToken(headers);
        }
        if (route == null) {
            throw new Refusal(
                    HttpURLConnection.HTTP_NOT_FOUND,
                    "there is no such route; there are: "
                            + routes.keySet().stream()
                                    .filter(path ->
                                            !requireNonNull(routes.get(path)).open())
                                    .sorted()
                                    .collect(Collectors.joining(", ")));
        }
        if (!route.method().equals(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", route.method());
            throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "use " + route.method());
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new Refusal(HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "a body may have " + MAX_BODY_BYTES + " bytes");
        }
        return route.handler()
                .apply(new Request(queryOf(exchange.getRequestURI().getRawQuery()), body));
    }

    private static Map<String, String> queryOf(@Nullable String raw) {
        Map<String, String> query = new HashMap<>();
        for (String pair : raw == null ? List.<String>of() : List.of(raw.split("&", -1))) {
            String[] parts = pair.split("=", 2);
            query.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return query;
    }

    private static void send(HttpExchange exchange, int status, Reply reply) throws IOException {
        byte[] bytes = reply.text().getBytes(StandardCharsets.UTF_8);
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.type());
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set(
                "Content-Security-Policy",
                "default-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
