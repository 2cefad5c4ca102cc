package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.scenario.file.Documents;

/** A scenario's amendments, numbered from zero. Any thread may use it. */
public final class Amendments {
    private final List<Amendment> all = new ArrayList<>();
    private final SortedMap<Integer, String> faultEntries = new TreeMap<>();
    private int faultChanges;

    /** Does nothing if it has the one with this number, as a node in the submitting process will. */
    synchronized void add(int number, Amendment amendment, Scenario scenario) {
        if (number == all.size()) {
            amendment.applyTo(scenario);
            all.add(amendment);
            if (amendment instanceof Amendment.FaultEntry entry) {
                faultEntries.put(entry.index(), entry.yaml());
                faultChanges++;
            }
        }
    }

    /** Rises whenever a fault is started or ended. */
    public synchronized int faultChanges() {
        return faultChanges;
    }

    public synchronized int size() {
        return all.size();
    }

    public synchronized List<Amendment> from(int number) {
        return List.copyOf(all.subList(number, all.size()));
    }

    /** A scenario file with the faults as they now stand. */
    synchronized byte[] writtenInto(byte[] file) {
        if (faultEntries.isEmpty()) {
            return file;
        }
        Map<String, Object> document = Documents.fromYaml(file);
        List<Object> faults = new ArrayList<>((List<?>) requireNonNull(document.get("faults")));
        faultEntries.forEach((index, yaml) -> {
            Object entry = Documents.fromYaml(yaml.getBytes(StandardCharsets.UTF_8));
            if (index < faults.size()) {
                faults.set(index, entry);
            } else {
                faults.add(entry);
            }
        });
        document.put("faults", faults);
        return Documents.toYaml(document).getBytes(StandardCharsets.UTF_8);
    }
}
