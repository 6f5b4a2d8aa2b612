package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.ROTATIONAL_STIFFNESS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.model.Diaphragm;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Spring;
import org.dovela.model.Support;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Ledger;

/** What is assigned to points: supports, springs and diaphragms. */
final class Points {
    private record Level(String diaphragm, String storey) {}

    private final Building in;
    private final Map<String, Fields> springs;
    private final Map<String, Fields> diaphragms;
    private final Map<Joint, Optional<Level>> assigned = new LinkedHashMap<>();
    private final Map<Joint, Support> supports = new HashMap<>();

    Points(Building in) {
        this.in = in;
        springs = in.script.objects("POINTSPRING", 1);
        diaphragms = in.script.objects("DIAPHRAGM", 1);
    }

    void read() {
        for (Fields fields : in.script.objects("POINTASSIGN", 2).values()) {
            Joint joint = in.joint(fields.first);
            for (String word : fields.list("RESTRAINT")) {
                Dof dof = Optional.ofNullable(Dof.get(word.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> fields.unsupported("RESTRAINT"));
                Support support = supports.computeIfAbsent(
                        joint, _ -> in.add(in.model.getSupports(), FACTORY.createSupport(), fields.line()));
                support.setJoint(joint);
                support.getFixed().add(dof);
            }
            if (!fields.choice("SPRINGPROP", "none").equals("none")) {
                Fields property = Building.find(springs, "POINTSPRING", fields.line(), fields.word("SPRINGPROP"));
                property.require("STIFFNESSOPTION", "userdefined", "userdefined");
                spring(joint, property, "", fields.line());
                property.done("");
            } else if (fields.find("SPRING[UR][XYZ]").isPresent()) {
                spring(joint, fields, "SPRING", fields.line());
            }
            if (!fields.choice("DIAPH", "fromarea").matches("from(area|shell).*|none")) {
                assigned.put(joint, level(fields));
            }
            in.noteMass(fields);
            fields.done("USERJOINT|.*MESH.*");
        }
    }

    private void spring(Joint joint, Fields fields, String prefix, int line) {
        double[] stiffness = Dof.VALUES.stream()
                .mapToDouble(dof -> fields.orZero(
                        prefix + dof.getLiteral().toUpperCase(Locale.ROOT),
                        dof.getValue() < 3 ? FORCE_PER_LENGTH : ROTATIONAL_STIFFNESS))
                .toArray();
        if (DoubleStream.of(stiffness).anyMatch(each -> each != 0)) {
            Spring spring = in.add(in.model.getSprings(), FACTORY.createSpring(), line);
            spring.setJoint(joint);
            Dof.VALUES.forEach(dof ->
                    spring.eSet(spring.eClass().getEStructuralFeature(dof.getLiteral()), stiffness[dof.getValue()]));
        }
    }

    /** Empty unless it names a rigid diaphragm. A semi-rigid one has only the stiffness of its slab. */
    private Optional<Level> level(Fields fields) {
        if (fields.choice("DIAPH", "none").matches("disconnected|none")) {
            return Optional.empty();
        }
        Fields diaphragm = Building.find(diaphragms, "DIAPHRAGM", fields.line(), fields.word("DIAPH"));
        return diaphragm.require("TYPE", "rigid", "(semi)?rigid").equals("rigid")
                ? Optional.of(new Level(
                        diaphragm.name(),
                        in.storey(fields.first.word(1), 0, fields.line()).getName()))
                : Optional.empty();
    }

    /** Ties the joints of each rigid diaphragm at each storey, and gives a test of whether an area is wholly in one. */
    Predicate<Area> addDiaphragms(Collection<Area> areas) {
        var index = new JointIndex(in.model.getJoints());
        Function<Area, Stream<Joint>> within =
                area -> index.around(area.outline.corners()).stream().filter(joint -> area.covers(Vector3.of(joint)));
        areas.forEach(area -> level(area.fields).ifPresent(level -> {
            within.apply(area).forEach(joint -> assigned.putIfAbsent(joint, Optional.of(level)));
            if (!area.shells.isEmpty()) {
                in.approximate(area.fields.line(), text("diaphragm.mesh"));
            }
        }));
        Set<Joint> used = new HashSet<>();
        in.model.getMembers().forEach(member -> used.addAll(List.of(member.getI(), member.getJ())));
        in.model.getShells().forEach(shell -> used.addAll(shell.getJoints()));
        Map<Level, List<Joint>> levels = new LinkedHashMap<>();
        assigned.forEach((joint, level) -> level.ifPresent(
                own -> levels.computeIfAbsent(own, _ -> new ArrayList<>()).add(joint)));
        levels.forEach((level, joints) -> {
            if (joints.size() > 1
                    && !joints.stream()
                            .allMatch(joint -> supports.containsKey(joint)
                                    && supports.get(joint).getFixed().containsAll(List.of(Dof.UX, Dof.UY, Dof.RZ)))) {
                Diaphragm diaphragm =
                        in.add(in.model.getConstraints(), FACTORY.createDiaphragm(), in.line(joints.getFirst()));
                diaphragm.setName(level.diaphragm + "@" + level.storey);
                joints.forEach(joint -> Ledger.append(diaphragm.getJoints(), joint));
            }
        });
        return area -> {
            List<Optional<Level>> all = within.apply(area)
                    .filter(used::contains)
                    .map(joint -> assigned.getOrDefault(joint, Optional.empty()))
                    .distinct()
                    .toList();
            return all.size() == 1 && all.getFirst().isPresent();
        };
    }
}
