package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import org.railfabric.scenario.device.Tape;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Value;

/**
 * What a scenario gains while it runs. Each takes effect only after the cycles that have been allowed so far, so the run
 * goes as it would have if the scenario had held it from the start.
 */
public sealed interface Amendment {
    void applyTo(Scenario scenario);

    /** The entry of {@code faults} with this index, in YAML: a new last one, or one whose end has been brought forward. */
    record FaultEntry(int index, String yaml) implements Amendment {
        public Fault read(Scenario scenario) {
            Value entry = Documents.yaml(yaml.getBytes(StandardCharsets.UTF_8), LiveFaults.SOURCE);
            return Section.read(entry, section -> Faults.readAt(index, section, scenario));
        }

        @Override
        public void applyTo(Scenario scenario) {
            Fault fault = read(scenario);
            if (index < scenario.faults().size()) {
                scenario.faults().set(index, fault);
            } else {
                scenario.faults().add(fault);
            }
        }
    }

    /** What the device at an address has sent, for one cycle to take up. */
    record DeviceInput(int device, long timeUs, Tape.Input input) implements Amendment {
        @Override
        public void applyTo(Scenario scenario) {
            requireNonNull(scenario.deviceAt(device)).tape().add(timeUs, input);
        }
    }
}
