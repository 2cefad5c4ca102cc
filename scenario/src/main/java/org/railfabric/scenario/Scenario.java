package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Railway;
import org.railfabric.railway.ats.Regulation;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.Expectation;

/**
 * All that a run needs, checked and built. Every entity shares it, so nothing changes it but an {@link Amendment}.
 *
 * @param tripCount as the summary gives it: with a feed, for the whole date
 * @param files the scenario as it was read and the data that it refers to, by the path that each has in an output folder
 */
public record Scenario(
        long seed,
        long durationUs,
        Network network,
        int tripCount,
        Regulation.Policy regulation,
        List<Fault> faults,
        List<Device> devices,
        List<Expectation> expectations,
        Remarks remarks,
        Map<String, byte[]> files,
        Amendments amendments) {
    /** The version of the scenario format. */
    public static final int VERSION = 1;

    public static final String FILE = "scenario.yaml";

    public Railway railway() {
        return network.railway();
    }

    public Roster roster() {
        return network.roster();
    }

    public @Nullable Device deviceAt(int address) {
        for (Device device : devices) {
            if (device.address() == address) {
                return device;
            }
        }
        return null;
    }

    public void amend(int number, Amendment amendment) {
        amendments.add(number, amendment, this);
    }

    /** The scenario file, with the amendments so far. */
    public byte[] asRun() {
        return amendments.writtenInto(requireNonNull(files.get(FILE)));
    }

    /** The defences that are switched off, as the scenario names them. */
    public List<String> disabled() {
        return railway().disabled().stream().map(Defence::label).toList();
    }

    public List<String> warnings() {
        return remarks.warnings();
    }

    /** The objects, other than faults, that entities point to but never change, in an order that is the same wherever it is built. */
    public List<Object> sharedParts() {
        Railway railway = railway();
        Timetable timetable = railway.timetable();
        List<Object> parts = new ArrayList<>(List.of(
                this,
                railway,
                railway.train(),
                railway.signalling(),
                timetable,
                timetable.patterns(),
                network.ats(),
                railway.sections()));
        parts.addAll(railway.operation().parts());
        parts.addAll(railway.system().parts());
        parts.addAll(railway.crossings().parts());
        parts.addAll(railway.atlas().parts());
        parts.addAll(railway.controlTable().parts());
        parts.addAll(timetable.patterns());
        parts.addAll(roster().all());
        network.corridors().forEach(coverage -> parts.addAll(List.of(coverage, coverage.corridor())));
        return parts;
    }

    /** Those that leave within the run. The timetable has a few more, for trains to turn back for. */
    public List<Trip> trips() {
        return railway().timetable().tripsBefore(durationUs);
    }
}
