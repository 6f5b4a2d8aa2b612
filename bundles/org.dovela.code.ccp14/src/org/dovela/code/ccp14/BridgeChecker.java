package org.dovela.code.ccp14;

import static java.lang.Math.abs;
import static org.dovela.code.ccp14.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.code.ccp14.bridge.BridgeSection;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.Corbel;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.code.ccp14.bridge.Shaft;
import org.dovela.code.ccp14.bridge.Slab;
import org.dovela.design.Checker;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.Span;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Combination;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.PileSoil;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.derived.Bars;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.query.Combinations;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** CCP-14 at work on one model. It answers for every member, so that no code for buildings passes one by default. */
final class BridgeChecker implements Checker {
    private record Run(DesignModel analysed, Situations situations) {}

    private final Model model;
    private final BridgeSettings settings;
    private final Map<Member, Reinforcement> bars;
    private final Map<Member, PileSoil> soils = new HashMap<>();
    private final Set<Member> corbels = new HashSet<>();
    private final Map<List<EObject>, Cage> cages = new HashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Optional<Combination> permanent;
    private final List<Member> checked = new ArrayList<>();
    private Optional<Run> run = Optional.empty();

    BridgeChecker(Model model, BridgeSettings settings) {
        this.model = model;
        this.settings = settings;
        bars = Bars.ofMembers(model);
        model.getSoil().stream()
                .filter(PileSoil.class::isInstance)
                .map(PileSoil.class::cast)
                .forEach(soil -> Selections.members(soil).forEach(member -> soils.put(member, soil)));
        for (PileSoil soil : Set.copyOf(soils.values())) {
            // The part of a pier above the ground is as long as its shaft makes it.
            List<Member> rising = new ArrayList<>(Selections.members(soil));
            for (int k = 0; k < rising.size(); k++) {
                Joint head = Piles.head(rising.get(k));
                model.getMembers().stream()
                        .filter(above ->
                                Piles.foot(above) == head && isSteep(above) && soils.putIfAbsent(above, soil) == null)
                        .forEach(rising::add);
            }
        }
        model.getItems().stream()
                .filter(Corbel.class::isInstance)
                .forEach(item -> corbels.addAll(Selections.members((Corbel) item)));
        Map<LoadPattern, Double> factors = new LinkedHashMap<>();
        new Kinds(model, settings)
                .patterns(LoadKind.DC, LoadKind.DW, LoadKind.EV, LoadKind.EH, LoadKind.ES)
                .forEach(pattern -> factors.put(pattern, 1.0));
        permanent =
                Optional.of(Combinations.sum(LimitStates.name(settings, "permanent", ""), LimitState.NONE, factors));
        for (Reinforcement entry : model.getReinforcement()) {
            if (entry instanceof BeamBars beam && (beam.getTopI() != null || beam.getTopJ() != null)) {
                warnings.add(Problem.of(entry, text("warning.addedBars")));
            }
        }
    }

    @Override
    public List<Combination> combinations() {
        return permanent.stream().toList();
    }

    @Override
    public void begin(DesignModel analysed) {
        run = Optional.of(new Run(analysed, Situations.of(analysed, settings, permanent)));
    }

    @Override
    public boolean covers(Member member) {
        return true;
    }

    @Override
    public boolean covers(DesignItem item) {
        return item instanceof Slab || item instanceof Shaft || item instanceof Corbel || item instanceof BridgeSection;
    }

    @Override
    public Collection<Shell> shellsOf(DesignItem item) {
        return item instanceof Slab slab ? Selections.shells(slab) : List.of();
    }

    private Cage cage(Section section, @Nullable Reinforcement own) {
        Grade grade = Grade.of(section.getMaterial(), own == null ? 0 : own.getFy(), settings);
        if (own == null) {
            throw new OutOfScopeException(text("scope.noBars"));
        }
        return cages.computeIfAbsent(
                List.of(section, own),
                _ -> new Cage(grade, CrossSection.of(section).shape(), own));
    }

