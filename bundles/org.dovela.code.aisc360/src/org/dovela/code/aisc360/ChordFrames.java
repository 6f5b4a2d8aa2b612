package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Modifiers;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;

/**
 * The U-frames that hold the top chord of a half-through truss sideways. Each is a post and the floor beam that it is
 * fixed to, and the chord is a bar on their elastic foundation (Engesser).
 *
 * @param swaysAlong2 whether the chord's axis 2 is the one across the truss
 * @param spacing the longest stretch of the chord with no frame
 */
record ChordFrames(boolean swaysAlong2, double spacing, List<Frame> frames) {
    /** Members within 25° of a direction lie along it. */
    private static final double ALONG = 0.9;

    /** Members within 5° of a direction have it for an axis. */
    private static final double ALIGNED = 0.996;

    /** @param postMajor whether the post bends about its axis 3 */
    record Frame(
            double station,
            Member post,
            boolean postMajor,
            double height,
            double width,
            double postRigidity,
            double beamRigidity) {
        /** The movement of its top under a unit force on both of its posts. */
        double flexibility() {
            return pow(height, 3) / (3 * postRigidity) + height * height * width / (2 * beamRigidity);
        }
    }

    static ChordFrames of(DesignMember chord, DesignModel model) {
        LocalAxes axes = LocalAxes.of(chord.member());
        Vector3 across = axes.axis1().cross(Vector3.Z).unit();
        List<Frame> frames = new ArrayList<>();
        chord.lineJoints()
                .forEach((station, joint) -> model.membersAt(joint).stream()
                        .filter(post -> abs(LocalAxes.of(post).axis1().z()) > ALONG)
                        .flatMap(post -> frame(station, joint, post, across, model).stream())
                        .min(Comparator.comparingDouble(Frame::flexibility))
                        .ifPresent(frames::add));
        if (frames.size() < 3
                || !(max(abs(axes.axis2().dot(across)), abs(axes.axis3().dot(across))) > ALIGNED)) {
            throw new OutOfScopeException(text("scope.noFrames"));
        }
        double spacing = 0;
        double last = chord.lineJoints().firstKey();
        for (Frame frame : frames) {
            spacing = max(spacing, frame.station - last);
            last = frame.station;
        }
        return new ChordFrames(
                abs(axes.axis2().dot(across)) > ALIGNED,
                max(spacing, chord.lineJoints().lastKey() - last),
                frames);
    }

    private static Optional<Frame> frame(double station, Joint top, Member post, Vector3 across, DesignModel model) {
        boolean major = abs(LocalAxes.of(post).axis2().dot(across)) > ALIGNED;
        if (!major && abs(LocalAxes.of(post).axis3().dot(across)) < ALIGNED) {
            return Optional.empty();
        }
        return model.results().jointsOf(post).stream()
                .filter(foot -> foot.getZ() < top.getZ() && isFixed(post, foot, major))
                .flatMap(foot -> model.membersAt(foot).stream()
                        .filter(beam -> abs(LocalAxes.of(beam).axis1().dot(across)) > ALONG
                                && isFixed(beam, foot, isUpright(beam)))
                        .map(beam -> new Frame(
                                station,
                                post,
                                major,
                                Vector3.of(top).minus(Vector3.of(foot)).length(),
                                length(beam, model),
                                rigidity(post, major),
                                rigidity(beam, isUpright(beam)))))
                .min(Comparator.comparingDouble(Frame::flexibility));
    }

    /** A floor beam may be drawn in pieces, which stringers and bracing meet. */
    private static double length(Member beam, DesignModel model) {
        Set<Member> pieces = new HashSet<>(Set.of(beam));
        Vector3 along = LocalAxes.of(beam).axis1();
        for (Deque<Member> open = new ArrayDeque<>(pieces); !open.isEmpty(); ) {
            Member piece = open.pop();
            Stream.of(piece.getI(), piece.getJ())
                    .flatMap(end -> model.membersAt(end).stream())
                    .filter(next -> abs(LocalAxes.of(next).axis1().dot(along)) > ALIGNED && pieces.add(next))
                    .forEach(open::add);
        }
        return pieces.stream().mapToDouble(Members::length).sum();
    }

    private static boolean isUpright(Member beam) {
        return abs(LocalAxes.of(beam).axis2().z()) > ALONG;
    }

    private static boolean isFixed(Member member, Joint at, boolean major) {
        InternalForce moment = major ? InternalForce.M3 : InternalForce.M2;
        return !(member.getI() == at && member.getReleaseI().contains(moment)
                || member.getJ() == at && member.getReleaseJ().contains(moment));
    }

    /** A modifier counts only where it softens. */
    private static double rigidity(Member member, boolean major) {
        SectionProperties p = CrossSection.of(member.getSection()).properties();
        return member.getSection().getMaterial().getE()
                * (major ? p.i33() : p.i22())
                * min(1, Members.modifier(member, major ? Modifiers::getI33 : Modifiers::getI22));
    }

    /** Records and returns the effective length across the truss, on the softest frame. */
    double effectiveLength(SteelSection s, Working w) {
        Frame softest = Collections.max(frames, Comparator.comparingDouble(Frame::flexibility));
        String inertia = swaysAlong2 ? "Ix" : "Iy";
        double rigidity =
                s.e() * (swaysAlong2 ? s.properties().i33() : s.properties().i22());
        w.heading(text("heading.frames"));
        w.note(text("note.frames", softest.post.getName()));
        w.figure(() -> Figure.drawing(text("heading.frames"))
                .line(Figure.Ink.STEEL, 0, softest.height, 0, 0, softest.width, 0, softest.width, softest.height)
                .dot(Figure.Ink.DEMAND, 0, softest.height, 0)
                .dot(Figure.Ink.DEMAND, softest.width, softest.height, 0)
                .dimension(0, 0, softest.width, 0)
                .dimension(softest.width, 0, softest.width, softest.height));
        w.know("hu", softest.height, LENGTH);
        w.know("bu", softest.width, LENGTH);
        w.know("su", spacing, LENGTH);
        w.know("Iv", softest.postRigidity / s.e(), INERTIA);
        w.know("Ib", softest.beamRigidity / s.e(), INERTIA);
        double stiffness =
                w.step("ku", "E/(hu^3/(3*Iv) + hu^2*bu/(2*Ib))", 1 / softest.flexibility(), FORCE_PER_LENGTH, "");
        double critical =
                w.step("Pcr", "2*sqrt(ku/su*E*" + inertia + ")", 2 * sqrt(stiffness / spacing * rigidity), FORCE, "");
        // Frames are a continuous foundation only under half-waves, which are √2 Le, of 1.8 spacings or more.
        return w.step(
                "Le",
                "max(π*sqrt(E*" + inertia + "/Pcr), 1.3*su)",
                max(PI * sqrt(rigidity / critical), 1.3 * spacing),
                LENGTH,
                "");
    }
}
