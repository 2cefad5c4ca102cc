package org.railfabric.cluster.desk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.journal.EventType;

/** Which run of a batch is on which node, and which still wait for a seat. Any thread may use it. */
final class Rota {
    /** A run that takes this many nodes down with it would take them all. */
    private static final int MAX_ATTEMPTS = 6;

    /** A run that is wanted. */
    static final class Job {
        final CompletableFuture<RunReport> report = new CompletableFuture<>();
        private final Map<String, byte[]> files;
        private final List<EventType> eventTypes;
        private int attempts;

        Job(Map<String, byte[]> files, List<EventType> eventTypes) {
            this.files = files;
            this.eventTypes = eventTypes;
        }
    }

    private record Posting(Job job, NodeAddress node) {}

    private final BiConsumer<NodeAddress, Note> post;
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final Map<NodeAddress, Integer> seats = new LinkedHashMap<>();
    private final Map<Long, Posting> postings = new HashMap<>();
    private long lastId;
    private @Nullable RuntimeException failure;

    Rota(BiConsumer<NodeAddress, Note> post) {
        this.post = post;
    }

    synchronized void add(Job job) {
        if (failure == null) {
            waiting.add(job);
            deal();
        } else {
            job.report.completeExceptionally(failure);
        }
    }

    synchronized void recall(Job job) {
        waiting.remove(job);
        for (Map.Entry<Long, Posting> entry : Map.copyOf(postings).entrySet()) {
            if (entry.getValue().job().equals(job)) {
                postings.remove(entry.getKey());
                post.accept(entry.getValue().node(), new Note.Recall(entry.getKey()));
            }
        }
        deal();
    }

    synchronized void hired(NodeAddress node, int count) {
        seats.put(node, count);
        deal();
    }

    /** Each attempt has an id of its own, so a word from a node that was given up is ignored. */
    synchronized void done(Note.Done done) {
        Posting posting = postings.remove(done.id());
        if (posting != null) {
            posting.job().report.complete(done.report());
            deal();
        }
    }

    synchronized boolean awaits(long id) {
        return postings.containsKey(id);
    }

    /** Its runs go to the front of the queue. */
    synchronized void lose(NodeAddress node, String reason) {
        seats.remove(node);
        for (Map.Entry<Long, Posting> entry : Map.copyOf(postings).entrySet()) {
            Job job = entry.getValue().job();
            if (entry.getValue().node().equals(node)) {
                if (job.attempts == MAX_ATTEMPTS) {
                    throw new PlatformFailure("one run has been lost again and again; last, " + reason, null);
                }
                postings.remove(entry.getKey());
                post.accept(node, new Note.Recall(entry.getKey()));
                waiting.addFirst(job);
            }
        }
        deal();
    }

    /** Every run, now and from now on, ends with this. */
    synchronized void fail(RuntimeException cause) {
        failure = cause;
        waiting.forEach(job -> job.report.completeExceptionally(cause));
        postings.values().forEach(posting -> posting.job().report.completeExceptionally(cause));
    }

    synchronized List<NodeAddress> nodes() {
        return List.copyOf(seats.keySet());
    }

    synchronized int seats() {
        return seats.values().stream().mapToInt(Integer::intValue).sum();
    }

    private void deal() {
        seats.forEach((node, count) -> {
            long taken = postings.values().stream()
                    .filter(posting -> posting.node().equals(node))
                    .count();
            for (; taken < count && !waiting.isEmpty(); taken++) {
                Job job = waiting.removeFirst();
                job.attempts++;
                postings.put(++lastId, new Posting(job, node));
                post.accept(node, new Note.Errand(lastId, job.files, job.eventTypes));
            }
        });
    }
}