    @Override
    public List<Check> check(DesignMember member) {
        Member own = member.member();
        checked.add(own);
        Situations situations = run.orElseThrow().situations;
        Cage cage = cage(own.getSection(), bars.get(own));
        Optional<PileSoil> soil = Optional.ofNullable(soils.get(own));
        boolean pier = cage.bars instanceof ColumnBars;
        if (pier ? corbels.contains(own) : isSteep(own) && !corbels.contains(own)) {
            throw new OutOfScopeException(text("scope.kindOfBars"));
        }
        var reader = new MemberReader(member, cage, soil);
        List<Rule> rules = new SectionDesign(
                        cage,
                        Optional.of(member).filter(_ -> pier).map(_ -> Pier.of(member, cage, soil)),
                        Hazard.of(settings),
                        reader.under(situations.reduced()),
                        reader.under(situations.elastic()))
                .rules(reader.under(situations.service()), corbels.contains(own));
        rules.add(new Service(cage)
                .fatigue(reader.under(situations.permanent().stream().toList()), reader.under(situations.fatigue())));
        if (soil.filter(ground -> Piles.tips(ground).contains(own)).isPresent()
                && model.getItems().stream()
                        .noneMatch(item -> item instanceof Shaft shaft
                                && Selections.members(shaft).contains(own))) {
            rules.add(Rule.notChecked(Topics.SHAFT, text("shaft.none")));
        }
        if (corbels.contains(own)
                && member.length() - own.getEndZoneI() - own.getEndZoneJ()
                        > cage.web(true, -1).effective()) {
            rules.add(Rule.notChecked(Topics.CORBEL, text("scope.longCorbel")));
        } else if (!pier
                && !corbels.contains(own)
                && member.spans(Span.Hold.ALONG_2).stream().anyMatch(span -> isDeep(span, cage))) {
            rules.add(Rule.notChecked(Topics.DEEP, text("scope.deep")));
        }
        return Rule.worstOfEach(own.getName(), rules);
    }

    private static boolean isSteep(Member member) {
        return abs(LocalAxes.of(member).axis1().z()) > 0.7;
    }

    /** A span under twice its depth, or an overhang under its depth, is no beam (5.6.3.1). */
    private static boolean isDeep(Span span, Cage cage) {
        boolean held = span.start().fixity() == Span.Fixity.HELD && span.end().fixity() == Span.Fixity.HELD;
        return span.length() < (held ? 2 : 1) * cage.size(true) - JointIndex.TOLERANCE;
    }

    @Override
    public List<Check> check(DesignItem item) {
        Run current = run.orElseThrow();
        return Rule.worstOfEach(
                item.getName(),
                switch (item) {
                    case Slab slab when !Selections.shells(slab).isEmpty() -> rules(slab, current);
                    case Shaft shaft
                    when !Selections.members(shaft).isEmpty() -> {
                        warnings.add(Problem.of(shaft, text("warning.shaft")));
                        yield new ShaftDesign(shaft, soils).rules(current.situations.elastic());
                    }
                    case Corbel corbel when !Selections.members(corbel).isEmpty() -> List.of();
                    case BridgeSection typed -> rules(typed, current.analysed);
                    default -> throw new OutOfScopeException(text("scope.empty"));
                });
    }

    private List<Rule> rules(Slab slab, Run current) {
        Set<Shell> driven = model.getLanes().stream()
                .filter(lane -> !lane.getPath().isEmpty())
                .flatMap(lane -> Selections.shells(lane).stream())
                .collect(Collectors.toSet());
        Collection<Shell> shells = Selections.shells(slab);
        if (shells.stream().noneMatch(driven::contains)
                && shells.stream()
                        .anyMatch(shell -> abs(LocalAxes.of(shell).axis3().z()) > 0.7)) {
            warnings.add(Problem.of(slab, text("warning.noWheels")));
        }
        return shells.stream()
                .flatMap(shell -> new SlabDesign(shell, slab, settings, current.analysed)
                        .rules(current.situations, driven.contains(shell)).stream())
                .toList();
    }

    private List<Rule> rules(BridgeSection typed, DesignModel analysed) {
        if (typed.getColumn() != null && (typed.getBeam() != null || !typed.isSetHeight() || typed.isCorbel())) {
            throw new OutOfScopeException(text("scope.typedPier"));
        }
        warnings.add(Problem.of(typed, text("warning.typed")));
        Cage cage = cage(typed.getSection(), typed.getColumn() != null ? typed.getColumn() : typed.getBeam());
        // Nothing says where the section is, so it is tried with each spacing of its ties.
        Function<LimitState, List<Demand>> demands = state -> analysed.typed(state, typed.getForces()).stream()
                .flatMap(forces -> Stream.of(true, false).map(near -> new Demand(forces, OptionalDouble.empty(), near)))
                .toList();
        double length = typed.getK() * typed.getHeight();
        List<Demand> strength = demands.apply(LimitState.STRENGTH);
        return new SectionDesign(
                        cage,
                        Optional.ofNullable(typed.getColumn()).map(_ -> new Pier(length, length, 0, false)),
                        Hazard.of(settings),
                        strength,
                        strength)
                .rules(demands.apply(LimitState.SERVICE), typed.isCorbel());
    }

    @Override
    public List<BarDrawing> drawings() {
        var drawings = new BridgeDrawings(model, settings, run.orElseThrow().analysed);
        checked.forEach(member -> drawings.add(
                member, () -> cage(member.getSection(), bars.get(member)), Optional.ofNullable(soils.get(member))));
        return drawings.drawings();
    }

    @Override
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
