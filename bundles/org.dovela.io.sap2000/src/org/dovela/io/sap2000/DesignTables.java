package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.units.Distance;

/** Which frames are designed, and their steel overwrites. A zero leaves a value to the program. */
final class DesignTables {
    /** Overwrites that could make a member weaker than Dovela finds it. */
    private static final Set<String> WEAKENING = Set.of(
            "fy", "fu", "pnc", "pnt", "mn2", "mn3", "vn2", "vn3", "b1major", "b1minor", "b2major", "b2minor", "cmmajor",
            "cmminor");

    private final Import in;

    DesignTables(Import in) {
        this.in = in;
    }

    void read() {
        MemberDesign excluded = Import.FACTORY.createMemberDesign();
        excluded.setExcluded(true);
        in.tables.read("FRAME DESIGN PROCEDURES", "", row -> {
            Member member = in.members.get(row, "Frame");
            if (row.key("DesignProc", "").equals("nodesign")) {
                Ledger.append(excluded.getMembers(), member);
            }
        });
        if (!excluded.getMembers().isEmpty()) {
            in.model.getDesign().add(excluded);
        }
        for (Tables.Table table : in.tables.unread()) {
            if (table.name().startsWith("OVERWRITES - STEEL DESIGN")) {
                in.tables.read(table.name(), "", this::overwrites, this::other);
            }
        }
    }

    private void overwrites(Row row) {
        Member member = in.members.get(row, "Frame");
        row.require(
                "DesignSect",
                "programdetermined",
                "n.a.",
                member.getSection().getName().toLowerCase(Locale.ROOT).replace(" ", ""));
        MemberDesign design = Import.FACTORY.createMemberDesign();
        greatest(row, design::setKmajor, "K1Major", "K2Major", "XKMajor");
        greatest(row, design::setKminor, "K1Minor", "K2Minor", "XKMinor");
        greatest(row, design::setKtorsion, "KLTB");
        greatest(row, design::setCb, "Cb");
        greatest(row, design::setNetArea, "AreaRatio");
        greatest(row, ratio -> design.setLmajor(Distance.fraction(ratio)), "XLMajor");
        greatest(row, ratio -> design.setLminor(Distance.fraction(ratio)), "XLMinor");
        greatest(
                row,
                ratio -> {
                    Distance lb = Distance.fraction(ratio * Math.max(1, design.getKtorsion()));
                    design.setLtorsion(Distance.fraction(ratio));
                    design.setLbTop(lb);
                    design.setLbBottom(lb);
                },
                "XLLTB");
        if (design.eClass().getEAllAttributes().stream().anyMatch(design::eIsSet)) {
            design.getMembers().add(member);
            in.add(in.model.getDesign(), design, row);
        }
    }

    private static void greatest(Row row, DoubleConsumer setter, String... fields) {
        Arrays.stream(fields)
                .mapToDouble(field -> row.number(field, 0))
                .filter(value -> value != 0)
                .max()
                .ifPresent(setter);
    }

    private void other(Row row, String field) {
        if (WEAKENING.contains(field.toLowerCase(Locale.ROOT))) {
            throw row.unsupported(field);
        }
        in.leaveOut(row.warning(text("design.ignored", field)));
    }
}
