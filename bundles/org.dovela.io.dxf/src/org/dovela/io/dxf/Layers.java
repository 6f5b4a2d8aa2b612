package org.dovela.io.dxf;

import static org.dovela.io.dxf.Texts.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dovela.model.Group;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.RectangleSection;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.Steel;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.sections.Catalogue;
import org.dovela.model.validation.Problem;

/** The group and the sections of each layer. A drawing has no sections, so these stand in until the user states them. */
final class Layers {
    private final Ledger in;
    private final Map<String, Group> groups = new HashMap<>();
    private final Map<Group, Section> sections = new HashMap<>();
    private final Map<Group, ShellSection> shellSections = new HashMap<>();

    Layers(Ledger in) {
        this.in = in;
    }

    private Group group(Entity entity) {
        String name = entity.word(8).isEmpty() ? "0" : entity.word(8);
        return groups.computeIfAbsent(name.toLowerCase(Locale.ROOT), _ -> {
            Group group = in.add(in.model.getGroups(), Ledger.FACTORY.createGroup(), entity.line());
            group.setName(name);
            return group;
        });
    }

    void assign(Member member, Entity entity) {
        Ledger.append(group(entity).getMembers(), member);
        member.setSection(sections.computeIfAbsent(group(entity), layer -> {
            boolean listed = Catalogue.find(layer.getName()).isPresent();
            Section section = in.add(
                    in.model.getSections(),
                    listed ? Ledger.FACTORY.createCatalogueSection() : Ledger.FACTORY.createRectangleSection(),
                    entity.line());
            section.setName(layer.getName());
            section.setMaterial(material(listed));
            if (section instanceof RectangleSection rectangle) {
                rectangle.setDepth(0.3);
                rectangle.setWidth(0.3);
                in.approximate(Problem.at(entity.line(), text("layer.section", layer.getName())));
            }
            return section;
        }));
    }

    void assign(Shell shell, Entity entity) {
        Ledger.append(group(entity).getShells(), shell);
        shell.setSection(shellSections.computeIfAbsent(group(entity), layer -> {
            ShellSection section =
                    in.add(in.model.getShellSections(), Ledger.FACTORY.createShellSection(), entity.line());
            section.setName(layer.getName());
            section.setMaterial(material(false));
            section.setThickness(0.2);
            in.approximate(Problem.at(entity.line(), text("layer.thickness", layer.getName())));
            return section;
        }));
    }

    /** It has no strength, so that nothing passes a check on a guess. */
    private Material material(boolean steel) {
        return in.model.getMaterials().stream()
                .filter(each -> each instanceof Steel == steel)
                .findFirst()
                .orElseGet(() -> {
                    Material material = in.add(
                            in.model.getMaterials(),
                            steel ? Ledger.FACTORY.createSteel() : Ledger.FACTORY.createConcrete(),
                            1);
                    material.setName(steel ? "Steel" : "Concrete");
                    material.setE(steel ? 200e9 : 21.5e9);
                    material.setPoisson(steel ? 0.3 : 0.2);
                    material.setUnitWeight(steel ? 77e3 : 24e3);
                    return material;
                });
    }
}
