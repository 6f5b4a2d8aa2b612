package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.dovela.model.Acts;
import org.dovela.model.Insertion;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Crossings;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.query.Members;
import org.dovela.model.units.Measure;

/** Frames and what is assigned to them. */
record FrameTables(Import in, SectionTables sections) {
    void read() {
        in.tables.read("CONNECTIVITY - FRAME", "Length CentroidX CentroidY CentroidZ", this::frame);
        assign(
                "FRAME SECTION ASSIGNMENTS",
                "SectionType AutoSelect DesignSect NPSectType NPSectLen NPSectRD",
                (member, row) -> member.setSection(sections.assigned(row)));
        assign(
                "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
                "",
                (member, row) -> member.setAngle(in.orZero(row, "Angle", Measure.ANGLE)));
        assign("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "", FrameTables::releases);
        assign("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY", "", (_, _) -> {});
        assign("FRAME PROPERTY MODIFIERS", "", (member, row) -> member.setModifiers(SectionTables.modifiers(row)));
        assign("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", "Type", this::endZones);
        assign("FRAME INSERTION POINT ASSIGNMENTS", "CoordSys", this::insertion);
        assign("FRAME TENSION AND COMPRESSION LIMITS", "Tension Compression", FrameTables::limits);
        List<Crossings.Wish> atFrames = new ArrayList<>();

        assign("FRAME AUTO MESH ASSIGNMENTS", "AtJoints AtFrames MaxDegrees", (member, row) -> {
            boolean meshed = row.yes("AutoMesh", true);
            member.setConnectsAlong(meshed && row.yes("AtJoints", true));
            double longest = in.orZero(row, "MaxLength", Measure.LENGTH);
            double segments = Math.max(
                    row.number("NumSegments", 0), longest > 0 ? Math.ceil(Members.length(member) / longest - 1e-6) : 1);
            member.setDivisions(meshed ? Math.max(1, (int) segments) : 1);
            if (meshed && row.yes("AtFrames", false)) {
                atFrames.add(new Crossings.Wish(member));
            }
        });
        for (Member member : in.model.getMembers()) {
            if (member.getSection() == null) {
                throw new Refusal(in.line(member), text("frame.noSection", member.getName()));
            }
        }
        new Crossings(in).connect(atFrames);
    }

    private void assign(String table, String inert, BiConsumer<Member, Row> assignment) {
        Set<Member> assigned = Collections.newSetFromMap(new IdentityHashMap<>());
        in.tables.read(table, inert, row -> {
            Member member = in.members.get(row, "Frame");
            if (!assigned.add(member)) {
                throw row.refusal(text("name.duplicate", "Frame", member.getName()));
            }
            assignment.accept(member, row);
        });
    }

    private void frame(Row row) {
        Member member = Import.FACTORY.createMember();
        member.setName(row.word("Frame"));
        member.setI(in.joints.get(row, "JointI"));
        member.setJ(in.joints.get(row, "JointJ"));
        in.members.define(row, "Frame", in.add(in.model.getMembers(), member, row));
    }

    private void endZones(Member member, Row row) {
        double rigid = row.number("RigidFactor", 0);
        if (rigid > 0 && !row.has("LengthI")) {
            throw row.unsupported("RigidFactor");
        }
        member.setEndZoneI(in.orZero(row, "LengthI", Measure.LENGTH));
        member.setEndZoneJ(in.orZero(row, "LengthJ", Measure.LENGTH));
        member.setRigidZone(member.getEndZoneI() + member.getEndZoneJ() == 0 ? 1 : rigid);
    }

    private void insertion(Member member, Row row) {
        String point = row.key("CardinalPt", "10").split("\\(", -1)[0];
        // Without Transform the section is only drawn there.
        if (!row.yes("Transform", true)) {
            return;
        }
        if (!point.matches("[1-9]|10")) {
            throw row.unsupported("CardinalPt");
        }
        member.setInsertion(Insertion.get(Integer.parseInt(point) % 10));
        row.require("CoordSys", "local", "global");
        Function<String, Vector3> offset = end -> new Vector3(
                in.orZero(row, "JtOffsetX" + end, Measure.LENGTH),
                in.orZero(row, "JtOffsetY" + end, Measure.LENGTH),
                in.orZero(row, "JtOffsetZ" + end, Measure.LENGTH));
        Vector3 atI = offset.apply("I");
        Vector3 local = row.key("CoordSys", "local").equals("local") || atI.length() == 0
                ? atI
                : LocalAxes.of(member).toLocal(atI);
        if (atI.minus(offset.apply("J")).length() > 1e-6 || !(Math.abs(local.x()) <= 1e-6)) {
            throw row.refusal(text("frame.offsets", member.getName()));
        }
        member.setOffset2(local.y());
        member.setOffset3(local.z());
    }

    private static void limits(Member member, Row row) {
        boolean noTension = row.yes("TensLimit", false);
        boolean noCompression = row.yes("CompLimit", false);
        if (noTension && (noCompression || row.number("Tension") != 0)) {
            throw row.unsupported("Tension");
        }
        if (noCompression && row.number("Compression") != 0) {
            throw row.unsupported("Compression");
        }
        member.setActs(noTension ? Acts.COMPRESSION_ONLY : noCompression ? Acts.TENSION_ONLY : Acts.BOTH);
    }

    private static void releases(Member member, Row row) {
        for (InternalForce force : InternalForce.VALUES) {
            if (row.yes(force.getLiteral() + "I", false)) {
                member.getReleaseI().add(force);
            }
            if (row.yes(force.getLiteral() + "J", false)) {
                member.getReleaseJ().add(force);
            }
        }
    }
}
