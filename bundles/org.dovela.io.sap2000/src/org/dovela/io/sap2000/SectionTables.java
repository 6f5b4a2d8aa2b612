package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.SECTION_MODULUS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.dovela.model.AngleSection;
import org.dovela.model.DoubleAngleSection;
import org.dovela.model.FlangedSection;
import org.dovela.model.GeneralSection;
import org.dovela.model.HollowSection;
import org.dovela.model.Material;
import org.dovela.model.ModelFactory;
import org.dovela.model.Modifiers;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.TubeSection;
import org.dovela.model.WideFlangeSection;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.Measure;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Frame sections. They keep the properties that the file states; a shape that Dovela lacks becomes a general one. */
final class SectionTables {
    private static final String INERT =
            "t3 t2 tf tw t2b tfb dis FilletRadius Radius LipDepth LipAngle SngAngWid SngChanWid"
                    + " R33 R22 CGOffset2 CGOffset3 EccV2 EccV3 IncludeSCAn ConcCol ConcBeam TotalWt TotalMass FromFile SectInFile FileName";

    private final Import in;
    private final Names<Material> materials;
    private final Names<Section> sections = new Names<>();
    private final Map<List<Named>, Section> inOtherMaterial = new HashMap<>();
    private boolean reduceWalls;

    SectionTables(Import in, Names<Material> materials) {
        this.in = in;
        this.materials = materials;
    }

    void read() {
        for (Tables.Table table : in.tables.unread()) {
            if (table.name().startsWith("PREFERENCES - STEEL DESIGN")) {
                in.tables.read(table.name(), "", row -> {
                    reduceWalls = row.yes("HSSReduceT", false)
                            && row.key("HSSWelding", "erw").equals("erw");
                    row.ignoreRest();
                });
            }
        }
        in.tables.read(
                "FRAME SECTION PROPERTIES 01 - GENERAL",
                INERT,
                this::define,
                (row, field) -> sections.refuse(row, "SectionName", row.unsupported(field)));
    }

    /** The section that a frame is assigned, in the material that it is assigned. */
    Section assigned(Row row) {
        Section section = sections.get(row, "AnalSect");
        Material material =
                row.key("MatProp", "default").equals("default") ? section.getMaterial() : materials.get(row, "MatProp");
        if (material == section.getMaterial()) {
            return section;
        }
        return inOtherMaterial.computeIfAbsent(List.of(section, material), _ -> {
            Section copy = EcoreUtil.copy(section);
            copy.setName(section.getName() + " (" + material.getName() + ")");
            copy.setMaterial(material);
            return in.add(in.model.getSections(), copy, row);
        });
    }

    private void define(Row row) {
        String shape = row.key("Shape", "general");
        Optional<Refusal> refusal = refusal(row, shape);
        if (refusal.isPresent()) {
            sections.refuse(row, "SectionName", refusal.get());
            row.ignoreRest();
            return;
        }
        Section section = shape(row, shape);
        section.setName(row.word("SectionName"));
        section.setMaterial(materials.get(row, "Material"));
        properties(row, section);
        section.setModifiers(modifiers(row));
        sections.define(row, "SectionName", in.add(in.model.getSections(), section, row));
    }

    private Optional<Refusal> refusal(Row row, String shape) {
        if (shape.equals("nonprismatic")
                || !row.has("Material")
                || !row.has("Area") && shape(row, shape) instanceof GeneralSection) {
            return Optional.of(row.unsupported("Shape"));
        }
        if (row.yes("IncludeSCAn", false)
                && Math.abs(row.number("EccV2", 0)) + Math.abs(row.number("EccV3", 0)) > 1e-9) {
            return Optional.of(row.unsupported("IncludeSCAn"));
        }
        try {
            materials.get(row, "Material");
            return Optional.empty();
        } catch (Refusal ofMaterial) {
            return Optional.of(ofMaterial);
        }
    }

    private Section shape(Row row, String shape) {
        ModelFactory factory = Import.FACTORY;
        return switch (shape) {
            case "rectangular" -> sized(row, factory.createRectangleSection(), "depth", "t3", "width", "t2");
            case "circle" -> sized(row, factory.createCircleSection(), "diameter", "t3");
            case "i/wideflange" -> wideFlange(row);
            case "channel" -> flanged(row, factory.createChannelSection());
            case "tee" -> flanged(row, factory.createTeeSection());
            case "angle" ->
                row.number("tf") == row.number("tw")
                        ? sized(row, factory.createAngleSection(), "depth", "t3", "width", "t2", "t", "tf")
                        : factory.createGeneralSection();
            case "doubleangle" ->
                row.number("tf") == row.number("tw") ? doubleAngle(row) : factory.createGeneralSection();
            case "box/tube" -> tube(row);
            case "pipe" -> hollow(row, sized(row, factory.createPipeSection(), "diameter", "t3", "t", "tw"));
            default -> factory.createGeneralSection();
        };
    }

