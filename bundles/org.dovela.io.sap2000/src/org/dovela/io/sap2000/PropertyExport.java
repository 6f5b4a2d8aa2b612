package org.dovela.io.sap2000;

import static java.lang.Math.round;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.DENSITY;
import static org.dovela.model.units.Measure.EXPANSION;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;
import static org.dovela.model.units.Measure.WARPING;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.ColumnBars;
import org.dovela.model.Concrete;
import org.dovela.model.HollowSection;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.RectangleSection;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.dovela.model.ShellSection;
import org.dovela.model.Steel;
import org.dovela.model.derived.Bars;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.query.Materials;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;
import org.dovela.model.units.Distance;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Writes materials, sections, bars and design overwrites. */
record PropertyExport(Export out) {
    void write() {
        Model model = out.model;
        model.getMaterials().forEach(this::material);
        model.getSections().forEach(this::section);
        model.getShellSections().forEach(this::section);
        if (model.getSections().stream()
                .anyMatch(section -> section instanceof HollowSection hollow && !hollow.isDesignWall())) {
            out.row("PREFERENCES - STEEL DESIGN - AISC 360-10")
                    .put("HSSWelding", "ERW")
                    .put("HSSReduceT", true);
        }
        bars();
        overwrites();
    }

    private void material(Material material) {
        out.row("MATERIAL PROPERTIES 01 - GENERAL", "Material", material)
                .put("Type", material instanceof Steel ? "Steel" : material instanceof Concrete ? "Concrete" : "Other")
                .put("SymType", "Isotropic")
                .put("TempDepend", false);
        out.row("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", "Material", material)
                .put("UnitWeight", material.getUnitWeight(), UNIT_WEIGHT)
                .put("UnitMass", Materials.density(material), DENSITY)
                .put("E1", material.getE(), STRESS)
                .put("G12", Materials.shearModulus(material), STRESS)
                .put("U12", material.getPoisson())
                .put("A1", material.getExpansion(), EXPANSION);
        if (material instanceof Steel steel) {
            out.row("MATERIAL PROPERTIES 03A - STEEL DATA", "Material", material)
                    .put("Fy", steel.getFy(), STRESS)
                    .put("Fu", steel.getFu(), STRESS);
        } else if (material instanceof Concrete concrete) {
            out.row("MATERIAL PROPERTIES 03B - CONCRETE DATA", "Material", material)
                    .put("Fc", concrete.getFc(), STRESS);
        }
    }

    private void section(Section section) {
        CrossSection cross = CrossSection.of(section);
        Export.Line row = out.row("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName", section)
                .put("Material", out.name(section.getMaterial()));
        switch (cross.shape()) {
            case Shape.Rectangle s -> sized(row, "Rectangular", s.depth(), s.width());
            case Shape.Circle s -> sized(row, "Circle", s.diameter());
            case Shape.WideFlange s ->
                sized(
                                row,
                                "I/Wide Flange",
                                s.depth(),
                                s.top().width(),
                                s.top().thickness(),
                                s.web(),
                                s.bottom().width(),
                                s.bottom().thickness())
                        .put("FilletRadius", s.fillet(), LENGTH);
            case Shape.Channel s ->
                sized(row, "Channel", s.depth(), s.flange().width(), s.flange().thickness(), s.web());
            case Shape.Tee s ->
                sized(row, "Tee", s.depth(), s.flange().width(), s.flange().thickness(), s.web());
            case Shape.Angle s -> sized(row, "Angle", s.depth(), s.width(), s.thickness(), s.thickness());
            case Shape.DoubleAngle(Shape.Angle s, double gap) ->
                sized(row, "Double Angle", s.depth(), 2 * s.width() + gap, s.thickness(), s.thickness())
                        .put("dis", gap, LENGTH);
            case Shape.Tube s -> sized(row, "Box/Tube", s.depth(), s.width(), s.flange(), s.web());
            case Shape.Pipe s -> sized(row, "Pipe", s.diameter()).put("tw", s.thickness(), LENGTH);
            case Shape.General _ -> sized(row, "General");
        }
        SectionProperties p = cross.properties();
        row.put("Area", p.area(), AREA)
                .put("TorsConst", p.j(), INERTIA)
                .put("I33", p.i33(), INERTIA)
                .put("I22", p.i22(), INERTIA)
                .put("I23", p.i23(), INERTIA)
                .put("AS2", p.shearArea2(), AREA)
                .put("AS3", p.shearArea3(), AREA)
                .put("S33", p.s33(), SECTION_MODULUS)
                .put("S22", p.s22(), SECTION_MODULUS)
                .put("Z33", p.z33(), SECTION_MODULUS)
                .put("Z22", p.z22(), SECTION_MODULUS)
                .put("Cw", p.cw(), WARPING);
        modifiers(row, section.getModifiers(), "AMod A2Mod A3Mod JMod I2Mod I3Mod MMod WMod");
    }

