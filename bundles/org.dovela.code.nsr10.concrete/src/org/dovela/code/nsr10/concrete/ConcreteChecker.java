package org.dovela.code.nsr10.concrete;

import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.ColumnSection;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.frames.FrameMembers;
import org.dovela.code.nsr10.concrete.frames.FrameParts;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.Footing;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.SlabPanel;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.design.Checker;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.Proposal;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.mechanics.bars.LineDrawings;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Reinforcement;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.ShellSelection;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Titles C and H at work on one model. */
final class ConcreteChecker implements Checker {
    private record Work(Frame frame, FrameMembers members, Items items) {}

    private final Model model;
    private final ConcreteSettings settings;
    private final Map<DesignItem, List<SectionCut>> cuts = new LinkedHashMap<>();

    /** One entry for each set of bars that is proposed, by its description. */
    private final Map<String, Reinforcement> proposed = new LinkedHashMap<>();

    private final List<Member> checked = new ArrayList<>();

    private Optional<Work> work = Optional.empty();

    ConcreteChecker(Model model, ConcreteSettings settings) {
        this.model = model;
        this.settings = settings;
    }

    /** Bars that are not in the model never pass: someone has to accept them first. */
    static Rule proposed(boolean passes, Text description) {
        return Rule.notChecked(Topics.PROPOSED, text(passes ? "proposal.made" : "proposal.none", description));
    }

    @Override
    public List<SectionCut> cuts() {
        for (DesignItem item : model.getItems()) {
            if (item instanceof Wall wall && !Selections.shells(wall).isEmpty()) {
                cuts.put(wall, cutsOf(wall));
            }
        }
        return cuts.values().stream().flatMap(List::stream).toList();
    }

    private static List<SectionCut> cutsOf(Wall wall) {
        try {
            return Pier.of(Selections.shells(wall)).cuts(wall.getName());
        } catch (OutOfScopeException e) {
            // Its check meets the same fault, and reports it.
            return List.of();
        }
    }

    @Override
    public void begin(DesignModel analysed) {
        var frame = new Frame(model, settings, analysed);
        var drawn = new ColumnSection.Drawn();
        work = Optional.of(
                new Work(frame, new FrameMembers(model, frame, drawn), new Items(model, frame, drawn, cuts)));
    }

    @Override
    public boolean covers(Member member) {
        return FrameMembers.isConcrete(member);
    }

    @Override
    public boolean covers(DesignItem item) {
        return item.eClass().getEPackage() == ItemsPackage.eINSTANCE;
    }

    @Override
    public Collection<Shell> shellsOf(DesignItem item) {
        return item instanceof Wall || item instanceof SlabPanel ? Selections.shells((ShellSelection) item) : List.of();
    }

    @Override
    public List<Check> check(DesignMember analysed) {
        Member member = analysed.member();
        checked.add(member);
        FrameMembers members = work.orElseThrow().members;
        FrameMembers.Reinforced reinforced = members.of(member);
        List<Rule> rules = new ArrayList<>();
        if (!members.hasBars(member)) {
            Reinforcement bars = reinforced.steel().bars();
            Text description = Descriptions.of(bars);
            rules.add(proposed(reinforced.steel().passes(), description));
            if (reinforced.steel().passes()) {
                ((InternalEList<Member>)
                                proposed.computeIfAbsent(description.in(Locale.ENGLISH), _ -> EcoreUtil.copy(bars))
                                        .getMembers())
                        .addUnique(member);
            }
        }
        switch (reinforced) {
            case FrameMembers.AsBeam beam ->
                rules.addAll(beam.design().rules(beam.steel().bars()));
            case FrameMembers.AsColumn column -> {
                rules.addAll(column.design().rules(column.steel().bars()));
                rules.addAll(members.joints(member, column));
            }
        }
        return Rule.worstOfEach(member.getName(), rules);
    }

    @Override
    public List<Check> check(DesignItem item) {
        return Rule.worstOfEach(item.getName(), work.orElseThrow().items.rules(item));
    }

    @Override
    public List<BarDrawing> drawings() {
        Work done = work.orElseThrow();
        Map<Joint, Footing> footings = done.items.footings();
        var lines = new LineDrawings(model);
        checked.forEach(member ->
                lines.add(member, () -> FrameParts.of(member, done.members.of(member), done.frame, footings)));
        return Stream.concat(
                        lines.drawings(FrameParts::kind).stream(),
                        model.getItems().stream()
                                .filter(this::covers)
                                .flatMap(item -> done.items.drawings(item).stream()))
                .toList();
    }

    @Override
    public Proposal proposal() {
        return new Proposal(
                List.copyOf(proposed.values()), work.orElseThrow().items.completed());
    }

    @Override
    public List<Problem> warnings() {
        return work.orElseThrow().items.warnings();
    }
}
