package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.Constraint;
import org.dovela.model.Floor;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.JointMass;
import org.dovela.model.Link;
import org.dovela.model.Load;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.Spring;
import org.dovela.model.Support;
import org.dovela.model.Surface;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Labels;
import org.dovela.model.units.Distance;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Edits to the geometry of a model. One of these serves one edit. */
public final class Drawing {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final int MOST_COPIES = 100_000;

    private final Model model;
    private final Map<Vector3, Joint> places = new HashMap<>();
    private final Map<EReference, NameSource> names = new HashMap<>();

    public Drawing(Model model) {
        this.model = model;
        model.getJoints().forEach(joint -> places.putIfAbsent(millimetres(Vector3.of(joint)), joint));
    }

    private static Vector3 millimetres(Vector3 point) {
        return new Vector3(Math.round(point.x() * 1000), Math.round(point.y() * 1000), Math.round(point.z() * 1000));
    }

    <T extends Named> T add(EReference list, T object) {
        List<EObject> objects = new Category(model, list).objects();
        object.setName(
                names.computeIfAbsent(list, _ -> new NameSource(objects)).next(NameSource.prefix(object.eClass())));
        ((InternalEList<EObject>) objects).addUnique(object);
        return object;
    }

    /** The joint at a point, made where there is none. */
    public Joint joint(Vector3 point) {
        return places.computeIfAbsent(
                millimetres(point), _ -> place(add(ModelPackage.Literals.MODEL__JOINTS, FACTORY.createJoint()), point));
    }

    /** To a nanometre, which keeps rounding error out of the file. */
    private static Joint place(Joint joint, Vector3 point) {
        joint.setX(Math.round(point.x() * 1e9) / 1e9);
        joint.setY(Math.round(point.y() * 1e9) / 1e9);
        joint.setZ(Math.round(point.z() * 1e9) / 1e9);
        return joint;
    }

    public Member member(Vector3 start, Vector3 end, Section section) {
        Member member = add(ModelPackage.Literals.MODEL__MEMBERS, FACTORY.createMember());
        member.setI(joint(start));
        member.setJ(joint(end));
        member.setSection(section);
        return member;
    }

    public Shell shell(List<Vector3> corners, ShellSection section) {
        Shell shell = add(ModelPackage.Literals.MODEL__SHELLS, FACTORY.createShell());
        corners.forEach(corner -> shell.getJoints().add(joint(corner)));
        shell.setSection(section);
        return shell;
    }

    public Floor floor(List<Vector3> corners) {
        Floor floor = add(ModelPackage.Literals.MODEL__FLOORS, FACTORY.createFloor());
        corners.forEach(corner -> floor.getJoints().add(joint(corner)));
        return floor;
    }

    /** The joints that place an object. */
    public static List<Joint> jointsOf(EObject object) {
        return switch (object) {
            case Joint joint -> List.of(joint);
            case Member member -> List.of(member.getI(), member.getJ());
            case Link link -> List.of(link.getI(), link.getJ());
            case Surface surface -> surface.getJoints();
            default -> List.of();
        };
    }

    /** Moves the joints of some objects; whatever else is attached to them stretches. */
    public void move(Collection<EObject> objects, Vector3 step) {
        objects.stream()
                .flatMap(object -> jointsOf(object).stream())
                .distinct()
                .toList()
                .forEach(joint -> place(joint, Vector3.of(joint).plus(step)));
    }

    /** Copies objects so many times, each a step further, with their groups, loads and supports. Returns the copies. */
    public List<EObject> replicate(Collection<EObject> objects, Vector3 step, int times) {
        List<EObject> placed =
                objects.stream().filter(object -> !jointsOf(object).isEmpty()).toList();
        if ((long) placed.size() * times > MOST_COPIES || step.length() < JointIndex.TOLERANCE) {
            throw new EditException(text("edit.replicate", MOST_COPIES));
        }
        Set<Set<Joint>> taken = Stream.of(model.getMembers(), model.getShells(), model.getLinks())
                .<EObject>flatMap(List::stream)
                .map(each -> Set.copyOf(jointsOf(each)))
                .collect(Collectors.toSet());
        Set<Set<Joint>> floors = model.getFloors().stream()
                .map(each -> Set.copyOf(jointsOf(each)))
                .collect(Collectors.toSet());
        Set<Joint> old = new HashSet<>(model.getJoints());
        List<EObject> copies = new ArrayList<>();
        for (int time = 1; time <= times; time++) {
            Vector3 offset = step.times(time);
            Map<EObject, EObject> twins = new LinkedHashMap<>();
            for (EObject object : placed) {

                List<Joint> joints = jointsOf(object).stream()
                        .map(joint -> joint(Vector3.of(joint).plus(offset)))
                        .toList();
                if (object instanceof Joint && old.add(joints.getFirst())) {
                    twins.put(object, joints.getFirst());
                } else if (!(object instanceof Joint)
                        && (object instanceof Floor ? floors : taken).add(Set.copyOf(joints))) {
                    twins.put(object, copy((Named) object, joints));
                }
            }
            inherit(twins);
            copies.addAll(twins.values());
        }
        return copies;
    }

