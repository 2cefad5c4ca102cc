package org.railfabric.app.console;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.railfabric.actors.frame.TelegramBytes;
import org.railfabric.app.format.Tree;
import org.railfabric.cluster.Timer;
import org.railfabric.protocol.Verdict;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Telemetry.Packet;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.result.Summary;

/** The latest telegrams of the trains that somebody is looking at. Any thread may use it. */
final class TelegramLogs {
    private static final int MOST_TRAINS = 16;
    private static final int MOST_KEPT = 100;
    private static final Duration FORGOTTEN = Duration.ofSeconds(30);

    private static final class Log {
        final Deque<Observation> latest = new ArrayDeque<>();
        final Timer sinceAsked = new Timer();
    }

    private final Roster roster;

    /** The one that was asked for longest ago comes first. */
    private final Map<Integer, Log> logs = new LinkedHashMap<>();

    TelegramLogs(Roster roster) {
        this.roster = roster;
    }

    synchronized List<Integer> followed() {
        logs.values().removeIf(log -> log.sinceAsked.hasRun(FORGOTTEN));
        return List.copyOf(logs.keySet());
    }

    void add(Observation observation) {
        if (observation instanceof Packet packet && !packet.verdict().equals(Verdict.SECOND_COPY.name())) {
            keep(packet.entity(), packet);
        } else if (observation instanceof Telemetry.Silence silence) {
            keep(silence.train(), silence);
        }
    }

    private synchronized void keep(int train, Observation telegram) {
        Log log = logs.get(train);
        if (log != null) {
            log.latest.addLast(telegram);
            if (log.latest.size() > MOST_KEPT) {
                log.latest.removeFirst();
            }
        }
    }

    /** Returns what has been kept of a train, oldest first, and goes on keeping it for a while. */
    List<Tree> follow(int train) {
        return renew(train).stream()
                .map(each -> each instanceof Packet packet ? row(packet) : row((Telemetry.Silence) each))
                .toList();
    }

    private synchronized List<Observation> renew(int train) {
        Log log = Objects.requireNonNullElseGet(logs.remove(train), Log::new);
        log.sinceAsked.restart();
        logs.put(train, log);
        if (logs.size() > MOST_TRAINS) {
            logs.remove(logs.keySet().iterator().next());
        }
        return List.copyOf(log.latest);
    }

    private Tree row(Packet packet) {
        boolean sent = packet.path() == Packet.SENT;
        return new Tree()
                .with("time_s", Summary.seconds(packet.timeUs()))
                .with("direction", sent ? "sent" : "received")
                .with("peer", roster.get(packet.peer()).name())
                .with("content", TelegramWords.of(new TelegramBytes(packet.bytes())))
                .with(
                        "verdict",
                        packet.verdict().isEmpty() ? null : packet.verdict().toLowerCase(Locale.ROOT))
                .with("hex", HexFormat.of().formatHex(packet.bytes()));
    }

    private Tree row(Telemetry.Silence silence) {
        boolean own = silence.sender() == silence.train();
        return new Tree()
                .with("time_s", Summary.seconds(silence.timeUs()))
                .with("direction", own ? "sent" : "received")
                .with("peer", own ? null : roster.get(silence.sender()).name())
                .with("content", "lost to " + silence.reason().replace('_', ' '))
                .with("verdict", "lost");
    }
}
