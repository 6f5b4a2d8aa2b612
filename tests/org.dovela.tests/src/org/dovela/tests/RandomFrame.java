package org.dovela.tests;

import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.SECTIONS;

import java.util.SplittableRandom;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.LoadDirection;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.SpanLoad;
import org.dovela.model.Support;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.units.Distance;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.emf.ecore.EAttribute;

/** A stable space frame with random geometry, sections, releases and loads of every kind, all in pattern P. */
public final class RandomFrame {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final int JOINTS = 9;

    private final SplittableRandom random;
    private final Model model;

    private RandomFrame(long seed) throws InvalidModelException {
        random = new SplittableRandom(seed);
        model = model(SECTIONS + "'patterns':[{'name':'P'}]");
    }

    /** The frame of a seed. */
    public static Model of(long seed) throws InvalidModelException {
        var frame = new RandomFrame(seed);
        for (int index = 0; index < JOINTS; index++) {
            frame.addJoint(index);
        }
        return frame.model;
    }

    private double any(double size) {
        return random.nextDouble(-size, size);
    }

    /** Each joint hangs rigidly from an earlier one, and has a second member with releases. */
    private void addJoint(int index) {
        Joint joint = FACTORY.createJoint();
        joint.setName("J" + index);
        joint.setX(any(5));
        joint.setY(any(5));
        joint.setZ(any(5));
        model.getJoints().add(joint);
        if (index < 2) {
            Support support = FACTORY.createSupport();
            support.setJoint(joint);
            support.getFixed().addAll(Dof.VALUES);
            model.getSupports().add(support);
            return;
        }
        addMember(joint, random.nextInt(index - 1));
        Member released = addMember(joint, index - 1);
        released.getReleaseI().add(InternalForce.get(random.nextInt(6)));
        JointLoad load = FACTORY.createJointLoad();
        load.getJoints().add(joint);
        load.setFx(any(1e4));
        load.setFz(any(1e4));
        load.setMy(any(1e4));
        model.getPatterns().getFirst().getLoads().add(load);
    }

    private Member addMember(Joint joint, int other) {
        Member member = FACTORY.createMember();
        member.setName("M" + model.getMembers().size());
        member.setI(model.getJoints().get(other));
        member.setJ(joint);
        member.setSection(model.getSections().get(random.nextInt(2)));
        member.setAngle(any(3));
        model.getMembers().add(member);
        MemberLoad load = load();
        load.getMembers().add(member);
        model.getPatterns().getFirst().getLoads().add(load);
        return member;
    }

    private MemberLoad load() {
        MemberLoad load = switch (random.nextInt(5)) {
            case 0 -> FACTORY.createPointLoad();
            case 1 -> FACTORY.createCouple();
            case 2 -> FACTORY.createDistributedLoad();
            case 3 -> FACTORY.createDistributedMoment();
            default -> FACTORY.createTemperatureLoad();
        };
        for (EAttribute attribute : load.eClass().getEAttributes()) {
            load.eSet(attribute, any(load instanceof TemperatureLoad ? 10 : 5e3));
        }
        LoadDirection direction = LoadDirection.get(LoadDirection.LOCAL1_VALUE + random.nextInt(3));
        if (load instanceof ConcentratedLoad point) {
            point.setDirection(direction);
            point.setAt(Distance.fraction(random.nextDouble()));
        } else if (load instanceof SpanLoad span) {
            span.setDirection(direction);
            span.setFrom(Distance.fraction(random.nextDouble(0.4)));
            span.setTo(Distance.fraction(random.nextDouble(0.5, 1)));
        }
        return load;
    }
}
