package org.dovela.io.etabs;

import static java.lang.Math.abs;
import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.model.Insertion;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Section;
import org.dovela.model.derived.Insertions;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Crossings;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;

/** The lines in plan, which become a member at each storey where they are assigned. */
final class Frames {
    private final Building in;
    private final FrameProperties properties;
    private final Map<String, Optional<Member>> members = new HashMap<>();
    private final Map<Section, CrossSection> resolved = new HashMap<>();
    private final List<Member> automatic = new ArrayList<>();
    private final List<Member> clear = new ArrayList<>();
    private final List<Crossings.Wish> crossing = new ArrayList<>();

    Frames(Building in, FrameProperties properties) {
        this.in = in;
        this.properties = properties;
    }

    void read() {
        Map<String, Entry> lines = in.script.singles("LINE");
        in.script.objects("LINEASSIGN", 2).forEach((key, fields) -> {
            Entry line = Building.find(lines, "LINE", fields.line(), fields.first.word(0));
            boolean real = !fields.choice("SECTION", "none").equals("none");
            members.put(key, real ? Optional.of(member(line, fields)) : Optional.empty());
            in.noteMass(fields);
            fields.done("MINNUMSTA|MAXSTASPC|FLOORMESH|PIER|SPANDREL|LLRF|.*DESIGNPROC.*|HINGE.*|MIRROR[23]?"
                    + (real ? "" : "|AUTOMESH|MESH.*|CARDINALPT|ANG|TRANSFORMSTIFF"));
        });
        automaticZones();
    }

    /** Empty for a line with no section. */
    Optional<Member> find(int line, String label, String storey) {
        return Building.find(members, "LINEASSIGN", line, label, storey);
    }

    CrossSection crossSection(Member member) {
        return resolved.computeIfAbsent(member.getSection(), CrossSection::of);
    }

    /** Those whose weight is that of their clear length. */
    List<Member> weighedClear() {
        return clear.stream()
                .filter(member -> member.getEndZoneI() + member.getEndZoneJ() > 0)
                .toList();
    }

    private Member member(Entry line, Fields fields) {
        if (line.words().size() > 5) {
            throw new Refusal(line.line(), text("entry.unsupported", "LINE " + line.word(0), line.word(5)));
        }
        Member member = in.add(in.model.getMembers(), FACTORY.createMember(), fields.line());
        member.setName(fields.name());
        member.setI(in.joint(line.word(2), in.storey(fields.first.word(1), line.count(4), fields.line()), line.line()));
        member.setJ(in.joint(line.word(3), in.storey(fields.first.word(1), 0, fields.line()), line.line()));
        if (member.getI() == member.getJ()) {
            throw new Refusal(line.line(), text("frame.noLength", member.getName()));
        }
        member.setSection(properties.section(fields));
        member.setAngle(fields.orZero("ANG", ANGLE));
        member.setModifiers(FrameProperties.modifiers(
                fields, "PROPMODA PROPMODA2 PROPMODA3 PROPMODT PROPMODI22 PROPMODI33 PROPMODM PROPMODW"));
        releases(member, fields);
        insertion(member, fields);
        member.setEndZoneI(fields.orZero("LENGTHOFFI", LENGTH));
        member.setEndZoneJ(fields.orZero("LENGTHOFFJ", LENGTH));
        member.setRigidZone(fields.number("RIGIDZONE", 0));
        if (!fields.has("LENGTHOFFI") && !fields.has("LENGTHOFFJ")) {
            automatic.add(member);
        }
        String weighed = fields.require("SELFWEIGHTOPTION", "auto", "auto|clearlength|fulllength");
        if (weighed.equals("clearlength")
                || weighed.equals("auto") && line.word(1).equalsIgnoreCase("BEAM")) {
            clear.add(member);
        }
        boolean meshed = !fields.choice("MESH", "").equals("none") && fields.yes("AUTOMESH", true);
        member.setConnectsAlong(meshed);
        if (fields.yes("MESHATINTERSECTIONS", false) && meshed
                || fields.choice("MESH", "").equals("pointsandlines")) {
            crossing.add(new Crossings.Wish(member));
        }
        return member;
    }

