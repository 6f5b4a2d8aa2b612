package org.dovela.io.etabs;

import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.DENSITY;
import static org.dovela.model.units.Measure.EXPANSION;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.STRESS;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.CatalogueSection;
import org.dovela.model.Concrete;
import org.dovela.model.DoubleAngleSection;
import org.dovela.model.Material;
import org.dovela.model.Modifiers;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.sections.Catalogue;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Materials and frame sections. A file lists hundreds, so each is made when something first uses it. */
final class FrameProperties {
    private final Building in;
    private final Map<String, Fields> materialLines;
    private final Map<String, Fields> sectionLines;
    private final Map<Fields, Material> materials = new HashMap<>();
    private final Map<Fields, Section> sections = new HashMap<>();

    FrameProperties(Building in) {
        this.in = in;
        materialLines = in.script.objects("MATERIAL", 1);
        sectionLines = in.script.objects("FRAMESECTION", 1);
    }

    Fields materialLines(Fields user, String key) {
        return Building.find(materialLines, "MATERIAL", user.line(), user.word(key));
    }

    Material material(Fields user, String key) {
        return materials.computeIfAbsent(materialLines(user, key), this::material);
    }

    private Material material(Fields fields) {
        String type = fields.choice("DESIGNTYPE", fields.choice("TYPE", "other"));
        fields.require(fields.has("SYMTYPE") ? "SYMTYPE" : "TYPE", "", "(?!ortho|aniso).*");
        Material material = switch (type) {
            case "steel" -> FACTORY.createSteel();
            case "concrete" -> FACTORY.createConcrete();
            default -> FACTORY.createGeneralMaterial();
        };
        in.add(in.model.getMaterials(), material, fields.line()).setName(fields.name());
        material.setE(fields.quantity("E", STRESS));
        material.setPoisson(fields.number("U", 0.3));
        material.setUnitWeight(fields.orZero(fields.has("W") ? "W" : "WEIGHTPERVOLUME", UNIT_WEIGHT));
        fields.find("M|MASSPERVOLUME").ifPresent(key -> material.setDensity(fields.quantity(key, DENSITY)));
        material.setExpansion(fields.orZero("A", EXPANSION));
        if (material instanceof Steel steel && fields.has("FY")) {
            steel.setFy(fields.quantity("FY", STRESS));
            fields.find("FU").ifPresent(key -> steel.setFu(fields.quantity(key, STRESS)));
        } else if (material instanceof Concrete concrete && fields.has("FC")) {
            concrete.setFc(fields.quantity("FC", STRESS));
        }
        return material;
    }

    /** The section of a name, if a frame has it. */
    Optional<Section> used(String name) {
        return Optional.ofNullable(sectionLines.get(Entry.keyOf(name))).map(sections::get);
    }

    Section section(Fields user) {
        return sections.computeIfAbsent(
                Building.find(sectionLines, "FRAMESECTION", user.line(), user.word("SECTION")), fields -> {
                    Section section = in.add(in.model.getSections(), shape(fields), fields.line());
                    section.setName(fields.name());
                    section.setMaterial(material(fields, "MATERIAL"));
                    section.setModifiers(modifiers(fields, "AMOD A2MOD A3MOD JMOD I2MOD I3MOD MMOD WMOD"));
                    fields.done("FILE|NOTIONAL.*|FILLETRADIUS|CORNERRADIUS|[SZR](22|33).*|INCLUDEAUTORIGIDZONE.*");
                    return section;
                });
    }

    private static Section shape(Fields fields) {
        String shape = fields.choice("SHAPE", "").replaceFirst("^(concrete|steel)", "");
        return switch (shape) {
            case "rectangular", "plate" -> sized(FACTORY.createRectangleSection(), fields, "depth D width B");
            case "circle", "rod" -> sized(FACTORY.createCircleSection(), fields, "diameter D");
            case "i/wideflange" ->
                sized(
                        FACTORY.createWideFlangeSection(),
                        fields,
                        "depth D width B tf TF tw TW bottomWidth BB bottomTf TFB");
            case "channel" -> sized(FACTORY.createChannelSection(), fields, "depth D width B tf TF tw TW");
            case "tee" -> sized(FACTORY.createTeeSection(), fields, "depth D width B tf TF tw TW");
            case "tube", "box/tube" -> sized(FACTORY.createTubeSection(), fields, "depth D width B t TF tw TW");
            case "pipe" -> sized(FACTORY.createPipeSection(), fields, "diameter D t T t TW");
            case "angle", "doubleangle" -> angle(fields, shape.equals("angle"));
            case "general" -> general(fields);
            default -> {
                Catalogue.find(fields.word("SHAPE")).orElseThrow(() -> fields.unsupported("SHAPE"));
                CatalogueSection listed = FACTORY.createCatalogueSection();
                listed.setShape(fields.word("SHAPE"));
                yield listed;
            }
        };
    }

    private static Section angle(Fields fields, boolean single) {
        if (fields.number("TF", 0) != fields.number("TW", 0)) {
            throw fields.unsupported("SHAPE");
        }
        if (single) {
            return sized(FACTORY.createAngleSection(), fields, "depth D width B t TF");
        }
        DoubleAngleSection pair = sized(FACTORY.createDoubleAngleSection(), fields, "depth D t TF gap DIS");
        pair.setWidth((fields.quantity("B", LENGTH) - pair.getGap()) / 2);
        return pair;
    }

    private static Section general(Fields fields) {
        Section section = FACTORY.createGeneralSection();
        Stream.of("D", "B").forEach(key -> fields.number(key, 0));
        section.setA(fields.quantity("AREA", AREA));
        section.setAs2(fields.orZero("AS2", AREA));
        section.setAs3(fields.orZero("AS3", AREA));
        section.setJ(fields.quantity("TORSION", INERTIA));
        section.setI22(fields.quantity("I22", INERTIA));
        section.setI33(fields.quantity("I33", INERTIA));
        return section;
    }

    /** @param sizes each feature, and the key that gives it */
    private static <T extends Section> T sized(T section, Fields fields, String sizes) {
        String[] words = sizes.split(" ", -1);
        for (int k = 0; k < words.length; k += 2) {
            if (fields.has(words[k + 1]) || words[k + 1].matches("D|B|TF")) {
                section.eSet(section.eClass().getEStructuralFeature(words[k]), fields.quantity(words[k + 1], LENGTH));
            }
        }
        return section;
    }

    static @Nullable Modifiers modifiers(Fields fields, String keys) {
        return factors(FACTORY.createModifiers(), fields, keys);
    }

    /** Sets the factors of a set of modifiers from keys in the same order. Null if all are 1. */
    static <T extends EObject> @Nullable T factors(T modifiers, Fields fields, String keys) {
        double[] factors = Stream.of(keys.split(" ", -1))
                .mapToDouble(key -> fields.number(key, 1))
                .toArray();
        IntStream.range(0, factors.length)
                .filter(k -> factors[k] != 1)
                .forEach(k ->
                        modifiers.eSet(modifiers.eClass().getEAllAttributes().get(k), factors[k]));
        return DoubleStream.of(factors).allMatch(factor -> factor == 1) ? null : modifiers;
    }
}
