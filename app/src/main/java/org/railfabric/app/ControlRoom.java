package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.console.Console;
import org.railfabric.app.device.Gateway;
import org.railfabric.app.folder.Disk;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.web.Access;
import org.railfabric.app.web.WebServer;
import org.railfabric.cluster.desk.Helm;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.device.Device;

/** What takes part in a run from outside: a console, external devices, both or neither. */
final class ControlRoom implements AutoCloseable {
    private final List<RunObserver> observers = new ArrayList<>();
    private final OutputFolder folder;
    private final Scenario scenario;
    private @Nullable Helm helm;
    private @Nullable Gateway gateway;
    private @Nullable Console console;

    ControlRoom(OutputFolder folder, Scenario scenario) {
        this.folder = folder;
        this.scenario = scenario;
    }

    /** A run that is resumed reads its recordings like a replay. The files that it left tell which devices were live. */
    static List<Device> liveDevices(Scenario scenario, OutputFolder folder, boolean resumed) {
        return scenario.devices().stream()
                .filter(device -> device.isLive() || (resumed && Files.exists(folder.path.resolve(fileOf(device)))))
                .toList();
    }

    static String fileOf(Device device) {
        return "devices/" + device.member().name().replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".properties";
    }

    /** Binds every port before it writes anything. */
    void open(
            String name,
            RunOptions options,
            @Nullable Access access,
            boolean paused,
            List<Device> devices,
            PrintWriter err)
            throws IOException {
        Gateway ports =
                devices.isEmpty() ? null : new Gateway(scenario, devices, words -> err.println("warning: " + words));
        gateway = ports;
        if (ports == null && access == null) {
            return;
        }
        Helm steering = new Helm(scenario, options, ports);
        helm = steering;
        steering.pause(paused);
        if (access != null) {
            Console served = new Console(new WebServer("--console", access), scenario, name, steering);
            console = served;
            observers.add(served.observer());
            err.println("The console is at " + served.address() + "/");
        }
        if (ports != null) {
            observers.add(ports);
            for (Device device : devices) {
                Path file = folder.path.resolve(fileOf(device));
                Disk.replaceSecret(file, ports.commissioning(scenario, device).getBytes(StandardCharsets.UTF_8));
                err.println("Waiting up to " + Words.seconds(Time.seconds(device.waitUs())) + " for "
                        + device.member().name() + ". Its device needs " + file);
            }
        }
        err.flush();
    }

    @Nullable
    Helm helm() {
        return helm;
    }

    List<RunObserver> observers() {
        return observers;
    }

    void end(String verdict, boolean forGood) throws IOException {
        for (Device device : forGood ? scenario.devices() : List.<Device>of()) {
            Path file = folder.path.resolve(fileOf(device));
            Files.deleteIfExists(file);
            requireNonNull(file.getParent()).toFile().delete();
        }
        if (console != null) {
            console.end(verdict);
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(gateway, console);
    }
}
