package org.railfabric.app.web;

import com.sun.net.httpserver.Headers;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Place;

/**
 * Where a server listens, and whom it answers. A page from another site can make a browser send requests to loopback,
 * by its address or by a name that it controls, so the origin and the host name are checked even there.
 *
 * @param token null if none is asked for
 */
public record Access(
        String host, InetSocketAddress address, @Nullable String token) {
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\[[^]]+]|[^:]+):)?(\\d{1,5})");
    private static final Pattern HOST_HEADER = Pattern.compile("(\\[[0-9a-f:.]+]|[^:]+)(:\\d+)?");
    private static final Pattern IP_LITERAL = Pattern.compile("\\[.*]|\\d+(\\.\\d+){3}");
    private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{16,512}");
    private static final int MAX_PORT = 65_535;

    /** Reads an option's {@code [HOST:]PORT}. */
    public static Access of(String option, String given, @Nullable Path tokenFile) {
        Matcher parts = ADDRESS.matcher(given);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new BadInput(
                    option + " must be a port from 0 to " + MAX_PORT + ", or HOST:PORT; not '" + given + "'");
        }
        String host = parts.group(1) == null ? "127.0.0.1" : parts.group(1).toLowerCase(Locale.ROOT);
        InetSocketAddress address = new InetSocketAddress(host, Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new BadInput(option + ": cannot find the address of " + host);
        }
        if (tokenFile == null && !address.getAddress().isLoopbackAddress()) {
            throw new BadInput(option + ": " + host
                    + " is not loopback, so it needs --token-file; make one with 'openssl rand -hex 16'");
        }
        return new Access(host, address, tokenFile == null ? null : tokenIn(tokenFile));
    }

    private static String tokenIn(Path file) {
        Place place = new Place("--token-file", 0, "");
        String token = Encoding.decode(Documents.bytesOf(file, new Place(file.toString(), 0, "")), file.toString())
                .strip();
        if (!TOKEN.matcher(token).matches()) {
            throw place.error(file + " must hold one word of 16 to 512 letters and digits");
        }
        return token;
    }

    /** Throws unless the request is for this server by name, and from its own page or from no page at all. */
    void checkOrigin(Headers headers, boolean mayBeLinkedTo) {
        String named = String.valueOf(headers.getFirst("Host")).toLowerCase(Locale.ROOT);
        Matcher parts = HOST_HEADER.matcher(named);
        if (!parts.matches() || !answersTo(parts.group(1))) {
            throw new Refusal(HttpURLConnection.HTTP_FORBIDDEN, "this server does not answer to that host name");
        }
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        boolean linked = mayBeLinkedTo && "navigate".equals(headers.getFirst("Sec-Fetch-Mode"));
        if ((origin != null && !origin.equalsIgnoreCase("http://" + named))
                || (site != null && !linked && !site.equals("same-origin") && !site.equals("none"))) {
            throw new Refusal(HttpURLConnection.HTTP_FORBIDDEN, "requests from other origins are refused");
        }
    }

    /** Nobody can rebind an IP address, and a server on all interfaces has several. */
    private boolean answersTo(String name) {
        return name.equals(host)
                || List.of("localhost", "127.0.0.1", "[::1]").contains(name)
                || (!address.getAddress().isLoopbackAddress()
                        && IP_LITERAL.matcher(name).matches());
    }

    void checkToken(Headers headers) {
        if (token != null
                && !MessageDigest.isEqual(
                        ("Bearer " + token).getBytes(StandardCharsets.UTF_8),
                        String.valueOf(headers.getFirst("Authorization")).getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(HttpURLConnection.HTTP_UNAUTHORIZED, "send the token, as 'Authorization: Bearer TOKEN'");
        }
    }
}
