package org.dovela.analysis.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;

/** A quadrilateral between four nodes, meshed as a grid. Its points have coordinates u and v from 0 to 1. */
final class Patch {
    /** A node on an edge moves up to this part of a cell to meet one that is already there. */
    private static final double SNAP = 0.3;

    private final NodeGrid nodes;
    private final int[] corners;
    private final Outline outline;
    private final double tolerance;
    private final ToIntFunction<Vector3> newNode;

    Patch(NodeGrid nodes, int[] corners, double tolerance, ToIntFunction<Vector3> newNode) {
        this.nodes = nodes;
        this.corners = corners;
        this.tolerance = tolerance;
        this.newNode = newNode;
        outline = nodes.outline(corners);
    }

    private Vector3 at(double u, double v) {
        Vector3 near = outline.corner(0).plus(outline.side(0).times(u));
        return near.plus(
                outline.corner(3).minus(outline.side(2).times(u)).minus(near).times(v));
    }

    /** The u and v of a point, by Newton's method, and as z its distance from the surface. */
    private Vector3 locate(Vector3 point) {
        double u = 0.5;
        double v = 0.5;
        for (int step = 0; step < 10; step++) {
            Vector3 alongU = at(1, v).minus(at(0, v));
            Vector3 alongV = at(u, 1).minus(at(u, 0));
            Vector3 normal = alongU.cross(alongV);
            Vector3 miss = point.minus(at(u, v));
            u += miss.cross(alongV).dot(normal) / normal.dot(normal);
            v += alongU.cross(miss).dot(normal) / normal.dot(normal);
        }
        return new Vector3(u, v, point.minus(at(u, v)).length());
    }

    /**
     * The cells of a grid of about so many divisions.
     *
     * @param anchors the grid's lines run through the nodes numbered below this that lie on the patch
     */
    List<int[]> cells(double first, double second, int anchors) {
        List<Vector3> through = Arrays.stream(anchors == 0 ? new int[0] : nodes.around(outline.corners(), tolerance))
                .filter(node -> node < anchors && outline.surrounds(nodes.position(node), tolerance))
                .mapToObj(node -> locate(nodes.position(node)))
                .filter(place -> place.z() <= tolerance)
                .toList();
        double[] u = lines(through.stream().mapToDouble(Vector3::x), first);
        double[] v = lines(through.stream().mapToDouble(Vector3::y), second);
        int[][] grid = new int[u.length][v.length];
        List<int[]> cells = new ArrayList<>();
        for (int j = 0; j < v.length; j++) {
            for (int i = 0; i < u.length; i++) {
                grid[i][j] = node(u, i, v, j);
                if (i > 0 && j > 0) {
                    cells.add(new int[] {grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]});
                }
            }
        }
        return cells;
    }

    /** Lines through the wanted places, but for those that would leave a sliver, and evenly between them. */
    private static double[] lines(DoubleStream wanted, double count) {
        DoubleStream.Builder lines = DoubleStream.builder().add(0);
        double sliver = 0.15 / count;
        double last = 0;
        for (double next : DoubleStream.concat(
                        wanted.filter(place -> place < 1 - sliver).sorted(), DoubleStream.of(1))
                .toArray()) {
            if (next >= last + sliver) {
                int parts = (int) Math.max(1, Math.ceil((next - last) * count - 1e-3));
                for (int part = 1; part <= parts; part++) {
                    lines.add(last + (next - last) * part / parts);
                }
                last = next;
            }
        }
        return lines.build().toArray();
    }

    private int node(double[] u, int i, double[] v, int j) {
        boolean endOfU = i == 0 || i == u.length - 1;
        boolean endOfV = j == 0 || j == v.length - 1;
        if (endOfU && endOfV) {
            return corners[j == 0 ? Math.min(i, 1) : 3 - Math.min(i, 1)];
        }
        Vector3 point = at(u[i], v[j]);
        if (endOfV) {
            return onEdge(j == 0 ? 0 : 2, point, Math.min(u[i] - u[i - 1], u[i + 1] - u[i]));
        }
        if (endOfU) {
            return onEdge(i == 0 ? 3 : 1, point, Math.min(v[j] - v[j - 1], v[j + 1] - v[j]));
        }
        return newNode.applyAsInt(point);
    }

    private int onEdge(int side, Vector3 point, double spacing) {
        int found = nodes.nearest(
                point,
                SNAP * spacing * outline.side(side).length(),
                node -> nodes.isBetween(node, corners[side], corners[(side + 1) % 4], tolerance));
        return found >= 0 ? found : newNode.applyAsInt(point);
    }
}
