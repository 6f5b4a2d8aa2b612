package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.signum;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.items.SlabPanel;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Model;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.ShellSection;
import org.dovela.model.SpacedBars;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.query.Selections;

/** A slab of shells. Its moments are Wood and Armer's at each joint of the mesh, with no averaging over a strip. */
final class PanelDesign implements ItemDesign {
    private static final List<String> PARTS = List.of("bottom1", "bottom2", "top1", "top2");

    private record Worst(double value, String combination) {}

    private final SlabPanel panel;
    private final Grade grade;
    private final double thickness;
    private final boolean punched;

    /** The moments for each of the parts, and then the shear. */
    private final Worst[] worst =
            Stream.generate(() -> new Worst(0, "")).limit(5).toArray(Worst[]::new);

    /** @param guarded the joints that have a check of punching */
    PanelDesign(SlabPanel panel, Frame frame, Set<Joint> guarded) {
        this.panel = panel;
        Collection<Shell> shells = Selections.shells(panel);
        if (shells.isEmpty() || frame.analysed.responses(LimitState.STRENGTH).isEmpty()) {
            throw new OutOfScopeException(text("panel.noShells"));
        }
        ShellSection section = shells.iterator().next().getSection();
        if (shells.stream()
                        .anyMatch(shell -> shell.getSection() != section
                                || abs(LocalAxes.of(shell).axis3().z()) < 0.7)
                || section.getBehaviour() == ShellBehaviour.MEMBRANE) {
            throw new OutOfScopeException(text("panel.mixed"));
        }
        grade = Grade.of(section.getMaterial(), panel.getFy());
        thickness = section.getThickness();
        Map<String, List<Response>> combinations = frame.analysed.responses(LimitState.STRENGTH).stream()
                .collect(Collectors.groupingBy(Response::name, LinkedHashMap::new, Collectors.toList()));
        shells.forEach(shell -> combinations.forEach((name, responses) -> take(
                shell,
                name,
                responses.stream().map(response -> response.shell(shell)).toList())));
        punched = shells.stream()
                .flatMap(shell -> frame.analysed.results().meshOf(shell).joints().stream())
                .anyMatch(joint -> !frame.columnsAt(joint).isEmpty()
                        && frame.beamsAt(joint).isEmpty()
                        && !guarded.contains(joint));
    }

    /** @param bounds the forces of one combination: two sets, where it has a spectrum */
    private void take(Shell shell, String name, List<double[]> bounds) {
        double up = signum(LocalAxes.of(shell).axis3().z());
        int joints = bounds.getFirst().length / ShellForce.values().length;
        for (int joint = 0; joint < joints; joint++) {
            int at = joint;
            ToDoubleBiFunction<ShellForce, Double> most = (force, sign) -> bounds.stream()
                    .mapToDouble(values -> sign * values[force.ordinal() * joints + at])
                    .max()
                    .orElseThrow();
            ToDoubleFunction<ShellForce> size =
                    force -> max(most.applyAsDouble(force, 1.0), most.applyAsDouble(force, -1.0));
            for (int part = 0; part < PARTS.size(); part++) {
                double moment = most.applyAsDouble(part % 2 == 0 ? ShellForce.M11 : ShellForce.M22, part < 2 ? up : -up)
                        + size.applyAsDouble(ShellForce.M12);
                double tension = max(
                        0,
                        most.applyAsDouble(part % 2 == 0 ? ShellForce.F11 : ShellForce.F22, 1.0)
                                + size.applyAsDouble(ShellForce.F12));
                // Half of the tension goes to each face, on an arm of at most 0.9 h.
                keep(part, max(0, moment) + 0.45 * thickness * tension, name);
            }
            keep(4, hypot(size.applyAsDouble(ShellForce.V13), size.applyAsDouble(ShellForce.V23)), name);
        }
    }

    private void keep(int index, double value, String name) {
        if (!(value <= worst[index].value)) {
            worst[index] = new Worst(value, name);
        }
    }

    private Strip strip(int part) {
        List<List<SpacedBars>> mats = List.of(panel.getBottom1(), panel.getBottom2(), panel.getTop1(), panel.getTop2());
        return Strip.metre(
                grade,
                thickness,
                panel.getCover() + (part % 2 == 0 ? 0 : Strip.largest(mats.get(part - 1))),
                mats.get(part));
    }

    private static final List<Topic> BENDING =
            PARTS.stream().map(part -> Topics.of(Topics.FLEXURE, part)).toList();
    private static final List<Topic> STEEL =
            PARTS.stream().map(part -> Topics.of(Topics.STEEL, part)).toList();

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (int part = 0; part < PARTS.size(); part++) {
            Strip strip = strip(part);
            Worst moment = worst[part];
            rules.add(new Rule(BENDING.get(part), w -> {
                w.note(text("panel.woodArmer"));
                return strip.bend(moment.combination, moment.value, w);
            }));
            rules.add(new Rule(STEEL.get(part), w -> strip.steel(2, w).outcome()));
        }
        rules.add(new Rule(
                Topics.SHEAR,
                w -> (strip(1).d() < strip(3).d() ? strip(1) : strip(3))
                        .shear(worst[4].combination, worst[4].value, w)));
        rules.add(new Rule(Topics.DEFLECTION, this::thickness));
        rules.add(new Rule(
                Topics.GEOMETRY,
                w -> Strip.geometry(grade, panel.getCover(), 0.02, w).outcome()));
        if (punched) {
            rules.add(Rule.notChecked(Topics.PUNCHING, text("panel.punching")));
        }
        return rules;
    }

    /** The thickest of table C.9.5(c), which serves whatever beams there are. */
    private Outcome thickness(Working w) {
        grade.know(w);
        w.know("ln", panel.getSpan(), LENGTH);
        double least = w.step(
                "hmin",
                "max(ln*(0.8 + fy/1400 MPa)/33, 125 mm)",
                max(panel.getSpan() * (0.8 + grade.fy() / 1400e6) / 33, 0.125),
                SECTION_LENGTH,
                "C.9.5.3.2");
        Outcome.Rated rated =
                Outcome.Rated.of("C.9.5.3.2", "", least, w.given("h", thickness, SECTION_LENGTH), SECTION_LENGTH);
        return panel.isSetSpan() && rated.ratio() <= 1 ? rated : new Outcome.NotChecked(text("panel.thin"));
    }

    @Override
    public List<Choice> choices() {
        return IntStream.range(0, PARTS.size())
                .mapToObj(part -> Choice.bars(
                        panel,
                        panel.eClass().getEStructuralFeature(PARTS.get(part)),
                        3,
                        BENDING.get(part),
                        STEEL.get(part)))
                .toList();
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return new SlabDrawings(model, item).panel(panel);
    }
}