    /** @param pairs each of Dovela's dimensions, followed by SAP2000's field for it */
    private <T extends Section> T sized(Row row, T section, String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            section.eSet(
                    section.eClass().getEStructuralFeature(pairs[i]), in.quantity(row, pairs[i + 1], Measure.LENGTH));
        }
        return section;
    }

    private <T extends FlangedSection> T flanged(Row row, T section) {
        return sized(row, section, "depth", "t3", "width", "t2", "tf", "tf", "tw", "tw");
    }

    private Section wideFlange(Row row) {
        WideFlangeSection section = flanged(row, Import.FACTORY.createWideFlangeSection());
        if (row.number("t2b", row.number("t2")) != row.number("t2")
                || row.number("tfb", row.number("tf")) != row.number("tf")) {
            in.ifGiven(row, "t2b", Measure.LENGTH, section::setBottomWidth);
            in.ifGiven(row, "tfb", Measure.LENGTH, section::setBottomTf);
        }
        section.setFillet(in.orZero(row, "FilletRadius", Measure.LENGTH));
        section.setRolled(row.yes("FromFile", false) || section.getFillet() > 0);
        return section;
    }

    /** Its stated width is that of both angles and their gap. */
    private Section doubleAngle(Row row) {
        DoubleAngleSection section = sized(row, Import.FACTORY.createDoubleAngleSection(), "depth", "t3", "t", "tf");
        section.setGap(in.orZero(row, "dis", Measure.LENGTH));
        section.setWidth((in.quantity(row, "t2", Measure.LENGTH) - section.getGap()) / 2);
        return section;
    }

    /** The section of a name, if it was read, and its copies in other materials. */
    List<Section> named(Row row) {
        return sections.find(row, "SectionName").stream()
                .flatMap(section -> Stream.concat(
                        Stream.of(section),
                        inOtherMaterial.entrySet().stream()
                                .filter(copy -> copy.getKey().getFirst() == section)
                                .map(Map.Entry::getValue)))
                .toList();
    }

    private Section tube(Row row) {
        TubeSection section = sized(row, Import.FACTORY.createTubeSection(), "depth", "t3", "width", "t2", "t", "tf");
        if (row.number("tw") != row.number("tf")) {
            section.setTw(in.quantity(row, "tw", Measure.LENGTH));
        }
        return hollow(row, section);
    }

    private Section hollow(Row row, HollowSection section) {
        section.setDesignWall(!reduceWalls);
        if (!reduceWalls
                && !row.yes("FromFile", false)
                && materials.find(row, "Material").orElse(null) instanceof Steel) {
            in.warn(row.warning(text("section.wholeWall", row.word("SectionName"))));
        }
        return section;
    }

    private void properties(Row row, Section section) {
        in.ifGiven(row, "Area", AREA, section::setA);
        in.ifGiven(row, "AS2", AREA, section::setAs2);
        in.ifGiven(row, "AS3", AREA, section::setAs3);
        in.ifGiven(row, "TorsConst", INERTIA, section::setJ);
        in.ifGiven(row, "I22", INERTIA, section::setI22);
        in.ifGiven(row, "I33", INERTIA, section::setI33);
        double product = in.orZero(row, "I23", INERTIA);
        // Section Designer leaves rounding error where the product of inertia is zero.
        boolean real = Math.abs(product) > 1e-6 * Math.sqrt(section.getI22() * section.getI33());
        if (real || section instanceof AngleSection) {
            section.setI23(real ? product : 0);
        }
        least(row, SECTION_MODULUS, section::setS22, "S22", "S22Left", "S22Right");
        least(row, SECTION_MODULUS, section::setS33, "S33", "S33Top", "S33Bot");
        least(row, SECTION_MODULUS, section::setZ22, "Z22");
        least(row, SECTION_MODULUS, section::setZ33, "Z33");
        least(row, Measure.WARPING, section::setCw, "Cw");
    }

    /** A zero stands for a property that was not worked out. */
    private void least(Row row, Measure measure, DoubleConsumer setter, String... fields) {
        Arrays.stream(fields)
                .mapToDouble(field -> in.orZero(row, field, measure))
                .filter(value -> value != 0)
                .min()
                .ifPresent(setter);
    }

    /** The modifiers of a section or of a frame, whose fields are spelled differently; null where all are 1. */
    static @Nullable Modifiers modifiers(Row row) {
        Modifiers modifiers = Import.FACTORY.createModifiers();
        modifiers.setA(row.number("AMod", 1));
        modifiers.setAs2(row.number(row.spelling("AS2Mod", "A2Mod"), 1));
        modifiers.setAs3(row.number(row.spelling("AS3Mod", "A3Mod"), 1));
        modifiers.setJ(row.number("JMod", 1));
        modifiers.setI22(row.number(row.spelling("I22Mod", "I2Mod"), 1));
        modifiers.setI33(row.number(row.spelling("I33Mod", "I3Mod"), 1));
        modifiers.setMass(row.number(row.spelling("MassMod", "MMod"), 1));
        modifiers.setWeight(row.number(row.spelling("WeightMod", "WMod"), 1));
        return modifiers.eClass().getEAllAttributes().stream().anyMatch(modifiers::eIsSet) ? modifiers : null;
    }
}
