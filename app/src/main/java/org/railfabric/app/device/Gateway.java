package org.railfabric.app.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railfabric.cluster.desk.Helm;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.scenario.Amendment;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.file.BadInput;

/** Joins the live devices of a run to it. It works on the submitting thread, and never blocks. */
public final class Gateway implements Helm.Equipment, RunObserver, AutoCloseable {
    private final List<DevicePort> ports = new ArrayList<>();

    /** Opens a port for each device. */
    public Gateway(Scenario scenario, List<Device> devices, Consumer<String> warn) {
        try {
            devices.forEach(device -> ports.add(new DevicePort(scenario, device, warn)));
        } catch (BadInput e) {
            close();
            throw e;
        }
    }

    /** The text of the file that tells a device all that it needs. */
    public String commissioning(Scenario scenario, Device device) {
        return Commissioning.of(
                scenario, device, portOf(device.address()).orElseThrow().number());
    }

    private Optional<DevicePort> portOf(int address) {
        return ports.stream().filter(port -> port.device.address() == address).findFirst();
    }

    @Override
    public void observe(Observation observation) {
        if (observation instanceof Telemetry.ToDevice output) {
            portOf(output.device()).ifPresent(port -> port.send(output));
        }
    }

    @Override
    public void listen() {
        ports.forEach(DevicePort::listen);
    }

    @Override
    public boolean isReadyFor(long cycleUs) {
        return ports.stream().allMatch(DevicePort::isReady);
    }

    @Override
    public List<Amendment> inputsFor(long cycleUs) {
        return ports.stream().flatMap(port -> port.takeInput(cycleUs).stream()).toList();
    }

    @Override
    public void close() {
        ports.forEach(DevicePort::close);
    }
}
