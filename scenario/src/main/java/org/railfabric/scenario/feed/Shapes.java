package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads from shapes.txt the shapes that the running trips name. */
final class Shapes {
    private Shapes() {}

    static Map<String, Shape> read(Tables tables, List<Trip> running, Notes notes) {
        Map<String, List<Shape.Vertex>> vertices = new LinkedHashMap<>();
        for (Trip trip : running) {
            if (!trip.shape().isEmpty()) {
                vertices.computeIfAbsent(trip.shape(), id -> new ArrayList<>());
            }
        }
        if (vertices.isEmpty()) {
            return Map.of();
        }
        tables.read(Table.SHAPES, row -> {
            List<Shape.Vertex> shape = vertices.get(row.text("shape_id"));
            if (shape != null) {
                shape.add(vertex(row));
            }
        });
        Map<String, Shape> shapes = new HashMap<>();
        vertices.forEach((id, shape) -> {
            if (shape.size() < 2) {
                notes.warn("Skipped shapes that have fewer than two points in shapes.txt", "'" + id + "'");
            } else {
                shape.sort(Comparator.comparingLong(Shape.Vertex::sequence));
                shapes.put(id, new Shape(shape));
            }
        });
        return shapes;
    }

    private static Shape.Vertex vertex(Row row) {
        Point point = row.point("shape_pt_lat", "shape_pt_lon");
        if (point == null) {
            throw row.notA("shape_pt_lat", "a latitude in degrees");
        }
        return new Shape.Vertex(row.sequence("shape_pt_sequence"), point, row.mark());
    }
}
