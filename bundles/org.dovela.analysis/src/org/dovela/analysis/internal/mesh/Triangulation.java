package org.dovela.analysis.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;

/** Divides a cell into triangles so that the nodes on its edges and inside it are corners of the mesh. */
final class Triangulation {
    private final NodeGrid nodes;
    private final List<int[]> triangles = new ArrayList<>();
    private final Vector3 normal;

    private Triangulation(NodeGrid nodes, int[] cell, Vector3 normal) {
        this.nodes = nodes;
        this.normal = normal;
        for (int k = 2; k < cell.length; k++) {
            triangles.add(new int[] {cell[0], cell[k - 1], cell[k]});
        }
    }

    /** The cell itself where no other node touches it. */
    static List<int[]> of(NodeGrid nodes, int[] cell, double tolerance) {
        Outline outline = nodes.outline(cell);
        Vector3 normal = outline.area().unit();
        Vector3 centre = outline.centre();
        double thickness = tolerance + outline.warp();
        List<Integer> corners = new ArrayList<>(Arrays.stream(cell).boxed().toList());
        var parts = new Triangulation(nodes, cell, normal);
        List<Integer> inside = new ArrayList<>();
        for (int node : nodes.around(outline.corners(), tolerance)) {
            Vector3 point = nodes.position(node);
            if (Math.abs(point.minus(centre).dot(normal)) <= thickness
                    && isApart(nodes, point, corners, tolerance)
                    && outline.surrounds(point, tolerance)
                    && isApart(nodes, point, inside, tolerance)
                    && !parts.addToRim(corners, node, tolerance)) {
                inside.add(node);
            }
        }
        if (corners.size() == cell.length && inside.isEmpty()) {
            return List.<int[]>of(cell);
        }
        parts.improve();
        for (int node : inside) {
            parts.addInside(node);
            parts.improve();
        }
        return parts.triangles;
    }

    private static boolean isApart(NodeGrid nodes, Vector3 point, List<Integer> others, double tolerance) {
        for (int other : others) {
            if (nodes.position(other).minus(point).length() <= 1.5 * tolerance) {
                return false;
            }
        }
        return true;
    }

    private boolean addToRim(List<Integer> rim, int node, double tolerance) {
        for (int k = 0; k < rim.size(); k++) {
            int from = rim.get(k);
            int to = rim.get((k + 1) % rim.size());
            if (nodes.isBetween(node, from, to, tolerance)) {
                int index = holding(from, to);
                int apex = apex(triangles.get(index), from, to);
                triangles.set(index, new int[] {from, node, apex});
                triangles.add(new int[] {node, to, apex});
                rim.add(k + 1, node);
                return true;
            }
        }
        return false;
    }

    private void addInside(int node) {
        int[] host = Collections.max(
                triangles,
                Comparator.comparingDouble(t ->
                        Math.min(area(t[0], t[1], node), Math.min(area(t[1], t[2], node), area(t[2], t[0], node)))));
        triangles.remove(host);
        for (int k = 0; k < 3; k++) {
            triangles.add(new int[] {host[k], host[(k + 1) % 3], node});
        }
    }

    private double area(int a, int b, int c) {
        return nodes.outline(a, b, c).area().dot(normal);
    }

    /** The triangle that has an edge in the given sense, or -1. */
    private int holding(int from, int to) {
        for (int index = 0; index < triangles.size(); index++) {
            int[] t = triangles.get(index);
            if (t[0] == from && t[1] == to || t[1] == from && t[2] == to || t[2] == from && t[0] == to) {
                return index;
            }
        }
        return -1;
    }

    private static int apex(int[] triangle, int from, int to) {
        return triangle[0] + triangle[1] + triangle[2] - from - to;
    }

    /** Lawson's flips, to the triangles of Delaunay: an edge goes where the angles that face it exceed 180°. */
    private void improve() {
        boolean flipped = true;
        for (int sweep = 0; flipped && sweep < triangles.size(); sweep++) {
            flipped = false;
            for (int edge = 0; edge < 3 * triangles.size(); edge++) {
                int from = triangles.get(edge / 3)[edge % 3];
                int to = triangles.get(edge / 3)[(edge + 1) % 3];
                int other = holding(to, from);
                int left = apex(triangles.get(edge / 3), from, to);
                int right = other < 0 ? left : apex(triangles.get(other), from, to);
                if (other >= 0 && angle(left, from, to) + angle(right, from, to) > Math.PI + 1e-6) {
                    triangles.set(edge / 3, new int[] {from, right, left});
                    triangles.set(other, new int[] {right, to, left});
                    flipped = true;
                }
            }
        }
    }

    private double angle(int at, int from, int to) {
        Vector3 first = nodes.position(from).minus(nodes.position(at)).across(normal);
        Vector3 second = nodes.position(to).minus(nodes.position(at)).across(normal);
        return Math.atan2(first.cross(second).length(), first.dot(second));
    }
}
