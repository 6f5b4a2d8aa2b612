package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dovela.model.Axis;
import org.dovela.model.BucklingCase;
import org.dovela.model.Combination;
import org.dovela.model.DirectionalCombination;
import org.dovela.model.Envelope;
import org.dovela.model.Excitation;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.ModalCombination;
import org.dovela.model.Nature;
import org.dovela.model.PatternTerm;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.StaticCase;
import org.dovela.model.Term;
import org.dovela.model.units.Unit;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Load cases and combinations. One that Dovela lacks keeps its name, and is not solved. */
final class Cases {
    private final Building in;
    private final Loads loads;
    private final Spectra spectra;
    private final Map<String, Loading> cases = new HashMap<>();
    private final Map<String, Combination> combinations = new HashMap<>();
    private Optional<StaticCase> preset = Optional.empty();

    Cases(Building in, Loads loads) {
        this.in = in;
        this.loads = loads;
        spectra = new Spectra(in);
    }

    void read() {
        pDelta();
        if (in.old) {
            readOld();
        }
        List<Entry> entries = in.script.take("LOADCASE");
        for (Entry entry : entries) {
            cases.computeIfAbsent(
                    entry.key(1),
                    _ -> add(
                            switch (entry.fields(1).choice("TYPE", "")) {
                                case "modaleigen", "modalritz" -> FACTORY.createModalCase();
                                case "responsespectrum" -> FACTORY.createSpectrumCase();
                                case "buckling" -> FACTORY.createBucklingCase();
                                default -> FACTORY.createStaticCase();
                            },
                            entry.word(0),
                            entry.line()));
        }
        entries.forEach(entry -> attempt(entry, this::read));
        cases.replaceAll(
                (_, loading) -> loading instanceof StaticCase own && own.getMissing() == null ? inSteps(own) : loading);
        combinations();
    }

    /** A case of a pattern with several directions is solved once for each, and a combination takes their envelope. */
    private Loading inSteps(StaticCase first) {
        List<PatternTerm> stepped = first.getLoads().stream()
                .filter(term -> !loads.furtherSteps(term.getPattern()).isEmpty())
                .toList();
        int line = in.line(first);
        if (stepped.size() > 1) {
            in.leaveOut(
                    first,
                    Building.lacking(
                            line, "LOADPAT " + stepped.getLast().getPattern().getName()));
        }
        if (stepped.size() != 1) {
            return first;
        }
        Envelope envelope = in.add(in.model.getCombinations(), FACTORY.createEnvelope(), line);
        envelope.setName(first.getName());
        envelope.setLimitState(LimitState.NONE);
        List<StaticCase> steps = new ArrayList<>(List.of(first));
        for (LoadPattern pattern : loads.furtherSteps(stepped.getFirst().getPattern())) {
            steps.add(add(EcoreUtil.copy(first), "", line));
            steps.getLast()
                    .getLoads()
                    .get(first.getLoads().indexOf(stepped.getFirst()))
                    .setPattern(pattern);
        }
        for (StaticCase step : steps) {
            in.add(envelope.getTerms(), FACTORY.createTerm(), line).setLoading(step);
            step.setName(envelope.getName() + " " + envelope.getTerms().size() + "/" + steps.size());
        }
        return envelope;
    }

    private <T extends LoadCase> T add(T loadCase, String name, int line) {
        in.add(in.model.getCases(), loadCase, line).setName(name);
        return loadCase;
    }

    private void attempt(Entry entry, BiConsumer<Loading, Fields> reader) {
        Loading loading = Building.find(
                entry.keyword().equals("COMBO") ? combinations : cases, entry.keyword(), entry.line(), entry.word(0));
        if (loading.getMissing() == null || loading instanceof Combination) {
            in.attempt(loading, () -> reader.accept(loading, entry.fields(1)));
        }
    }

