package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.List;
import java.util.Locale;
import org.dovela.model.AreaLoad;
import org.dovela.model.CircleSection;
import org.dovela.model.Diaphragm;
import org.dovela.model.DistributedLoad;
import org.dovela.model.Dof;
import org.dovela.model.Floor;
import org.dovela.model.Group;
import org.dovela.model.LoadPattern;
import org.dovela.model.MassSource;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Nature;
import org.dovela.model.RectangleSection;
import org.dovela.model.Section;
import org.dovela.model.Spanning;
import org.dovela.model.Steel;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.units.Distance;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds the templates. Each has a dead and a live pattern, and groups that carry its loads and its bracing. */
final class Framer {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final Model model = FACTORY.createModel();
    private final Drawing drawing = new Drawing(model);
    private final Material material;
    private final double[] loads;

    Framer(boolean concrete, double dead, double live) {
        loads = new double[] {dead, live};
        model.setUnits(FACTORY.createUnits());
        material = (Material) new Category(model, ModelPackage.Literals.MODEL__MATERIALS)
                .add(concrete ? ModelPackage.Literals.CONCRETE : ModelPackage.Literals.STEEL);
        material.setName(concrete ? "C28" : "A572-50");
        for (Nature nature : List.of(Nature.DEAD, Nature.LIVE)) {
            LoadPattern pattern = FACTORY.createLoadPattern();
            pattern.setName(nature == Nature.DEAD ? "D" : "L");
            pattern.setNature(nature);
            pattern.setSelfWeight(nature == Nature.DEAD ? 1 : 0);
            model.getPatterns().add(pattern);
        }
    }

    Model model() {
        return model;
    }

    private Section rolled(String shape) {
        return section(FACTORY.createCatalogueSection(), shape);
    }

    Section circle(double diameter) {
        CircleSection section = FACTORY.createCircleSection();
        section.setDiameter(diameter);
        return section(section, "D" + Math.round(100 * diameter));
    }

    Section rectangle(double width, double depth) {
        RectangleSection section = FACTORY.createRectangleSection();
        section.setWidth(width);
        section.setDepth(depth);
        return section(section, Math.round(100 * width) + "x" + Math.round(100 * depth));
    }

    private Section section(Section section, String name) {
        section.setName(name);
        section.setMaterial(material);
        model.getSections().add(section);
        return section;
    }

    Group group(String key) {
        Group group = FACTORY.createGroup();
        group.setName(text("template.group." + key).in(Locale.getDefault()));
        model.getGroups().add(group);
        return group;
    }

    Member add(Group group, Vector3 start, Vector3 end, Section section) {
        Member member = drawing.member(start, end, section);
        ((InternalEList<Member>) group.getMembers()).addUnique(member);
        return member;
    }

    private MemberDesign design(Group group) {
        MemberDesign design = FACTORY.createMemberDesign();
        design.getGroups().add(group);
        model.getDesign().add(design);
        return design;
    }

    private void support(Vector3 point, Dof... fixed) {
        Assignments.support(model, List.of(drawing.joint(point)), List.of(fixed));
    }

    private void loadAlong(Group beams) {
        for (int k = 0; k < loads.length; k++) {
            DistributedLoad load = FACTORY.createDistributedLoad();
            load.getGroups().add(beams);
            load.setW(loads[k]);
            model.getPatterns().get(k).getLoads().add(load);
        }
    }

    private void loadOver(Group floors) {
        for (int k = 0; k < loads.length; k++) {
            AreaLoad load = FACTORY.createAreaLoad();
            load.getGroups().add(floors);
            load.setQ(loads[k]);
            model.getPatterns().get(k).getLoads().add(load);
        }
    }

    void beam(int spans, double span) {
        Section section = rolled("IPE300");
        Group beams = group("beams");
        support(Vector3.ZERO, Dof.UX, Dof.UY, Dof.UZ, Dof.RX);
        for (int k = 0; k < spans; k++) {
            add(beams, Vector3.X.times(k * span), Vector3.X.times((k + 1) * span), section);
            support(Vector3.X.times((k + 1) * span), Dof.UY, Dof.UZ, Dof.RX);
        }
        loadAlong(beams);
        design(beams).setLbTop(Distance.metres(0));
    }

    void portal(int spans, double span, double height) {
        Section column = rolled("HEA240");
        Section rafter = rolled("IPE360");
        Group columns = group("columns");
        Group beams = group("beams");
        for (int k = 0; k <= spans; k++) {
            var top = new Vector3(k * span, 0, height);
            add(columns, Vector3.X.times(k * span), top, column);
            support(Vector3.X.times(k * span), Dof.values());
            support(top, Dof.UY);
            if (k > 0) {
                add(beams, top.minus(Vector3.X.times(span)), top, rafter);
            }
        }
        loadAlong(beams);
        design(beams).setLbTop(Distance.metres(0));
        design(columns).setKmajor(2);
    }

