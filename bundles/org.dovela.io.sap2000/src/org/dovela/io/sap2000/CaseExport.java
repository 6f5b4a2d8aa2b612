package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.BucklingCase;
import org.dovela.model.Combination;
import org.dovela.model.DirectionalCombination;
import org.dovela.model.Envelope;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.MassSource;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.MovingCase;
import org.dovela.model.Named;
import org.dovela.model.PatternTerm;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.StaticCase;
import org.dovela.model.Term;
import org.dovela.model.Theory;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.Omissions;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.Unit;
import org.eclipse.emf.ecore.ENamedElement;

/** Writes patterns, the mass source, cases and combinations. One that would lack a load is left out whole. */
final class CaseExport {
    private final Export out;
    private final Model model;
    private final Set<Loading> written = new HashSet<>();
    private final Map<Loading, String> lost;
    private final boolean hasContacts;

    CaseExport(Export out) {
        this.out = out;
        model = out.model;
        lost = Omissions.of(
                model,
                loading -> Optional.ofNullable(loading.getMissing())
                        .or(() -> obstacle(loading, new HashSet<>()).map(ENamedElement::getName)));
        hasContacts = Grounding.hasContacts(model);
    }

    /** A generated combination holds others that the model does not list. */
    private static Optional<ENamedElement> obstacle(Loading loading, Set<Loading> seen) {
        return switch (loading) {
            case LoadPattern pattern -> LoadExport.obstacle(pattern);
            case MovingCase _ -> Optional.of(loading.eClass());
            case Combination combination ->
                combination.getTerms().stream()
                        .map(Term::getLoading)
                        .filter(seen::add)
                        .flatMap(term -> obstacle(term, seen).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }

    void write() {
        lost.values().stream()
                .distinct()
                .forEach(cause -> out.note(text(
                        "export.loadings",
                        Text.names(lost.keySet().stream()
                                .filter(each -> lost.get(each).equals(cause))
                                .map(Named::getName)
                                .toList()),
                        Stream.<ENamedElement>of(
                                        ModelPackage.Literals.MOVING_CASE,
                                        ModelPackage.Literals.INERTIA_LOAD,
                                        ModelPackage.Literals.AREA_LOAD__PER_DEPTH)
                                .filter(each -> each.getName().equals(cause))
                                .map(Labels::of)
                                .findFirst()
                                .orElse(Text.plain(cause)))));
        List<LoadPattern> patterns = model.getPatterns().stream()
                .filter(each -> !lost.containsKey(each))
                .toList();
        patterns.forEach(pattern -> new LoadExport(out, pattern).write());
        massSource();
        model.getCases().forEach(this::write);
        Set<LoadPattern> loaded = model.getCases().stream()
                .filter(StaticCase.class::isInstance)
                .flatMap(each -> ((StaticCase) each).getLoads().stream())
                .map(PatternTerm::getPattern)
                .collect(Collectors.toSet());
        Set<String> names = Stream.concat(model.getCases().stream(), model.getCombinations().stream())
                .map(Named::getName)
                .collect(Collectors.toSet());
        patterns.stream()
                .filter(pattern -> !loaded.contains(pattern) && !names.contains(pattern.getName()))
                .forEach(this::write);
        model.getCombinations().forEach(this::write);
        for (Spectrum spectrum : model.getSpectra()) {
            for (SpectrumPoint point : spectrum.getPoints()) {
                Export.Line row = out.row("FUNCTION - RESPONSE SPECTRUM - USER", "Name", spectrum)
                        .put("Period", point.getPeriod())
                        .put("Accel", point.getAcceleration());
                if (point == spectrum.getPoints().getFirst()) {
                    row.put("FuncDamp", spectrum.isSetDamping() ? spectrum.getDamping() : 0);
                }
            }
        }
    }

    private void massSource() {
        MassSource source = Objects.requireNonNullElseGet(model.getMassSource(), Ledger.FACTORY::createMassSource);
        Supplier<Export.Line> row = () -> out.row("MASS SOURCE").put("MassSource", "MSSSRC1");
        Export.Line first = row.get()
                .put("Elements", source.isOwn())
                .put("Masses", true)
                .put("Loads", !source.getLoads().isEmpty())
                .put("IsDefault", true);
        for (PatternTerm term : source.getLoads().stream()
                .filter(each -> !lost.containsKey(each.getPattern()))
                .toList()) {
            (term == source.getLoads().getFirst() ? first : row.get())
                    .put("LoadPat", out.name(term.getPattern()))
                    .put("Multiplier", term.getFactor());
        }
        if (!source.isVertical()) {
            out.note(text("export.vertical"));
        }
    }

    private String name(Loading loading) {
        return out.name("case", loading);
    }

    private Export.Line row(String table, Loading loading) {
        return out.row(table).put("Case", name(loading));
    }

    private void write(Loading loading) {
        if (lost.containsKey(loading) || !written.add(loading)) {
            return;
        }
        switch (loading) {
            case LoadPattern pattern -> {
                define(pattern, Optional.empty());
                load("CASE - STATIC 1 - LOAD ASSIGNMENTS", pattern, pattern, 1);
            }
            case StaticCase own -> {
                define(own, Optional.of(own.getTheory()).filter(_ -> own.isSetTheory()));
                own.getLoads()
                        .forEach(term ->
                                load("CASE - STATIC 1 - LOAD ASSIGNMENTS", own, term.getPattern(), term.getFactor()));
            }
            case ModalCase modal -> {
                row("LOAD CASE DEFINITIONS", modal)
                        .put("Type", "LinModal")
                        .put("InitialCond", modal.getStiffnessOf() == null ? "Zero" : name(modal.getStiffnessOf()));
                row("CASE - MODAL 1 - GENERAL", modal)
                        .put("ModeType", "Eigen")
                        .put("MaxNumModes", modal.getModes())
                        .put("MinNumModes", 1);
            }
            case BucklingCase buckling -> {
                row("LOAD CASE DEFINITIONS", buckling)
                        .put("Type", "LinBuckling")
                        .put("InitialCond", "Zero");
                row("CASE - BUCKLING 1 - GENERAL", buckling).put("NumBuckMode", buckling.getModes());
                buckling.getLoads()
                        .forEach(term -> load(
                                "CASE - BUCKLING 2 - LOAD ASSIGNMENTS", buckling, term.getPattern(), term.getFactor()));
            }
            case SpectrumCase shaking -> spectrum(shaking);
            default -> combination((Combination) loading);
        }
    }

    private void define(Loading loading, Optional<Theory> stated) {
        Theory theory = stated.orElse(model.isPDelta() ? Theory.PDELTA : Theory.NONLINEAR);
        boolean linear = theory == Theory.LINEAR || theory == Theory.NONLINEAR && !hasContacts;
        row("LOAD CASE DEFINITIONS", loading)
                .put("Type", linear ? "LinStatic" : "NonStatic")
                .put("InitialCond", "Zero");
        if (!linear) {
            row("CASE - STATIC 4 - NONLINEAR PARAMETERS", loading)
                    .put("GeoNonLin", theory == Theory.PDELTA ? "P-Delta" : "None");
            out.note(text("combination.solvedWhole"));
        }
    }

    private void load(String table, Loading loading, LoadPattern pattern, double factor) {
        row(table, loading)
                .put("LoadType", "Load pattern")
                .put("LoadName", out.name(pattern))
                .put("LoadSF", factor);
    }

    private void spectrum(SpectrumCase shaking) {
        row("LOAD CASE DEFINITIONS", shaking).put("Type", "LinRespSpec").put("ModalCase", name(shaking.getModal()));
        Export.Line row = row("CASE - RESPONSE SPECTRUM 1 - GENERAL", shaking)
                .put(
                        "ModalCombo",
                        List.of("CQC", "SRSS", "ABS", "10 Percent")
                                .get(shaking.getCombineModes().getValue()))
                .put("DirCombo", shaking.getCombineDirections().getLiteral())
                .put("DampingType", "Constant")
                .put("ConstDamp", shaking.getDamping())
                .put("EccenRatio", shaking.getEccentricity());
        if (shaking.getCombineDirections() == DirectionalCombination.ABS) {
            row.put("ABSSF", shaking.getOrthogonal());
        }
        shaking.getExcitations()
                .forEach(each -> row("CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS", shaking)
                        .put("LoadType", "Acceleration")
                        .put("LoadName", "U" + (each.getDirection().getValue() + 1))
                        .put("CoordSys", "GLOBAL")
                        .put("Function", out.name(each.getSpectrum()))
                        .put("Angle", each.getAngle(), ANGLE)
                        .put("TransAccSF", each.getScale() * Unit.GRAVITY, LENGTH));
    }

    private void combination(Combination combination) {
        combination.getTerms().forEach(term -> write(term.getLoading()));
        boolean strength =
                combination.getLimitState() == LimitState.STRENGTH || combination.getLimitState() == LimitState.EXTREME;
        for (Term term : combination.getTerms()) {
            Export.Line row = out.row("COMBINATION DEFINITIONS")
                    .put("ComboName", name(combination))
                    .put("CaseName", name(term.getLoading()))
                    .put("ScaleFactor", term.getFactor());
            if (term == combination.getTerms().getFirst()) {
                row.put("ComboType", combination instanceof Envelope ? "Envelope" : "Linear Add")
                        .put("AutoDesign", false)
                        .put(
                                "SteelDesign",
                                strength
                                        ? "Strength"
                                        : combination.getLimitState() == LimitState.SERVICE ? "Deflection" : "None")
                        .put("ConcDesign", strength ? "Strength" : "None");
            }
        }
        if (combination.isSetTheory()) {
            out.lose(ModelPackage.Literals.COMBINATION__THEORY, combination);
        }
    }
}
