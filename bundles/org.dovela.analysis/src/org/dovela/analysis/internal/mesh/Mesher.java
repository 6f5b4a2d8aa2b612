package org.dovela.analysis.internal.mesh;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dovela.analysis.Progress;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Shell;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/**
 * Meshes the shells. Each gets a grid of its own; then any cell that another node touches is cut into triangles at
 * that node. So the mesh conforms whatever the neighbours' sizes, and no division spreads beyond one cell.
 */
public final class Mesher {
    private static final double MOST_CELLS = 500_000;

    /** An element of a shell. */
    public record Cell(Shell shell, int[] nodes) {}

    /** A node of an edge that takes its supports from two joints, and how far it is from the first, from 0 to 1. */
    public record EdgeNode(int node, int from, int to, double fraction) {}

    /** @param joints the model's, and then the added ones */
    public record Mesh(List<Joint> joints, List<Cell> cells, List<EdgeNode> supported) {}

    private final Model model;
    private final JointNamer namer;
    private final Map<Shell, Divisions> divisions;
    private final Map<Joint, Integer> nodeOf = new IdentityHashMap<>();
    private final NodeGrid nodes;

    private Mesher(Model model, JointNamer namer, Map<Shell, Divisions> divisions) {
        this.model = model;
        this.namer = namer;
        this.divisions = divisions;
        double[] sizes = divisions.values().stream()
                .mapToDouble(Divisions::cellSize)
                .sorted()
                .toArray();
        nodes = new NodeGrid(model.getJoints(), 1.5 * sizes[sizes.length / 2]);
        model.getJoints().forEach(joint -> nodeOf.put(joint, nodeOf.size()));
    }

    public static Mesh mesh(Model model, JointNamer namer, Progress progress) throws InvalidModelException {
        Map<Shell, Divisions> divisions = new HashMap<>();
        double cells = 0;
        for (Shell shell : model.getShells()) {
            Divisions own = Divisions.of(shell);
            divisions.put(shell, own);
            cells += own.first() * own.second();
            if (cells > MOST_CELLS) {
                throw new InvalidModelException(Problem.of(shell, text("mesh.tooFine", (long) MOST_CELLS)));
            }
        }
        return divisions.isEmpty()
                ? new Mesh(model.getJoints(), List.of(), List.of())
                : new Mesher(model, namer, divisions).mesh(progress);
    }

    private Mesh mesh(Progress progress) {
        List<Shell> shells = model.getShells();
        Map<Shell, List<Member>> lying = new HashMap<>();
        shells.forEach(shell -> lying.put(shell, meetMembers(shell)));
        int anchors = nodes.joints().size();
        List<Cell> grids = new ArrayList<>();
        Text stage = text("progress.meshing");
        for (int k = 0; k < shells.size(); k++) {
            progress.report(stage, (double) k / shells.size());
            for (int[] cell : grid(shells.get(k), anchors)) {
                grids.add(new Cell(shells.get(k), cell));
            }
        }
        grids.forEach(cell -> lying.get(cell.shell).forEach(member -> cross(cell, member)));
        List<Cell> cells = grids.parallelStream()
                .flatMap(cell -> Triangulation.of(nodes, cell.nodes, tolerance(cell.shell)).stream()
                        .map(part -> new Cell(cell.shell, part)))
                .toList();
        return new Mesh(
                nodes.joints(),
                cells,
                shells.stream()
                        .filter(Shell::isSupportEdges)
                        .flatMap(shell -> edgeNodes(shell).stream())
                        .toList());
    }

    private double tolerance(Shell shell) {
        return divisions.get(shell).tolerance();
    }

    private int node(Shell shell, Vector3 point) {
        int found = nodes.nearest(point, 1.5 * tolerance(shell), _ -> true);
        return found >= 0 ? found : nodes.add(namer.make(shell, point));
    }

    private int[] corners(Shell shell) {
        return shell.getJoints().stream().mapToInt(nodeOf::get).toArray();
    }

