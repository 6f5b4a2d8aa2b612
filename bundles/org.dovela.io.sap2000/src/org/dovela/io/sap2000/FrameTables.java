package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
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
        assign("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", "Type", (_, _) -> {});
        assign(
                "FRAME INSERTION POINT ASSIGNMENTS",
                "Transform CoordSys",
                (_, row) -> row.require("CardinalPt", "10", "10(centroid)"));
        List<Crossings.Wish> atFrames = new ArrayList<>();
        // Further divisions change nothing, because a member's forces are exact along it.
        assign("FRAME AUTO MESH ASSIGNMENTS", "AtJoints AtFrames NumSegments MaxLength MaxDegrees", (member, row) -> {
            boolean meshed = row.yes("AutoMesh", true);
            member.setConnectsAlong(meshed && row.yes("AtJoints", true));
            if (meshed && row.yes("AtFrames", false)) {
                atFrames.add(new Crossings.Wish(member, row));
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
