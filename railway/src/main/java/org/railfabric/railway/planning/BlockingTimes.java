package org.railfabric.railway.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Setting;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/**
 * For how long one trip keeps each piece of track from the next: from when it needs the piece so as not to be slowed,
 * until the train behind can have learnt that it has left. The longest of these is the least headway.
 */
public final class BlockingTimes {
    private static final double GRID_M = 5;

    /**
     * One piece of track, and when it is blocked. Positions count from the trip's origin, and times from its departure.
     *
     * @param station the nearest
     * @param junction it is a switch, or a berth that a route must be set through
     */
    public record Block(double fromM, double toM, double fromS, double toS, String station, boolean junction) {
        public double durationS() {
            return toS - fromS;
        }
    }

    /** A station on the trip. */
    public record Mark(String station, double atM) {}

    private final Railway railway;
    private final List<Journey.Part> parts;

    /** A position report and an authority may each be a period old, and take a cycle to arrive. */
    private final double lagS;

    public BlockingTimes(Railway railway, Trip trip, TrainType train) throws TrialRun.Stuck {
        this.railway = railway;
        this.parts = new Journey(railway, trip, train).parts();
        this.lagS = 2 * Time.seconds(railway.signalling().reportPeriodUs() + Time.CYCLE_US);
    }

    public List<Block> underMovingBlock() {
        List<Block> blocks = new ArrayList<>();
        for (Journey.Part part : parts) {
            for (double atM = firstM(part);
                    atM < part.stint().toM() + railway.signalling().overlapM();
                    atM += GRID_M) {
                add(blocks, part, atM, atM, false);
            }
        }
        blocks.addAll(inJunctions());
        return blocks;
    }

    public List<Block> underFixedBlock() {
        List<Block> blocks = new ArrayList<>();
        for (Journey.Part part : parts) {
            Route route = part.stint().route();
            for (AxleSections.Piece piece : railway.sections().on(route).between(firstM(part), route.endM())) {
                if (railway.controlTable().guardAt(route, (piece.fromM() + piece.toM()) / 2) == null) {
                    add(blocks, part, piece.fromM(), piece.toM(), false);
                }
            }
        }
        blocks.addAll(inJunctions());
        return blocks;
    }

    private double firstM(Journey.Part part) {
        return part.stint().fromM() - railway.train().lengthM();
    }

    private void add(List<Block> blocks, Journey.Part part, double fromM, double toM, boolean junction) {
        Block block = blockOf(part, fromM, toM, junction);
        if (block.durationS() > 0) {
            blocks.add(block);
        }
    }

    /** A time is NaN where the train never needs the piece, or does not leave it on this route. */
    private Block blockOf(Journey.Part part, double fromM, double toM, boolean junction) {
        String station = Collections.min(
                        stopsOf(part), Comparator.comparingDouble(stop -> Math.abs(stop.atM() - (fromM + toM) / 2)))
                .platform()
                .station();
        double shiftM = shiftM(part);
        return new Block(
                fromM + shiftM,
                toM + shiftM,
                part.timeline().neededAtS(fromM),
                part.timeline().clearedAtS(toM) + lagS,
                station,
                junction);
    }

    /** A berth is the train's from its way in to its way out; and so is a switch that it needs both ways. */
    private List<Block> inJunctions() {
        Map<List<Integer>, List<Block>> uses = new LinkedHashMap<>();
        Map<Integer, Set<Lie>> lies = new HashMap<>();
        double throwS = Time.seconds(railway.signalling().switchThrowUs());
        for (Journey.Part part : parts) {
            for (Element element : railway.controlTable().elements(part.stint().route())) {
                Block block = blockOf(part, element.fromM(), element.toM(), true);
                if (element.toM() < firstM(part) || Double.isNaN(block.fromS())) {
                    continue;
                }
                if (element instanceof Element.Cell cell) {
                    uses.computeIfAbsent(List.of(cell.junction().id(), cell.index()), key -> new ArrayList<>())
                            .add(sooner(block, Signalling.ROUTE_SETTING_S));
                } else if (element instanceof Element.Points points) {
                    for (Setting setting : points.passage().settings()) {
                        lies.computeIfAbsent(setting.turnout().id(), id -> new HashSet<>())
                                .add(setting.lie());
                        uses.computeIfAbsent(List.of(setting.turnout().id()), key -> new ArrayList<>())
                                .add(sooner(block, Signalling.ROUTE_SETTING_S + throwS));
                    }
                }
            }
        }
        uses.keySet()
                .removeIf(key ->
                        key.size() == 1 && requireNonNull(lies.get(key.get(0))).size() == 1);
        return uses.values().stream()
                .map(BlockingTimes::joined)
                .filter(block -> block.durationS() > 0)
                .toList();
    }

    private static Block sooner(Block block, double byS) {
        return new Block(block.fromM(), block.toM(), block.fromS() - byS, block.toS(), block.station(), true);
    }

    private static Block joined(List<Block> uses) {
        Block first = uses.get(0);
        return new Block(
                first.fromM(),
                first.toM(),
                first.fromS(),
                uses.get(uses.size() - 1).toS(),
                first.station(),
                true);
    }

    /** What turns a position on a part's route into the distance run. */
    private double shiftM(Journey.Part part) {
        double runM = 0;
        for (Journey.Part earlier : parts.subList(0, parts.indexOf(part))) {
            runM += earlier.stint().toM() - earlier.stint().fromM();
        }
        return runM - part.stint().fromM();
    }

    private static List<Route.Stop> stopsOf(Journey.Part part) {
        StoppingPattern pattern = part.stint().trip().pattern();
        StoppingPattern.Stage stage = pattern.stages().get(part.stint().stage());
        return IntStream.rangeClosed(stage.firstCall(), part.own() ? stage.lastCall() : stage.firstCall() + 1)
                .mapToObj(call -> pattern.stop(part.stint().stage(), call))
                .toList();
    }

    public List<Mark> stations() {
        return parts.stream()
                .flatMap(part -> stopsOf(part).stream()
                        .map(stop -> new Mark(stop.platform().station(), stop.atM() + shiftM(part))))
                .toList();
    }

    /** The front's distance run and the time, in pairs. */
    public List<double[]> path() {
        return parts.stream()
                .flatMap(part ->
                        part.timeline().path().stream().map(point -> new double[] {point[0] + shiftM(part), point[1]}))
                .toList();
    }
}
