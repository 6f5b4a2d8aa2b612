package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.mesh.JointNamer;
import org.dovela.analysis.internal.mesh.Mesher;
import org.dovela.analysis.internal.shell.Sheet;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.analysis.internal.shell.ShellKernel;
import org.dovela.model.Acts;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Shell;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;

/** A snapshot of a model as nodes and elements. Node n has places 6n to 6n + 5 in the structure's vectors. */
public final class Structure {
    private final Nodes nodes;
    private final Map<Member, MeshedMember> members;
    private final Map<Shell, MeshedShell> shells = new HashMap<>();
    private final Map<Link, LinkElement> links = new LinkedHashMap<>();
    private final List<FrameElement> frames = new ArrayList<>();
    private final List<ShellElement> cells = new ArrayList<>();
    /** For each frame element that acts one way, the sign of the axial force that it carries. */
    private final Map<Integer, Integer> oneWay = new LinkedHashMap<>();

    private final List<Member> owners = new ArrayList<>();
    private final Ground ground;
    private final Ties ties;
    private final double[] expansion;

    Structure(Model model, Progress progress) throws UnstableException, InvalidModelException {
        var namer = new JointNamer(model.getJoints());
        Mesher.Mesh mesh = Mesher.mesh(model, namer, progress);
        nodes = new Nodes(mesh.joints());
        addShells(mesh);
        members = new IdentityHashMap<>(model.getMembers().size());
        var mesher = new MemberMesher(model, nodes, namer, frames);
        for (Member member : model.getMembers()) {
            members.put(member, mesher.mesh(member));
            while (owners.size() < frames.size()) {
                if (member.getActs() != Acts.BOTH) {
                    oneWay.put(owners.size(), member.getActs() == Acts.TENSION_ONLY ? 1 : -1);
                }
                owners.add(member);
            }
        }
        model.getLinks().forEach(link -> links.put(link, LinkElement.of(link, nodes)));
        ground = new Ground(model, this, mesh.supported());
        ties = new Ties(model, this);
        expansion = new double[cells.isEmpty() ? 0 : 6 * nodeCount()];
        IntStream.range(0, expansion.length / 6).forEach(node -> position(node).addTo(expansion, 6 * node));
    }

    private void addShells(Mesher.Mesh mesh) {
        Map<ShellKernel.Key, ShellKernel> kernels = new ConcurrentHashMap<>();
        Map<Shell, List<Mesher.Cell>> byShell = mesh.cells().stream()
                .collect(Collectors.groupingBy(Mesher.Cell::shell, LinkedHashMap::new, Collectors.toList()));
        byShell.forEach((shell, own) -> {
            LocalAxes axes = LocalAxes.of(shell);
            Sheet sheet = Sheet.of(shell);
            List<ShellElement> elements = own.parallelStream()
                    .map(cell -> {
                        var outline = new Outline(Arrays.stream(cell.nodes())
                                .mapToObj(nodes::position)
                                .toList());
                        return new ShellElement(
                                cell.nodes(),
                                outline,
                                kernels.computeIfAbsent(ShellKernel.Key.of(outline, axes, sheet), ShellKernel::new));
                    })
                    .toList();
            shells.put(shell, MeshedShell.of(elements, cells.size(), nodes));
            cells.addAll(elements);
        });
    }

    public static <K extends Named, V> V find(Map<K, V> known, K object) {
        V value = known.get(object);
        if (value == null) {
            throw new IllegalArgumentException(
                    object.eClass().getName() + " " + object.getName() + " was not analysed");
        }
        return value;
    }

    public int nodeCount() {
        return nodes.joints().size();
    }

    public int node(Joint joint) {
        return nodes.of(joint);
    }

    public List<Joint> joints() {
        return nodes.joints();
    }

    public Vector3 position(int node) {
        return nodes.position(node);
    }

    public MeshedMember member(Member member) {
        return find(members, member);
    }

    public MeshedShell shell(Shell shell) {
        return find(shells, shell);
    }

    public LinkElement link(Link link) {
        return find(links, link);
    }

    public List<FrameElement> frames() {
        return frames;
    }

    /** The member that a frame element is part of. */
    Member owner(int frame) {
        return owners.get(frame);
    }

    Map<Integer, Integer> oneWayFrames() {
        return oneWay;
    }

    /** Whether any member or spring acts one way only. */
    public boolean hasContacts() {
        return !oneWay.isEmpty() || ground.hasOneWaySprings();
    }

    public List<ShellElement> cells() {
        return cells;
    }

    Collection<LinkElement> links() {
        return links.values();
    }

    /** The displacements of a free expansion by a strain of 1. */
    double[] expansion() {
        return expansion;
    }

    /** Every element, with no axial force. */
    public List<Element> elements() {
        List<Element> all = new ArrayList<>(frames);
        all.addAll(cells);
        all.addAll(links.values());
        return all;
    }

    public Ground ground() {
        return ground;
    }

    public Ties ties() {
        return ties;
    }
}