    /** ETABS gives every case the stiffness under one set of loads. Here the modes have it, and each combination its own. */
    private void pDelta() {
        List<Fields> lines =
                in.script.take("PDELTA").stream().map(entry -> entry.fields(0)).toList();
        lines.stream()
                .filter(line -> !line.choice("METHOD", "none").equals("none"))
                .findFirst()
                .ifPresent(method -> {
                    StaticCase gravity = add(FACTORY.createStaticCase(), "~P-Delta", method.line());
                    if (method.choice("METHOD", "").equals("iterative")) {
                        lines.stream()
                                .filter(line -> line.has("LOAD"))
                                .forEach(line -> in.addTerm(
                                        gravity.getLoads(),
                                        loads.pattern(line.line(), line.word("LOAD")),
                                        line.quantity("FACTOR", NUMBER),
                                        line.line()));
                    } else {
                        in.model.getPatterns().stream()
                                .filter(pattern -> pattern.getNature() == Nature.DEAD)
                                .forEach(pattern -> in.addTerm(gravity.getLoads(), pattern, 1, method.line()));
                    }
                    in.model.setPDelta(true);
                    in.approximate(method.line(), text("case.pDelta"));
                    preset = Optional.of(gravity);
                });
    }

    private void read(Loading loading, Fields fields) {
        String type = fields.require("TYPE", "", "|linearstatic|modal(eigen|ritz)|responsespectrum|buckling");
        boolean usesPreset = fields.require("INITCOND", "", "|preset|none|zero").equals("preset");
        switch (loading) {
            case ModalCase modal -> {
                preset.filter(_ -> usesPreset).ifPresent(modal::setStiffnessOf);
                modal.setModes((int) fields.number("MAXMODES", modal.getModes()));
                if (type.equals("modalritz")) {
                    in.approximate(fields.line(), text("case.ritz", modal.getName()));
                }
                fields.done("MINMODES|EIGEN(TOL|CUTOFF)|ALLOWAUTO.*|ACCEL|LINK|LOADPAT|RITZ.*|MAXCYCLES|TARGET.*");
            }
            case SpectrumCase shaking -> spectrum(shaking, fields);
            default -> {
                if (fields.has("LOADPAT")) {
                    in.addTerm(
                            loading instanceof BucklingCase buckling
                                    ? buckling.getLoads()
                                    : ((StaticCase) loading).getLoads(),
                            loads.pattern(fields.line(), fields.word("LOADPAT")),
                            fields.number("SF", 1),
                            fields.line());
                }
                fields.done(loading instanceof BucklingCase ? ".*MODES|.*TOL" : "");
            }
        }
    }

    private void spectrum(SpectrumCase shaking, Fields fields) {
        if (fields.has("MODALCASE")) {
            if (!(Building.find(cases, "LOADCASE", fields.line(), fields.word("MODALCASE"))
                    instanceof ModalCase modal)) {
                throw fields.unsupported("MODALCASE");
            }
            shaking.setModal(modal);
        }
        if (fields.has("ACCEL")) {
            excite(shaking, fields.require("ACCEL", "", "u[123]").charAt(1) - '1', fields, "");
        }
        fields.require("MODALDAMPTYPE", "constant", "constant");
        fields.find("CONSTDAMP|DAMP").ifPresent(key -> shaking.setDamping(fields.number(key, 0)));
        fields.find("ECCENRATIO(TYPICAL)?|ECC").ifPresent(key -> shaking.setEccentricity(fields.number(key, 0)));
        fields.find("MOD(E|AL)COMBO?")
                .ifPresent(key ->
                        shaking.setCombineModes(ModalCombination.get(fields.require(key, "", "cqc|srss|abs(olute)?")
                                .toUpperCase(Locale.ROOT)
                                .replace("OLUTE", ""))));
        fields.find("DIRCOMBO?")
                .ifPresent(key -> shaking.setCombineDirections(
                        fields.require(key, "", "srss|abs(olute)?").equals("srss")
                                ? DirectionalCombination.SRSS
                                : DirectionalCombination.ABS));
        fields.find("ABSSF|ABSSCALE.*").ifPresent(key -> shaking.setOrthogonal(fields.number(key, 1)));
        fields.done("");
    }

