package org.dovela.tests.analysis;

import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.UnstableException;
import org.dovela.model.AreaLoad;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Settlement;
import org.dovela.model.Shell;
import org.dovela.model.Support;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Solved;

/** Builds a model of shells of one section, in kN and m, with loads in pattern P. */
final class Sheeting {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final Model model;

    Sheeting(double modulus, double poisson, double thickness, String behaviour) throws InvalidModelException {
        model = model("""
                'materials':[{'type':'general','name':'M','E':%s,'poisson':%s,'unitWeight':0}],
                'shellSections':[{'name':'S','material':'M','thickness':%s,'behaviour':'%s'}], 'patterns':[{'name':'P'}]
                """.formatted(modulus, poisson, thickness, behaviour));
    }

    /** The joint at a point, made where there is none. */
    Joint at(Vector3 point) {
        return model.getJoints().stream()
                .filter(joint -> Vector3.of(joint).minus(point).length() < 1e-9)
                .findFirst()
                .orElseGet(() -> {
                    Joint joint = FACTORY.createJoint();
                    joint.setName("J" + model.getJoints().size());
                    joint.setX(point.x());
                    joint.setY(point.y());
                    joint.setZ(point.z());
                    model.getJoints().add(joint);
                    return joint;
                });
    }

    /** Adds a shell of one element. */
    Shell add(Vector3... corners) {
        Shell shell = FACTORY.createShell();
        shell.setName("A" + model.getShells().size());
        shell.setSection(model.getShellSections().getFirst());
        Stream.of(corners).forEach(corner -> shell.getJoints().add(at(corner)));
        shell.setDivisions1(1);
        shell.setDivisions2(1);
        model.getShells().add(shell);
        return shell;
    }

    /** Covers a surface, whose two coordinates run from 0 to 1, with quadrilaterals or with triangles. */
    Sheeting grid(int first, int second, boolean triangles, BiFunction<Double, Double, Vector3> surface) {
        for (int cell = 0; cell < first * second; cell++) {
            int i = cell % first;
            int j = cell / first;
            Vector3[] c = IntStream.range(0, 4)
                    .mapToObj(k -> surface.apply((i + (k + 1) / 2 % 2) / (double) first, (j + k / 2) / (double) second))
                    .toArray(Vector3[]::new);
            if (triangles) {
                add(c[0], c[1], c[2]);
                add(c[0], c[2], c[3]);
            } else {
                add(c);
            }
        }
        return this;
    }

    Sheeting fix(Predicate<Joint> where, Dof... dofs) {
        for (Joint joint : model.getJoints().stream().filter(where).toList()) {
            Support support = FACTORY.createSupport();
            support.setJoint(joint);
            support.getFixed().addAll(List.of(dofs));
            model.getSupports().add(support);
        }
        return this;
    }

    Sheeting push(Vector3 point, Vector3 force) {
        JointLoad load = FACTORY.createJointLoad();
        load.getJoints().add(at(point));
        load.setFx(KN * force.x());
        load.setFy(KN * force.y());
        load.setFz(KN * force.z());
        model.getPatterns().getFirst().getLoads().add(load);
        return this;
    }

    Sheeting press(double pressure) {
        AreaLoad load = FACTORY.createAreaLoad();
        load.getShells().addAll(model.getShells());
        load.setQ(KN * pressure);
        model.getPatterns().getFirst().getLoads().add(load);
        return this;
    }

    void move(Joint joint, double... movement) {
        Settlement load = FACTORY.createSettlement();
        load.getJoints().add(joint);
        IntStream.range(0, 6)
                .forEach(dof -> load.eSet(load.eClass().getEAttributes().get(dof), movement[dof]));
        model.getPatterns().getFirst().getLoads().add(load);
    }

    Solved solve() throws InvalidModelException, UnstableException {
        return Solved.of(model);
    }

    Vector3 displacement(Vector3 point) throws InvalidModelException, UnstableException {
        return Vector3.of(solve().displacement("P", at(point).getName()), 0);
    }
}
