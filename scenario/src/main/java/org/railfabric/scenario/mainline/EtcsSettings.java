package org.railfabric.scenario.mainline;

import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.SPEED;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Etcs;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.placement.Planner;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/** The keys under {@code etcs}. They are checked under any system, so that one scenario can be run under each. */
public final class EtcsSettings {
    private static final String UNLIMITED = "unlimited";
    private static final int LONGEST_TEXT = 40;

    /** What the user has placed. */
    private interface Placing {
        List<String> addTo(Planner planner) throws Planner.Misplaced;
    }

    private record Own(Placing placing, Place place) {}

    private final Network network;
    private final Spots spots;
    private final Design design;
    private final double centreSpacingM;
    private final boolean automatic;
    private final List<Own> own = new ArrayList<>();

    /** Their ids follow those of the crossings. */
    private int restrictions = 10_000;

    public EtcsSettings(Section etcs, Network network) {
        this.network = network;
        this.spots = new Spots(network.railway().atlas());
        this.design = new Design(
                etcs.section("national", section -> national(section, null)),
                etcs.quantity("release_speed", SPEED, "25km/h", "5km/h", "40km/h"),
                Labels.choice(etcs, "infill", Design.Infill.BALISE, Design.Infill.values()),
                etcs.quantity("infill_distance", LENGTH, "250m", "80m", "1000m"),
                etcs.flag("repositioning", false),
                Labels.choice(etcs, "linking_reaction", Packet.Reaction.TRIP, Packet.Reaction.values()),
                etcs.quantity("group_spacing", LENGTH, "500m", "150m", "30km"),
                etcs.flag("trusted", true),
                etcs.choice("odometry", "distance", List.of("distance", "speed"))
                        .equals("speed"),
                etcs.timeUs("override_after", "20s", "5s", "1h"),
                etcs.flag("recorder", false),
                etcs.section("satellites", this::satellites));
        this.centreSpacingM = etcs.quantity("centre_spacing", LENGTH, "70km", "500m", "2000km");
        this.automatic = etcs.choice("placement", "automatic", List.of("automatic", "own"))
                .equals("automatic");
        own.addAll(etcs.sections("signals", this::signal));
        own.addAll(etcs.sections("balises", this::group));
    }

    /** A group's values default to the railway's. */
    private static Packet.NationalValues national(Section section, Packet.@Nullable NationalValues others) {
        double[] speedsMs = others == null
                ? new double[] {25 / 3.6, 30 / 3.6, 30 / 3.6, 50 / 3.6}
                : new double[] {
                    others.shuntingMs(), others.staffResponsibleMs(), others.onSightMs(), others.unfittedMs()
                };
        List<String> keys = List.of("shunting", "staff_responsible", "on_sight", "unfitted");
        Arrays.setAll(
                speedsMs,
                index -> section.quantity(
                        keys.get(index), SPEED, Math.round(speedsMs[index] * 3.6) + "km/h", "5km/h", "200km/h"));
        String distance = others == null || others.staffDistanceM() == Packet.NationalValues.UNLIMITED_M
                ? UNLIMITED
                : Math.round(others.staffDistanceM()) + "m";
        return new Packet.NationalValues(
                speedsMs[0],
                speedsMs[1],
                speedsMs[2],
                speedsMs[3],
                section.says("staff_distance", distance, UNLIMITED)
                        ? Packet.NationalValues.UNLIMITED_M
                        : section.quantity("staff_distance", LENGTH, distance, "50m", "1000km"),
                (int) Math.round(Time.seconds(
                        section.timeUs("contact", (others == null ? 40 : others.contactS()) + "s", "5s", "254s"))));
    }

