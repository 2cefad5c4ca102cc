package org.railfabric.cluster.folder;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railfabric.scenario.file.Place;

/** A node's name, and the first of its ports. */
public record NodeAddress(String name, String host, int port) {
    /** Each node keeps this many ports, though it uses only three so far. */
    public static final int PORTS = 10;

    private static final int MAX_PORT = 65_536 - PORTS;
    private static final Pattern FORM = Pattern.compile("(?<host>\\[[0-9a-fA-F:.]+]|[\\w.-]+):(?<port>\\d{1,5})");

    /** Reads {@code HOST:PORT}, and refuses what other machines could never reach. */
    static NodeAddress parse(String name, String address, Place place) {
        if (!name.matches("[A-Za-z0-9][\\w-]{0,62}")) {
            throw place.error("'" + name + "' cannot name a node; use letters, digits, '-' and '_'");
        }
        Matcher parts = FORM.matcher(address);
        if (!parts.matches()) {
            throw place.error("'" + address + "' is not HOST:PORT, as in 192.168.1.20:2550");
        }
        int port = Integer.parseInt(parts.group("port"));
        if (port < 1 || port > MAX_PORT) {
            throw place.error("the port of " + name + " must be from 1 to " + MAX_PORT + ", as a node keeps " + PORTS
                    + " in a row");
        }
        if (parts.group("host").matches("[0.]+|\\[[0:.]+]")) {
            throw place.error(parts.group("host") + " is no address at which others can reach " + name
                    + "; give its machine's own address or name, or 127.0.0.1 if all nodes are on this one");
        }
        return new NodeAddress(name, parts.group("host"), port);
    }

    /** IPv4 if the name has both kinds, so that "localhost" and 127.0.0.1 are one and the same. */
    public InetAddress resolve() throws UnknownHostException {
        InetAddress[] all = InetAddress.getAllByName(host);
        return Stream.of(all).filter(Inet4Address.class::isInstance).findFirst().orElse(all[0]);
    }

    /** Pekko's, over TCP. */
    public InetSocketAddress clusterEndpoint() throws UnknownHostException {
        return new InetSocketAddress(resolve(), port);
    }

    /** For submitting commands, and for nodes that look for their cluster, over TCP. */
    public InetSocketAddress receptionEndpoint() throws UnknownHostException {
        return new InetSocketAddress(resolve(), port + 1);
    }

    /** Aeron's, over UDP. */
    public InetSocketAddress fabricEndpoint() throws UnknownHostException {
        return new InetSocketAddress(resolve(), port + 2);
    }

    /** An address as it is written before a port. */
    public static String literal(InetAddress address) {
        return address instanceof Inet4Address ? address.getHostAddress() : "[" + address.getHostAddress() + "]";
    }

    boolean sharesPortsWith(NodeAddress other) {
        return plainHost().equals(other.plainHost()) && Math.abs(port - other.port) < PORTS;
    }

    private String plainHost() {
        return host.equalsIgnoreCase("localhost") ? "127.0.0.1" : host.toLowerCase(Locale.ROOT);
    }

    public String address() {
        return host + ":" + port;
    }

    @Override
    public String toString() {
        return name + " (" + address() + ")";
    }
}
