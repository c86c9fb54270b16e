package org.erlux.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.erlux.diagram.shape.Rect;

/** The parts of a drawing that are taken, kept in a grid so that a large map can be labelled in every frame. */
final class Occupancy {
    private static final double CELL = 64;

    private record Cell(int column, int row) {}

    private final Map<Cell, List<Rect>> cells = new HashMap<>();

    void take(Rect area) {
        cellsOf(area)
                .forEach(cell ->
                        cells.computeIfAbsent(cell, empty -> new ArrayList<>()).add(area));
    }

    boolean isFree(Rect area) {
        for (Cell cell : cellsOf(area)) {
            for (Rect taken : cells.getOrDefault(cell, List.of())) {
                if (taken.intersects(area)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<Cell> cellsOf(Rect area) {
        List<Cell> covered = new ArrayList<>();
        for (int column = indexOf(area.x()); column <= indexOf(area.right()); column++) {
            for (int row = indexOf(area.y()); row <= indexOf(area.bottom()); row++) {
                covered.add(new Cell(column, row));
            }
        }
        return covered;
    }

    private static int indexOf(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }
}