    /** ETABS scales a function to an acceleration, and Dovela to parts of gravity. */
    private void excite(SpectrumCase shaking, int axis, Fields fields, String suffix) {
        Spectrum spectrum = spectra.get(fields.line(), fields.word("FUNC" + suffix));
        Excitation excitation = in.add(shaking.getExcitations(), FACTORY.createExcitation(), fields.line());
        excitation.setDirection(Axis.get(axis));
        excitation.setSpectrum(spectrum);
        excitation.setScale(fields.quantity("SF" + suffix, LENGTH) / Unit.GRAVITY);
        fields.find("ANG(LE)?").ifPresent(key -> excitation.setAngle(fields.quantity(key, ANGLE)));
    }

    /** In version 9 each pattern is a case, and there is one set of modes. */
    private void readOld() {
        in.model.getPatterns().forEach(pattern -> cases.put(Entry.keyOf(pattern.getName()), pattern));
        Optional<ModalCase> modes = in.script.objects("DYNAMICS", 0).values().stream()
                .findFirst()
                .map(fields -> {
                    ModalCase modal = add(FACTORY.createModalCase(), "Modal", fields.line());
                    modal.setModes((int) fields.number("MODES", 12));
                    preset.ifPresent(modal::setStiffnessOf);
                    return modal;
                });
        in.script.objects("RSCASE", 1).forEach((key, fields) -> {
            SpectrumCase shaking = add(FACTORY.createSpectrumCase(), fields.name(), fields.line());
            cases.put(key, shaking);
            modes.ifPresent(shaking::setModal);
            attempt(fields.first, (_, _) -> {
                IntStream.range(0, 3)
                        .filter(axis -> fields.has("FUNC" + (axis + 1)))
                        .forEach(axis -> excite(shaking, axis, fields, String.valueOf(axis + 1)));
                spectrum(shaking, fields);
            });
        });
        for (String keyword : List.of("THCASE", "NLCASE", "PUSHCASE")) {
            in.script
                    .take(keyword)
                    .forEach(entry -> cases.computeIfAbsent(entry.key(1), _ -> {
                        StaticCase stub = add(FACTORY.createStaticCase(), entry.word(0), entry.line());
                        in.leaveOut(stub, Building.lacking(entry.line(), keyword));
                        return stub;
                    }));
        }
    }

    private void combinations() {
        List<Entry> entries = in.script.take("COMBO");
        for (Entry entry : entries) {
            combinations.computeIfAbsent(entry.key(1), _ -> {
                Combination made = entry.fields(1).choice("TYPE", "").startsWith("enve")
                        ? FACTORY.createEnvelope()
                        : FACTORY.createLinearCombination();
                in.add(in.model.getCombinations(), made, entry.line()).setName(entry.word(0));
                return made;
            });
        }
        entries.forEach(entry -> attempt(entry, (loading, fields) -> combine((Combination) loading, fields)));
    }

    /** Version 9 lists every design on one line, and names those for deflection as such. */
    private boolean isForStrength(Fields fields) {
        List<String> words = fields.first.words();
        return in.old
                ? IntStream.range(1, words.size())
                        .anyMatch(k -> words.get(k - 1).equalsIgnoreCase("DESIGN")
                                && !words.get(k).matches("(?i).*DEFL.*"))
                : fields.choice("COMBOTYPE", "strength").equals("strength");
    }

    private void combine(Combination combination, Fields fields) {
        fields.find("LOADCASE|LOADCOMBO|LOAD|SPEC|COMBO|HIST|NLCASE").ifPresent(key -> {
            Term term = in.add(combination.getTerms(), FACTORY.createTerm(), fields.line());
            term.setLoading(
                    Building.find(key.endsWith("COMBO") ? combinations : cases, key, fields.line(), fields.word(key)));
            term.setFactor(fields.number("SF", 1));
            if (term.getLoading() instanceof ModalCase || term.getLoading() instanceof BucklingCase) {
                throw fields.unsupported(key);
            }
        });
        if (!fields.choice("DESIGN", "").isEmpty() && combination.getLimitState() != LimitState.STRENGTH) {
            combination.setLimitState(isForStrength(fields) ? LimitState.STRENGTH : LimitState.SERVICE);
        }
        fields.require("TYPE", "add", "(linear)?add|enve(lope)?");
        fields.done("COMBOTYPE|AUTO.*");
    }
}