    private static Export.Line sized(Export.Line row, String shape, double... sizes) {
        row.put("Shape", shape);
        IntStream.range(0, sizes.length)
                .forEach(k ->
                        row.put(List.of("t3", "t2", "tf", "tw", "t2b", "tfb").get(k), sizes[k], LENGTH));
        return row;
    }

    /** @param fields one for each of its attributes, in their order */
    static void modifiers(Export.Line row, @Nullable EObject modifiers, String fields) {
        String[] names = fields.split(" ");
        for (int k = 0; modifiers != null && k < names.length; k++) {
            row.put(names[k], modifiers.eGet(modifiers.eClass().getEAttributes().get(k)));
        }
    }

    private void section(ShellSection section) {
        Export.Line row = out.row("AREA SECTION PROPERTIES", "Section", section)
                .put("Material", out.name(section.getMaterial()))
                .put("AreaType", "Shell")
                .put(
                        "Type",
                        List.of("Shell-Thin", "Shell-Thick", "Membrane")
                                .get(section.getBehaviour().getValue()))
                .put("DrillDOF", true)
                .put("Thickness", section.getThickness(), LENGTH)
                .put(
                        "BendThick",
                        section.isSetBendingThickness() ? section.getBendingThickness() : section.getThickness(),
                        LENGTH);
        modifiers(row, section.getModifiers(), "F11Mod F22Mod F12Mod M11Mod M22Mod M12Mod V13Mod V23Mod MMod WMod");
    }

    /** SAP2000 holds one set of column bars for a section, with one spacing of ties: the wider is written. */
    private void bars() {
        Map<Member, Reinforcement> all = Bars.ofMembers(out.model);
        Map<Section, Set<Optional<Reinforcement>>> used = new LinkedHashMap<>();
        out.model
                .getMembers()
                .forEach(member -> used.computeIfAbsent(member.getSection(), _ -> new HashSet<>())
                        .add(Optional.ofNullable(all.get(member))));
        Set<Bar> sizes = new LinkedHashSet<>();
        Set<Long> grades = new TreeSet<>();
        used.forEach((section, entries) -> {
            if (entries.size() == 1 && entries.iterator().next().orElse(null) instanceof ColumnBars bars) {
                String grade = "Bars" + round(bars.getFy() / 1e6);
                if (grades.add(round(bars.getFy() / 1e6))) {
                    out.row("MATERIAL PROPERTIES 01 - GENERAL")
                            .put("Material", grade)
                            .put("Type", "Rebar")
                            .put("SymType", "Uniaxial")
                            .put("TempDepend", false);
                    out.row("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES")
                            .put("Material", grade)
                            .put("UnitWeight", 77e3, UNIT_WEIGHT)
                            .put("E1", 200e9, STRESS);
                    out.row("MATERIAL PROPERTIES 03E - REBAR DATA")
                            .put("Material", grade)
                            .put("Fy", bars.getFy(), STRESS)
                            .put("Fu", 1.25 * bars.getFy(), STRESS);
                }
                sizes.addAll(List.of(bars.getBars().getBar(), bars.getTies().getBar()));
                column(section, bars, grade);
            } else if (entries.stream().anyMatch(Optional::isPresent)) {
                out.lose(ModelPackage.Literals.MODEL__REINFORCEMENT, section);
            }
        });
        sizes.forEach(bar -> out.row("REBAR SIZES")
                .put("RebarID", bar)
                .put("Area", bar.area(), AREA)
                .put("Diameter", bar.diameter(), LENGTH));
    }