    void building(int baysX, double bayX, int baysY, double bayY, int storeys, double storey) {
        boolean steel = material instanceof Steel;
        Section column = steel ? rolled("HEB260") : rectangle(0.5, 0.5);
        Section beam = steel ? rolled("IPE360") : rectangle(0.4, 0.5);
        Group columns = group("columns");
        Group beams = group("beams");
        Group floors = group("floors");
        for (int k = 1; k <= storeys; k++) {
            Diaphragm diaphragm = drawing.add(ModelPackage.Literals.MODEL__CONSTRAINTS, FACTORY.createDiaphragm());
            for (int node = 0; node < (baysX + 1) * (baysY + 1); node++) {
                int i = node % (baysX + 1);
                int j = node / (baysX + 1);
                var top = new Vector3(i * bayX, j * bayY, k * storey);
                diaphragm
                        .getJoints()
                        .add(add(columns, top.minus(Vector3.Z.times(storey)), top, column)
                                .getJ());
                if (k == 1) {
                    support(new Vector3(top.x(), top.y(), 0), Dof.values());
                }
                if (i > 0) {
                    add(beams, top.minus(Vector3.X.times(bayX)), top, beam);
                }
                if (j > 0) {
                    add(beams, top.minus(Vector3.Y.times(bayY)), top, beam);
                }
            }
            double z = k * storey;
            floors.getFloors()
                    .add(drawing.floor(List.of(
                            new Vector3(0, 0, z),
                            new Vector3(baysX * bayX, 0, z),
                            new Vector3(baysX * bayX, baysY * bayY, z),
                            new Vector3(0, baysY * bayY, z))));
        }
        loadOver(floors);
        if (steel) {
            design(beams).setLbTop(Distance.metres(0));
            MemberDesign sway = design(columns);
            sway.setKmajor(2);
            sway.setKminor(2);
        }
        MassSource mass = FACTORY.createMassSource();
        mass.setOwn(false);
        mass.getLoads().add(FACTORY.createPatternTerm());
        mass.getLoads().getFirst().setPattern(model.getPatterns().getFirst());
        model.setMassSource(mass);
        ((Named) new Category(model, ModelPackage.Literals.MODEL__CASES).add(ModelPackage.Literals.MODAL_CASE))
                .setName("MODAL");
    }

    /** Two Pratt trusses, with the deck between their bottom chords. */
    void ramp(int panels, double panel, double depth, double width, double rise) {
        Section chord = rolled("HEA180");
        Section web = rolled("HEA120");
        Section beam = rolled("IPE200");
        Group tops = group("topChords");
        Group trusses = group("trusses");
        Group beams = group("beams");
        Group floors = group("floors");
        var step = new Vector3(panel, 0, rise / panels);
        Vector3 up = Vector3.Z.times(depth);
        for (int k = 0; k <= panels; k++) {
            add(beams, step.times(k), step.times(k).plus(Vector3.Y.times(width)), beam);
            for (Vector3 foot : List.of(step.times(k), step.times(k).plus(Vector3.Y.times(width)))) {
                add(trusses, foot, foot.plus(up), web).setAngle(Math.PI / 2);
                if (k > 0) {
                    Vector3 back = foot.minus(step);
                    add(trusses, back, foot, chord);
                    add(tops, back.plus(up), foot.plus(up), chord).setAngle(Math.PI / 2);
                    add(trusses, 2 * k <= panels ? back.plus(up) : back, 2 * k <= panels ? foot : foot.plus(up), web);
                }
                if (k == 0 || k == panels) {
                    support(foot, k == 0 ? new Dof[] {Dof.UX, Dof.UY, Dof.UZ} : new Dof[] {Dof.UY, Dof.UZ});
                }
            }
        }
        Floor deck = drawing.floor(List.of(
                Vector3.ZERO,
                step.times(panels),
                step.times(panels).plus(Vector3.Y.times(width)),
                Vector3.Y.times(width)));
        deck.setSpanning(Spanning.ONE_WAY);
        // The axis 1 of a slope is level, and the deck spans up the slope.
        deck.setAngle(LocalAxes.isVertical(LocalAxes.of(deck).axis3()) ? 0 : Math.PI / 2);
        floors.getFloors().add(deck);
        // The top chord is a bar on the springs of the U-frames, which buckles at 2√(kEI). E cancels out.
        double chordInertia = CrossSection.of(chord).properties().i33();
        double give =
                Math.pow(depth, 3) / (3 * CrossSection.of(web).properties().i33())
                        + depth
                                * depth
                                * width
                                / (2 * CrossSection.of(beam).properties().i33());
        double buckling = Math.PI * Math.pow(chordInertia * give * step.length() / 4, 0.25);
        design(tops).setLmajor(Distance.metres(Math.ceil(10 * Math.max(buckling, step.length())) / 10));
        model.getDesign().getLast().setKmajor(1);
        tops.setNote(text("template.uFrames").in(Locale.getDefault()));
        loadOver(floors);
        design(beams).setLbTop(Distance.metres(0));
    }

    void bent(int count, double spacing, double height, double overhang) {
        Section column = circle(1.2);
        Section cap = rectangle(1.4, 1.5);
        Group columns = group("columns");
        Group beams = group("beams");
        var last = new Vector3(-overhang, 0, height);
        for (int k = 0; k < count; k++) {
            var top = new Vector3(k * spacing, 0, height);
            add(columns, Vector3.X.times(k * spacing), top, column);
            support(Vector3.X.times(k * spacing), Dof.values());
            add(beams, last, top, cap);
            last = top;
        }
        add(beams, last, last.plus(Vector3.X.times(overhang)), cap);
        loadAlong(beams);
    }
}