    private Design.Satellites satellites(Section section) {
        return new Design.Satellites(
                section.flag("virtual_balises", false),
                (int) section.integer("in_view", 8L, 0, 40),
                section.quantity("geofence", LENGTH, "20m", "5m", "50m"),
                section.quantity("protection_level", LENGTH, "10m", "1m", "50m"),
                section.sections("tunnels", this::tunnel).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private List<TrackRange> tunnel(Section section) {
        section.allowOnly(List.of("line", "tracks", "from", "to"));
        return spots.tracks(section, network).stream()
                .map(track -> spots.between(track, section))
                .toList();
    }

    private Own signal(Section section) {
        section.allowOnly(List.of("track", "at", "direction", "danger_point"));
        Spots.OnRoute spot = spots.facingTrains(section);
        double overlapM = section.has("danger_point")
                ? section.quantity("danger_point", LENGTH, null, "0m", "500m")
                : network.railway().signalling().protectionM();
        return new Own(planner -> planner.addSignal(spot.route(), spot.atM(), overlapM), section.placeOf("at"));
    }

    private Own group(Section section) {
        section.allowOnly(List.of(
                "track",
                "at",
                "direction",
                "count",
                "spacing",
                "virtual",
                "restriction",
                "national",
                "stop_if_shunting",
                "text"));
        Spots.OnRoute spot = spots.facingTrains(section);
        boolean virtual = section.flag("virtual", false);
        int count = (int) section.integer("count", virtual ? 1L : 2L, 1, virtual ? 1 : Group.MOST_BALISES);
        double spacingM = section.has("spacing") ? section.quantity("spacing", LENGTH, null, "1m", "25m") : Double.NaN;
        if (virtual && !design.satellites().used()) {
            throw section.placeOf("virtual").error("needs 'etcs.satellites.virtual_balises: true'");
        }
        List<Packet> packets = packets(section);
        return new Own(
                planner -> {
                    planner.addGroup(spot.route(), spot.atM(), count, spacingM, virtual, packets);
                    return List.of();
                },
                section.placeOf("at"));
    }

    private List<Packet> packets(Section group) {
        List<Packet> packets = new ArrayList<>();
        if (group.has("restriction")) {
            packets.add(group.section("restriction", this::restriction));
        }
        if (group.has("national")) {
            packets.add(group.section("national", values -> national(values, design.national())));
        }
        if (group.flag("stop_if_shunting", false)) {
            packets.add(Packet.Flag.STOP_IF_SHUNTING);
        }
        if (group.has("text")) {
            String words = group.text("text", null);
            if (words.length() > LONGEST_TEXT
                    || !StandardCharsets.ISO_8859_1.newEncoder().canEncode(words)) {
                throw group.placeOf("text").error("a balise holds up to " + LONGEST_TEXT + " letters of ISO 8859-1");
            }
            packets.add(new Packet.Text(words));
        }
        return packets;
    }

    private Packet restriction(Section section) {
        double speedMs = section.quantity("speed", SPEED, null, "5km/h", "600km/h");
        double inM = section.quantity("in", LENGTH, null, "0m", "100km");
        return new Packet.Restriction(
                restrictions++, inM, inM + section.quantity("length", LENGTH, null, "1m", "100km"), speedMs);
    }

    /** Adds the radio block centres to the roster. The railway must have its crossings. */
    public Etcs build(Railway railway, Map<Integer, Level> levels, Remarks remarks) {
        List<TrackRange> curves = network.lines().stream()
                .flatMap(line -> line.tightCurves().stream())
                .toList();
        Planner planner = new Planner(railway, new Areas(levels, centres(levels)), design, curves);
        for (Own each : own) {
            try {
                each.placing()
                        .addTo(planner)
                        .forEach(advice -> remarks.warnings().add(each.place().describe(advice)));
            } catch (Planner.Misplaced misplaced) {
                throw each.place().error("it cannot go here: " + misplaced.getMessage());
            }
        }
        Scheme scheme = planner.complete(automatic);
        long signals = scheme.ways().stream()
                .flatMap(way -> way.masts().stream())
                .map(Way.Mast::signal)
                .distinct()
                .count();
        long groups = scheme.ways().stream()
                .flatMap(way -> way.posts().stream())
                .map(Way.Post::group)
                .distinct()
                .count();
        remarks.assumptions()
                .add("ETCS has " + Words.count(signals, "signal") + " and " + Words.count(groups, "balise group")
                        + (automatic ? ", placed by its rules." : "."));
        return new Etcs(scheme);
    }

    /** Neighbouring zones share a centre until it has about that much double track. */
    private Map<Integer, Integer> centres(Map<Integer, Level> levels) {
        Atlas atlas = network.railway().atlas();
        Roster roster = network.roster();
        Map<Integer, Double> lengthsM = new TreeMap<>();
        for (int id = 0; id < atlas.edgeCount(); id++) {
            Edge edge = atlas.leg(Leg.id(id, true)).edge();
            if (levels.get(edge.zone()) == Level.LEVEL_2) {
                lengthsM.merge(edge.zone(), edge.lengthM() / 2, Double::sum);
            }
        }
        Map<Integer, Integer> centres = new HashMap<>();
        int centre = Areas.NO_CENTRE;
        double heldM = 0;
        for (Map.Entry<Integer, Double> zone : lengthsM.entrySet()) {
            int system = roster.get(zone.getKey()).system();
            if (centre == Areas.NO_CENTRE
                    || roster.get(centre).system() != system
                    || heldM + zone.getValue() / 2 > centreSpacingM) {
                boolean ownTrack = network.lines().get(0).corridor() != Network.Line.NO_POSITIONS;
                String name = roster.nextName(
                        ownTrack ? network.lines().get(system).name() : "", Roster.Kind.RADIO_BLOCK_CENTRE);
                centre = roster.add(name, Roster.Kind.RADIO_BLOCK_CENTRE, system, 0, zone.getKey(), 0);
                heldM = 0;
            }
            heldM += zone.getValue();
            centres.put(zone.getKey(), centre);
        }
        return centres;
    }
}
