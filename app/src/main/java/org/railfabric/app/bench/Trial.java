package org.railfabric.app.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * One run of a workload.
 *
 * @param figures the numbers of its summary, by their dotted names
 */
record Trial(Timed process, Map<String, Double> figures) {
    static final String TRAIN_SECONDS = "trains.train_seconds";

    static Trial of(Timed process, Path summary) throws IOException {
        Map<String, Double> figures = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(summary.toFile())) {
            while (json.nextToken() != null) {
                if (json.currentToken().isNumeric()) {
                    String pointer = json.getParsingContext().pathAsPointer().toString();
                    figures.put(pointer.substring(1).replace('/', '.'), json.getDoubleValue());
                }
            }
        }
        return new Trial(process, figures);
    }

    double figure(String name) {
        return requireNonNull(figures.get(name), name);
    }

    double wallS() {
        return process.wallS();
    }

    double peakGib() {
        return process.peakGib();
    }

    /** Train-seconds for each second of the whole process. */
    double speed() {
        return figure(TRAIN_SECONDS) / wallS();
    }
}