    private static void releases(Member member, Fields fields) {
        for (String word : fields.list("RELEASE")) {
            for (String each : word.equals("PINNED") ? List.of("TI", "M2I", "M3I", "M2J", "M3J") : List.of(word)) {
                InternalForce force = InternalForce.get(each.substring(0, each.length() - 1));
                if (force == null || !each.matches(".*[IJ]")) {
                    throw fields.unsupported("RELEASE");
                }
                (each.endsWith("I") ? member.getReleaseI() : member.getReleaseJ()).add(force);
            }
        }
    }

    /** Unless the stiffness is transformed, a section is only drawn at its cardinal point. */
    private void insertion(Member member, Fields fields) {
        String point = fields.choice("CARDINALPT", "10");
        Function<String, Vector3> offset = end -> new Vector3(
                fields.orZero("OFFSETX" + end, LENGTH),
                fields.orZero("OFFSETY" + end, LENGTH),
                fields.orZero("OFFSETZ" + end, LENGTH));
        Vector3 atI = offset.apply("I");
        Vector3 atJ = offset.apply("J");
        boolean local = fields.require("OFFSETSYS", "global", "global|local").equals("local");
        if (!fields.yes("TRANSFORMSTIFF", in.old)) {
            return;
        }
        if (!point.matches("[1-9]|10")
                || fields.find("MIRROR.*").filter(key -> fields.yes(key, false)).isPresent()) {
            throw fields.unsupported(fields.find("MIRROR.*").orElse("CARDINALPT"));
        }
        Vector3 shift = local ? atI : LocalAxes.of(member).toLocal(atI);
        if (atI.minus(atJ).length() > 1e-6 || !(abs(shift.x()) <= 1e-6)) {
            throw new Refusal(fields.line(), text("frame.offsets", member.getName()));
        }
        if (!fields.has("TRANSFORMSTIFF") && !point.equals("10")) {
            in.approximate(fields.line(), text("frame.cardinal"));
        }
        member.setInsertion(Insertion.get(Integer.parseInt(point) % 10));
        member.setOffset2(shift.y());
        member.setOffset3(shift.z());
    }

    /** ETABS ends a beam at the face of a column, and a column under the deepest beam at its top. */
    private void automaticZones() {
        Map<Joint, List<Member>> meeting = new HashMap<>();
        in.model
                .getMembers()
                .forEach(member -> Stream.of(member.getI(), member.getJ())
                        .forEach(joint -> meeting.computeIfAbsent(joint, _ -> new ArrayList<>())
                                .add(member)));
        for (Member member : automatic) {
            Vector3 along = LocalAxes.of(member).axis1();
            boolean column = LocalAxes.isVertical(along);
            ToDoubleFunction<Joint> zone = joint -> meeting.getOrDefault(joint, List.of()).stream()
                    .filter(other -> column
                            ? abs(LocalAxes.of(other).axis1().z()) < 0.1
                            : abs(along.z()) < 0.1
                                    && LocalAxes.isVertical(LocalAxes.of(other).axis1()))
                    .mapToDouble(other -> extent(other, along) / (column ? 1 : 2))
                    .max()
                    .orElse(0);
            double atI = column ? 0 : zone.applyAsDouble(member.getI());
            double atJ = zone.applyAsDouble(member.getJ());
            if (atI + atJ < 0.9 * Members.length(member)) {
                member.setEndZoneI(atI);
                member.setEndZoneJ(atJ);
            }
        }
        weighedClear().forEach(member -> {
            member.setModifiers(Objects.requireNonNullElseGet(member.getModifiers(), FACTORY::createModifiers));
            member.getModifiers()
                    .setMass(member.getModifiers().getMass()
                            * (1 - (member.getEndZoneI() + member.getEndZoneJ()) / Members.length(member)));
        });
    }

    /** The size of a member's section along a direction across it. */
    private double extent(Member member, Vector3 direction) {
        Vector3 local = LocalAxes.of(member).toLocal(direction);
        Shape shape = crossSection(member).shape();
        Vector3 size = shape instanceof Shape.General ? Vector3.ZERO : Insertions.size(shape);
        return abs(local.y()) * size.y() + abs(local.z()) * size.z();
    }

    void connect() {
        new Crossings(in).connect(crossing);
    }
}
