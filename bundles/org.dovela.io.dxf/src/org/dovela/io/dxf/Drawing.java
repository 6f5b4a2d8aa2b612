package org.dovela.io.dxf;

import static java.lang.Math.abs;
import static org.dovela.io.dxf.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Shell;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.validation.Problem;

/** Makes members of straight lines and shells of faces. Each layer is a group, with sections of its own. */
final class Drawing extends Ledger {
    private static final Map<Integer, Double> METRES = Map.of(1, 0.0254, 2, 0.3048, 4, 0.001, 5, 0.01, 6, 1.0, 14, 0.1);
    private static final Pattern NOTES = Pattern.compile(
            "M?TEXT|.*DIMENSION|.*LEADER|HATCH|POINT|ATT(RIB|DEF)|VIEWPORT|VERTEX|SEQEND|IMAGE|XLINE|RAY");

    private final List<Entity> entities;
    private final Layers layers = new Layers(this);
    private final Set<Set<Joint>> drawn = new HashSet<>();
    private double scale = 1;

    Drawing(List<Entity> entities) {
        this.entities = entities;
    }

    LoadedModel read() {
        units();
        boolean inside = false;
        for (int k = 0; k < entities.size(); k++) {
            Entity entity = entities.get(k);
            if (entity.type().matches("SECTION|ENDSEC")) {
                inside = entity.word(2).equalsIgnoreCase("ENTITIES");
            } else if (inside && entity.number(67) == 0) {
                draw(entity, entities.subList(k + 1, entities.size()));
            }
        }
        if (drawn.isEmpty()) {
            throw new Refusal(1, text("file.empty"));
        }
        approximate(Problem.general(text("file.geometry")));
        return loaded();
    }

    private void units() {
        Optional<Entity.Pair> stated = entities.stream()
                .filter(entity -> entity.type().equals("SECTION"))
                .flatMap(header -> header.pairs().stream()
                        .dropWhile(pair -> !pair.value().equalsIgnoreCase("$INSUNITS"))
                        .skip(1)
                        .limit(1))
                .filter(pair -> pair.number() != 0)
                .findFirst();
        stated.ifPresentOrElse(
                pair -> scale = Optional.ofNullable(METRES.get((int) pair.number()))
                        .orElseThrow(() -> new Refusal(pair.line(), text("units.unknown", pair.value()))),
                () -> approximate(Problem.general(text("units.none"))));
    }

    private void draw(Entity entity, List<Entity> following) {
        switch (entity.type()) {
            case "LINE" -> member(entity, entity.point(10), entity.point(11));
            case "3DFACE" ->
                face(
                        entity,
                        IntStream.range(10, entity.find(13).isPresent() ? 14 : 13)
                                .mapToObj(entity::point)
                                .toList());
            case "LWPOLYLINE" -> {
                List<Entity> vertices = new ArrayList<>();
                for (Entity.Pair pair : entity.pairs()) {
                    if (pair.code() == 10) {
                        vertices.add(new Entity(entity.type(), pair.line(), new ArrayList<>()));
                    }
                    if (!vertices.isEmpty()) {
                        vertices.getLast().pairs().add(pair);
                    }
                }
                path(entity, vertices, flat(entity, entity.number(38)));
            }
            case "POLYLINE" ->
                polyline(
                        entity,
                        following.stream()
                                .takeWhile(next -> next.type().equals("VERTEX"))
                                .toList());
            default -> {
                if (NOTES.matcher(entity.type()).matches()) {
                    passOver(entity.type());
                } else {
                    skip(entity, entity.type());
                }
            }
        }
    }

    private void skip(Entity entity, String what) {
        leaveOut(Problem.at(entity.line(), text("entity.leftOut", what, entity.word(8))));
    }

    private static UnaryOperator<Vector3> flat(Entity entity, double elevation) {
        LocalAxes plane = entity.plane();
        return point -> plane.toGlobal(new Vector3(point.x(), point.y(), elevation));
    }

    private void polyline(Entity entity, List<Entity> vertices) {
        if (entity.hasFlag(64)) {
            List<Vector3> points = vertices.stream()
                    .filter(vertex -> vertex.hasFlag(64))
                    .map(vertex -> vertex.point(10))
                    .toList();
            for (Entity face :
                    vertices.stream().filter(vertex -> !vertex.hasFlag(64)).toList()) {
                List<Double> corners = IntStream.range(71, 75)
                        .mapToObj(code -> abs(face.number(code)))
                        .filter(index -> index >= 1)
                        .toList();
                if (corners.stream().anyMatch(index -> index > points.size())) {
                    throw new Refusal(face.line(), text("face.vertex"));
                }
                face(
                        entity,
                        corners.stream()
                                .map(index -> points.get(index.intValue() - 1))
                                .toList());
            }
        } else if (entity.hasFlag(2 | 4 | 16)) {
            skip(entity, entity.hasFlag(16) ? "POLYLINE (MESH)" : "POLYLINE (SPLINE)");
        } else {
            path(entity, vertices, entity.hasFlag(8) ? UnaryOperator.identity() : flat(entity, entity.number(30)));
        }
    }

    private void path(Entity entity, List<Entity> vertices, UnaryOperator<Vector3> toWorld) {
        boolean closed = entity.hasFlag(1);
        for (int k = 0; k < vertices.size() - (closed ? 0 : 1); k++) {
            if (vertices.get(k).number(42) != 0) {
                skip(entity, entity.type() + " (ARC)");
            } else {
                member(
                        entity,
                        toWorld.apply(vertices.get(k).point(10)),
                        toWorld.apply(vertices.get((k + 1) % vertices.size()).point(10)));
            }
        }
    }

    /** The joints of a new object; none if it has too few or was drawn already. */
    private List<Joint> joints(Entity entity, List<Vector3> points, int least) {
        List<Joint> joints = points.stream()
                .map(point -> jointAt(
                        point.times(scale), String.valueOf(model.getJoints().size() + 1), entity.line()))
                .distinct()
                .toList();
        if (joints.size() < least || !drawn.add(Set.copyOf(joints))) {
            approximate(Problem.at(entity.line(), text("entity.repeated", entity.word(8))));
            return List.of();
        }
        return joints;
    }

    private void member(Entity entity, Vector3 from, Vector3 to) {
        List<Joint> ends = joints(entity, List.of(from, to), 2);
        if (!ends.isEmpty()) {
            Member member = add(model.getMembers(), FACTORY.createMember(), entity.line());
            member.setName(String.valueOf(model.getMembers().size()));
            member.setI(ends.getFirst());
            member.setJ(ends.getLast());
            layers.assign(member, entity);
        }
    }

    private void face(Entity entity, List<Vector3> points) {
        List<Joint> corners = joints(entity, points, 3);
        if (!corners.isEmpty()) {
            Shell shell = add(model.getShells(), FACTORY.createShell(), entity.line());
            shell.setName(String.valueOf(model.getShells().size()));
            shell.getJoints().addAll(corners);
            layers.assign(shell, entity);
        }
    }
}