    /** Adds a node where a member pierces a shell, and returns the members that lie in its plane. */
    private List<Member> meetMembers(Shell shell) {
        Outline outline = Outline.of(shell);
        Box box = Box.of(outline.corners());
        Vector3 normal = outline.area().unit();
        double tolerance = tolerance(shell);
        List<Member> lying = new ArrayList<>();
        for (Member member : model.getMembers()) {
            if (member.isConnectsAlong() && box.nears(member)) {
                Vector3 start = Vector3.of(member.getI());
                Vector3 chord = Vector3.of(member.getJ()).minus(start);
                double atI = start.minus(outline.centre()).dot(normal);
                double atJ = atI + chord.dot(normal);
                Vector3 point = start.plus(chord.times(atI / (atI - atJ)));
                if (Math.max(Math.abs(atI), Math.abs(atJ)) <= tolerance) {
                    lying.add(member);
                } else if (Math.min(atI, atJ) < -tolerance
                        && Math.max(atI, atJ) > tolerance
                        && outline.surrounds(point, tolerance)) {
                    node(shell, point);
                }
            }
        }
        return lying;
    }

    private List<int[]> grid(Shell shell, int anchors) {
        Divisions wanted = divisions.get(shell);
        int[] corners = corners(shell);
        ToIntFunction<Vector3> newNode = point -> node(shell, point);
        if (corners.length == 4) {
            return new Patch(nodes, corners, wanted.tolerance(), newNode)
                    .cells(wanted.first(), wanted.second(), wanted.stated() ? 0 : anchors);
        }
        if (wanted.first() == 1) {
            return List.<int[]>of(corners);
        }
        // Quadrilaterals are the better elements, so a triangle is meshed as three of them.
        Outline outline = Outline.of(shell);
        int centre = node(shell, outline.centre());
        int[] middles = IntStream.range(0, 3)
                .map(k -> node(shell, outline.corner(k).plus(outline.side(k).times(0.5))))
                .toArray();
        double half = Math.ceil(wanted.first() / 2);
        return IntStream.range(0, 3)
                .mapToObj(k -> new Patch(
                        nodes,
                        new int[] {corners[k], middles[k], centre, middles[(k + 2) % 3]},
                        wanted.tolerance(),
                        newNode))
                .flatMap(patch -> patch.cells(half, half, 0).stream())
                .toList();
    }

    /** Adds a node where a member that lies in a shell crosses an edge of a cell. */
    private void cross(Cell cell, Member member) {
        Vector3 start = Vector3.of(member.getI());
        Vector3 chord = Vector3.of(member.getJ()).minus(start);
        Outline outline = nodes.outline(cell.nodes);
        Vector3 aside = outline.area().cross(chord).unit();
        double tolerance = tolerance(cell.shell);
        for (int k = 0; k < cell.nodes.length; k++) {
            double here = outline.corner(k).minus(start).dot(aside);
            double next = outline.corner(k + 1).minus(start).dot(aside);
            if (Math.min(here, next) < -tolerance && Math.max(here, next) > tolerance) {
                Vector3 point = outline.corner(k).plus(outline.side(k).times(here / (here - next)));
                double along = point.minus(start).dot(chord) / chord.dot(chord);
                if (along > 0 && along < 1) {
                    node(cell.shell, point);
                }
            }
        }
    }

    private List<EdgeNode> edgeNodes(Shell shell) {
        int[] corners = corners(shell);
        List<EdgeNode> found = new ArrayList<>();
        for (int k = 0; k < corners.length; k++) {
            int from = corners[k];
            int to = corners[(k + 1) % corners.length];
            Outline edge = nodes.outline(from, to);
            for (int node : nodes.around(edge.corners(), tolerance(shell))) {
                if (node >= nodeOf.size() && nodes.isBetween(node, from, to, tolerance(shell))) {
                    found.add(new EdgeNode(
                            node,
                            from,
                            to,
                            nodes.position(node).minus(edge.corner(0)).length()
                                    / edge.side(0).length()));
                }
            }
        }
        return found;
    }
}
