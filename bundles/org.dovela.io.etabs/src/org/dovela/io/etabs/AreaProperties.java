package org.dovela.io.etabs;

import static java.lang.Math.max;
import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.PRESSURE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.ShellSection;
import org.dovela.model.Spanning;

/** The sections of slabs, decks and walls, each made when something first uses it. */
final class AreaProperties {
    /**
     * @param weight of each unit of area, with its modifier
     * @param spanning how it takes load to beams, if it does not bend
     */
    record Property(ShellSection section, double weight, Spanning spanning) {}

    private static final String MODIFIERS = "F11MOD F22MOD F12MOD M11MOD M22MOD M12MOD V13MOD V23MOD MMOD WMOD";

    private final Building in;
    private final FrameProperties materials;
    private final Map<String, Fields> lines;
    private final Map<Fields, Property> made = new HashMap<>();

    AreaProperties(Building in, FrameProperties materials) {
        this.in = in;
        this.materials = materials;
        lines = in.script.objects("SHELLPROP", 1);
    }

    Property of(Fields user) {
        return made.computeIfAbsent(Building.find(lines, "SHELLPROP", user.line(), user.word("SECTION")), fields -> {
            ShellSection section = in.add(in.model.getShellSections(), FACTORY.createShellSection(), fields.line());
            section.setName(fields.name());
            section.setMaterial(materials.material(fields, fields.has("CONCMATERIAL") ? "CONCMATERIAL" : "MATERIAL"));
            section.setModifiers(FrameProperties.factors(FACTORY.createShellModifiers(), fields, MODIFIERS));
            boolean deck =
                    fields.require("PROPTYPE", "slab", "slab|wall|deck|plank").equals("deck");
            double weight = deck ? deck(section, fields) : solid(section, fields);
            boolean oneWay = fields.find("ONEWAY.*")
                            .filter(key -> fields.yes(key, false))
                            .isPresent()
                    || deck
                    || fields.choice("PROPTYPE", "").equals("plank");
            fields.done(deck ? ".*(STUD|SHEAR).*|DECKMATERIAL|NOTIONAL.*" : "NOTIONAL.*|INCLUDEAUTORIGIDZONE.*");
            return new Property(
                    section, weight * fields.number("WMOD", 1), oneWay ? Spanning.ONE_WAY : Spanning.TWO_WAY);
        });
    }

    private double solid(ShellSection section, Fields fields) {
        fields.require("SLABTYPE", "slab", "slab|drop|mat|footing");
        String kind = fields.require(
                fields.has("TYPE") ? "TYPE" : "MODELINGTYPE", "shellthin", "shell(thin|thick)?|membrane|plate");
        boolean thick = fields.require("PLATETYPE", "thin", "thin|thick").equals("thick") || kind.endsWith("thick");
        section.setBehaviour(
                kind.equals("membrane") ? ShellBehaviour.MEMBRANE : thick ? ShellBehaviour.THICK : ShellBehaviour.THIN);
        section.setThickness(fields.quantity(fields.find("(SLAB|WALL)THICKNESS").orElse("TM"), LENGTH));
        if (fields.orZero("TB", LENGTH) > 0) {
            section.setBendingThickness(fields.quantity("TB", LENGTH));
        }
        if (kind.equals("plate")) {
            in.approximate(fields.line(), text("area.plate", section.getName()));
        }
        return section.getThickness() * section.getMaterial().getUnitWeight();
    }

    /** The concrete above the ribs is a membrane. The ribs and the sheet add weight and mass. */
    private double deck(ShellSection section, Fields fields) {
        fields.require("TYPE", "membrane", "membrane");
        fields.require("DECKTYPE", "filled", "filled|solid(slab)?");
        ToDoubleFunction<String> size = key -> fields.find("(DECK)?" + key)
                .map(own -> fields.quantity(own, LENGTH))
                .orElse(0.0);
        section.setBehaviour(ShellBehaviour.MEMBRANE);
        section.setThickness(size.applyAsDouble("SLABDEPTH"));
        double rib = size.applyAsDouble("RIBWIDTH")
                + (size.applyAsDouble("RIBWIDTHTOP") + size.applyAsDouble("RIBWIDTHBOTTOM")) / 2;
        double ribs = size.applyAsDouble("RIBDEPTH") * rib / max(size.applyAsDouble("RIBSPACING"), 1e-9);
        double unitWeight = section.getMaterial().getUnitWeight();
        double weight = (section.getThickness() + ribs) * unitWeight
                + fields.find("(DECKUNIT)?WEIGHT")
                        .map(key -> fields.quantity(key, PRESSURE))
                        .orElse(0.0);
        if (unitWeight * section.getThickness() > 0) {
            section.setModifiers(Objects.requireNonNullElseGet(section.getModifiers(), FACTORY::createShellModifiers));
            section.getModifiers()
                    .setMass(section.getModifiers().getMass() * weight / (unitWeight * section.getThickness()));
        }
        return weight;
    }
}