    private void column(Section section, ColumnBars bars, String grade) {
        Export.Line row = out.row("FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN", "SectionName", section)
                .put("RebarMatL", grade)
                .put("RebarMatC", grade);
        int count = bars.getBars().getCount();
        if (section instanceof RectangleSection box) {
            int along2 = Bars.along2(box.getDepth(), box.getWidth(), bars);
            row.put("ReinfConfig", "Rectangular")
                    .put("NumBars3Dir", count / 2 + 2 - along2)
                    .put("NumBars2Dir", along2)
                    .put("NumCBars2", bars.getLegs2())
                    .put("NumCBars3", bars.getLegs3());
        } else {
            row.put("ReinfConfig", "Circular").put("NumBarsCirc", count);
        }
        row.put("LatReinf", bars.isSpiral() ? "Spiral" : "Ties")
                .put("Cover", bars.getCover(), LENGTH)
                .put("BarSizeL", bars.getBars().getBar())
                .put("BarSizeC", bars.getTies().getBar())
                .put("SpacingC", Bars.middleSpacing(bars), LENGTH)
                .put("ReinfType", "Check");
        if (bars.isSetMiddleSpacing()) {
            out.lose(ModelPackage.Literals.REINFORCEMENT__TIES, section);
        }
    }

    private void overwrites() {
        Map<Member, MemberDesign> merged = new LinkedHashMap<>();
        for (MemberDesign entry : out.model.getDesign()) {
            for (Member member : Selections.members(entry)) {
                MemberDesign own = merged.computeIfAbsent(member, _ -> Ledger.FACTORY.createMemberDesign());
                entry.eClass().getEAllAttributes().stream()
                        .filter(entry::eIsSet)
                        .forEach(attribute -> own.eSet(attribute, entry.eGet(attribute)));
            }
        }
        merged.forEach((member, design) -> {
            if (design.isExcluded()) {
                out.row("FRAME DESIGN PROCEDURES", "Frame", member).put("DesignProc", "No Design");
            }
            Export.Line row = out.row("OVERWRITES - STEEL DESIGN - AISC 360-10", "Frame", member);
            Map<String, String> fields = Map.of(
                    "Kmajor",
                    "K1Major K2Major",
                    "Kminor",
                    "K1Minor K2Minor",
                    "Ktorsion",
                    "KLTB",
                    "Cb",
                    "Cb",
                    "netArea",
                    "AreaRatio",
                    "Lmajor",
                    "XLMajor",
                    "Lminor",
                    "XLMinor",
                    "excluded",
                    "");
            // One length serves both flanges and twisting.
            boolean alike = design.getLbTop() != null
                    && design.getLbTop().equals(design.getLbBottom())
                    && design.getLbTop().equals(design.getLtorsion());
            for (EAttribute attribute : design.eClass().getEAllAttributes().stream()
                    .filter(design::eIsSet)
                    .toList()) {
                Object value = design.eGet(attribute) instanceof Distance length
                        ? Double.valueOf(length.along(Members.length(member)) / Members.length(member))
                        : design.eGet(attribute);
                String names = alike && attribute.getName().startsWith("Lb")
                        ? ""
                        : alike && attribute.getName().equals("Ltorsion") ? "XLLTB" : fields.get(attribute.getName());
                if (names == null) {
                    out.lose(attribute, member);
                } else {
                    Stream.of(names.split(" ")).filter(name -> !name.isEmpty()).forEach(name -> row.put(name, value));
                }
            }
        });
    }
}
