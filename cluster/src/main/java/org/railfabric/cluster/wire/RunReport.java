package org.railfabric.cluster.wire;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.journal.Observation.Event;

/**
 * What comes back from one run of a batch. All but the platform's figures is the same on any node.
 *
 * @param trouble why it did not finish; else empty
 * @param simulatedUs how far it got
 * @param figures the summary's numbers as it writes them, by dotted name; empty text where nothing was measured
 * @param eventCounts by type, then by cause
 * @param events those of the types that were asked for
 * @param violations the first few
 * @param faultsFelt by their index in the scenario
 * @param unmet each expectation that it missed, in words
 * @param stuckTrain the one whose next step is most overdue; empty if none is
 */
public record RunReport(
        Ending ending,
        String trouble,
        long simulatedUs,
        String digest,
        Map<String, String> figures,
        Map<String, Map<String, Long>> eventCounts,
        List<Event> events,
        List<Event> violations,
        List<Integer> faultsFelt,
        List<String> unmet,
        String stuckTrain) {

    /** How far a run came. */
    public enum Ending {
        FINISHED,
        /** An entity threw. What was observed before depends on when it was last sent, so none of it is reported. */
        CRASHED,
        /** The scenario is not valid. */
        REFUSED
    }

    public static RunReport unfinished(Ending ending, String trouble, long simulatedUs) {
        return new RunReport(
                ending, trouble, simulatedUs, "", Map.of(), Map.of(), List.of(), List.of(), List.of(), List.of(), "");
    }

    /** Zero where nothing was measured. */
    public double number(String field) {
        String figure = figures.getOrDefault(field, "");
        return figure.isEmpty() ? 0 : Double.parseDouble(figure);
    }
}