    private Named copy(Named original, List<Joint> joints) {
        Named copy = add(original.eContainmentFeature(), EcoreUtil.copy(original));
        if (copy instanceof Surface surface) {
            surface.getJoints().clear();
            surface.getJoints().addAll(joints);
        } else {
            copy.eSet(copy.eClass().getEStructuralFeature("i"), joints.getFirst());
            copy.eSet(copy.eClass().getEStructuralFeature("j"), joints.getLast());
        }
        return copy;
    }

    /** A copy joins every list that its original is in, but for constraints, which belong to one place. */
    private void inherit(Map<EObject, EObject> twins) {
        for (EStructuralFeature.Setting use : References.to(model, twins.keySet())) {
            EObject holder = use.getEObject();
            if (holder instanceof Support || holder instanceof Spring) {
                EObject copy = EcoreUtil.copy(holder);
                copy.eSet(use.getEStructuralFeature(), twins.get(use.get(false)));
                Category.holding(holder).orElseThrow().objects().add(copy);
            } else if (use.get(false) instanceof List<?> list
                    && !(holder instanceof Constraint)
                    && use.getEStructuralFeature() != ModelPackage.Literals.SURFACE__JOINTS) {
                new Category(holder, (EReference) use.getEStructuralFeature())
                        .objects()
                        .addAll(list.stream()
                                .filter(twins::containsKey)
                                .map(twins::get)
                                .toList());
            }
        }
    }

    /**
     * Cuts members into equal parts. Releases and end zones stay at the ends. It is refused for a member with a load or
     * a length that would change its meaning.
     */
    public void divide(Collection<Member> members, int parts) {
        for (EStructuralFeature.Setting use : References.to(
                model,
                Stream.concat(
                                members.stream(),
                                model.getGroups().stream()
                                        .filter(group -> !Collections.disjoint(group.getMembers(), members)))
                        .toList())) {
            if (dependsOnLength(use.getEObject())) {
                throw new EditException(text("edit.divide", Labels.title(use.getEObject())));
            }
        }
        for (int left = parts; left > 1; left--) {
            Map<EObject, EObject> twins = new LinkedHashMap<>();
            for (Member member : members) {
                Vector3 end = Vector3.of(member.getJ());
                Joint cut = joint(end.plus(Vector3.of(member.getI()).minus(end).times(1.0 / left)));
                Member piece = (Member) copy(member, List.of(cut, member.getJ()));
                piece.getReleaseI().clear();
                piece.setEndZoneI(0);
                member.setJ(cut);
                member.getReleaseJ().clear();
                member.setEndZoneJ(0);
                twins.put(member, piece);
            }
            inherit(twins);
        }
    }

    private static boolean dependsOnLength(EObject holder) {
        return holder.eClass().getEAllAttributes().stream()
                .filter(holder::eIsSet)
                .anyMatch(attribute -> attribute.getName().endsWith("End")
                        || holder.eGet(attribute) instanceof Distance distance
                                && (holder instanceof Load || distance.relative()));
    }

    /** Makes one joint of those within a distance of each other, but for the two ends of a link. Returns how many went. */
    public int merge(Collection<Joint> joints, double distance) {
        Set<Joint> linked = model.getLinks().stream()
                .flatMap(link -> jointsOf(link).stream())
                .collect(Collectors.toSet());
        List<Joint> sorted = joints.stream()
                .filter(joint -> !linked.contains(joint))
                .sorted(Comparator.comparingDouble(Drawing::sweep))
                .toList();
        Map<Joint, Joint> merged = new LinkedHashMap<>();
        for (int a = 0; a < sorted.size(); a++) {
            for (int b = a + 1;
                    b < sorted.size()
                            && !merged.containsKey(sorted.get(a))
                            && sweep(sorted.get(b)) - sweep(sorted.get(a)) <= distance;
                    b++) {
                if (Vector3.of(sorted.get(a)).minus(Vector3.of(sorted.get(b))).length() <= distance) {
                    merged.putIfAbsent(sorted.get(b), sorted.get(a));
                }
            }
        }
        // A load that is on both joints would come to act once.
        for (EStructuralFeature.Setting use : References.to(model, merged.keySet())) {
            if ((use.getEObject() instanceof JointLoad || use.getEObject() instanceof JointMass)
                    && use.get(false) instanceof List<?> list
                    && list.stream()
                                    .map(joint -> merged.containsKey(joint) ? merged.get(joint) : joint)
                                    .distinct()
                                    .count()
                            < list.size()) {
                throw new EditException(text("edit.merge", Labels.title(use.getEObject())));
            }
        }
        References.redirect(model, merged);
        model.getJoints().removeAll(merged.keySet());
        return merged.size();
    }

    /** The distance along a skew direction, which keeps few joints of a regular building side by side. */
    private static double sweep(Joint joint) {
        return Vector3.of(joint).dot(new Vector3(0.48, 0.6, 0.64));
    }
}
