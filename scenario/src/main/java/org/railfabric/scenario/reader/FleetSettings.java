package org.railfabric.scenario.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** The keys under {@code train} and {@code fleet}: the types of train, and which trains are of which. */
final class FleetSettings {
    private record Entry(Fleet.Stock stock, List<Value> trains, List<Value> lines, int every, Place place) {}

    private final List<Fleet.Stock> stock = new ArrayList<>();
    private final List<Entry> entries;

    /** @param ceilingMs no train runs faster, whatever it could do */
    FleetSettings(Section root, Function<Section, TrainType> readTrain, double ceilingMs) {
        Map<String, Object> base = root.section("train", train -> {
            stock.add(new Fleet.Stock(readTrain.apply(train).noFasterThan(ceilingMs), true));
            return train.used();
        });
        entries = root.sections("fleet", entry -> entry(entry, base, ceilingMs));
        entries.forEach(entry -> stock.add(entry.stock()));
    }

    private static Entry entry(Section entry, Map<String, Object> base, double ceilingMs) {
        List<Value> trains = entry.values("trains", List.of());
        List<Value> lines = entry.values("lines", List.of());
        if (trains.isEmpty() && lines.isEmpty() && !entry.has("every")) {
            throw entry.place().error("say which trains are of this type, with 'trains', 'lines' or 'every'");
        }
        int every = (int) entry.integer("every", 1L, 1, 1000);
        boolean equipped = entry.flag("equipped", true);
        return new Entry(
                new Fleet.Stock(TrainSettings.like(base, entry).noFasterThan(ceilingMs), equipped),
                trains,
                lines,
                every,
                entry.place());
    }

    List<Fleet.Stock> stock() {
        return stock;
    }

    /** A later entry wins. */
    Fleet assign(Network network, Remarks remarks) {
        Map<Integer, Integer> stockByTrain = new HashMap<>();
        for (int index = 0; index < entries.size(); index++) {
            List<Integer> trains = trainsOf(entries.get(index), network);
            for (int train : trains) {
                stockByTrain.put(train, index + 1);
            }
            if (trains.isEmpty()) {
                remarks.warnings().add(entries.get(index).place().describe("no train of the run is of this type"));
            }
        }
        return new Fleet(stock, stockByTrain);
    }

    private static List<Integer> trainsOf(Entry entry, Network network) {
        Roster roster = network.roster();
        List<String> names = network.lines().stream().map(Network.Line::name).toList();
        Set<String> lines = Spelling.requireAll(entry.lines(), names, "line");
        Set<Integer> named = entry.trains().stream()
                .map(train -> roster.named(train.asText(), Roster.Kind.TRAIN, train.place())
                        .address())
                .collect(Collectors.toSet());
        int[] counted = new int[names.size()];
        List<Integer> chosen = new ArrayList<>();
        for (Roster.Member train : roster.all(Roster.Kind.TRAIN)) {
            boolean listed = (lines.isEmpty() && named.isEmpty())
                    || lines.contains(names.get(train.unit()))
                    || named.contains(train.address());
            if (listed && ++counted[train.unit()] % entry.every() == 0) {
                chosen.add(train.address());
            }
        }
        return chosen;
    }
}
