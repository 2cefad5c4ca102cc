package org.railfabric.scenario;

import java.util.ArrayList;
import java.util.List;

/**
 * What building a scenario has to say, in sentences.
 *
 * @param clashes the places where the timetable cannot be run
 */
public record Remarks(List<String> assumptions, List<String> warnings, List<String> clashes) {
    public Remarks() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
