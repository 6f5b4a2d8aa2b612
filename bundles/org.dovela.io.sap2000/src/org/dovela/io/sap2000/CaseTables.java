package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dovela.model.BucklingCase;
import org.dovela.model.Combination;
import org.dovela.model.Envelope;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.PatternTerm;
import org.dovela.model.SpectrumCase;
import org.dovela.model.StaticCase;
import org.dovela.model.Theory;
import org.dovela.model.derived.Grounding;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.query.Combinations;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Load cases and combinations. */
final class CaseTables {
    private final Import in;
    private final Names<Loading> loadings;
    /** The row of each case that has not yet been linked to the cases that it builds on. */
    private final Map<LoadCase, Row> definitions = new LinkedHashMap<>();

    private final List<Row> terms = new ArrayList<>();

    private final boolean hasContacts;

    CaseTables(Import in) {
        this.in = in;
        loadings = in.loadings;
        hasContacts = Grounding.hasContacts(in.model);
    }

    void read() {
        in.tables.read(
                "LOAD CASE DEFINITIONS",
                "DesTypeOpt DesignType DesActOpt DesignAct AutoType RunCase CaseStatus InitialCond ModalCase",
                this::loadCase);
        in.tables.read(
                "CASE - STATIC 1 - LOAD ASSIGNMENTS",
                "",
                row -> addLoad(named(row, "Case", StaticCase.class).getLoads(), row));
        in.tables.read(
                "CASE - STATIC 2 - NONLINEAR LOAD APPLICATION",
                "Case MonitorDOF MonitorJt",
                row -> row.require("LoadApp", "fullload"));
        in.tables.read("CASE - STATIC 4 - NONLINEAR PARAMETERS", "", row -> {
            row.require("GeoNonLin", "none", "p-delta");
            named(row, "Case", StaticCase.class)
                    .setTheory(row.key("GeoNonLin", "none").equals("none") ? Theory.NONLINEAR : Theory.PDELTA);
            // The rest steers SAP2000's own iteration.
            row.ignoreRest();
        });
        in.tables.read("CASE - MODAL 1 - GENERAL", "MinNumModes EigenTol AutoShift", row -> {
            named(row, "Case", ModalCase.class).setModes((int) row.number("MaxNumModes"));
            if (!row.key("ModeType", "eigen").equals("eigen")) {
                in.warn(row.warning(text("case.ritz", row.word("Case"))));
            }
        });
        in.tables.read(
                "CASE - BUCKLING 1 - GENERAL",
                "EigenTol",
                row -> named(row, "Case", BucklingCase.class).setModes((int) row.number("NumBuckMode")));
        in.tables.read(
                "CASE - BUCKLING 2 - LOAD ASSIGNMENTS",
                "",
                row -> addLoad(named(row, "Case", BucklingCase.class).getLoads(), row));
        new SpectrumTables(in, row -> named(row, "Case", SpectrumCase.class)).read();
        List.copyOf(definitions.keySet()).forEach(this::linkToEarlier);
        in.tables.read(
                "COMBINATION DEFINITIONS",
                "ComboType AutoDesign CaseType CaseName ScaleFactor SteelDesign ConcDesign AlumDesign ColdDesign TimberDesign",
                this::combination);
        // A combination may name one that is defined further down.
        for (Row row : terms) {
            Loading term = loadings.find(row, "CaseName").isEmpty()
                            && in.patterns.find(row, "CaseName").isPresent()
                    ? in.patterns.get(row, "CaseName")
                    : loadings.get(row, "CaseName");
            if (term instanceof ModalCase || term instanceof BucklingCase) {
                in.leaveOut(loadings.get(row, "ComboName"), row.unsupported("CaseName"));
            }
            if (term instanceof StaticCase own && own.isSetTheory()) {
                in.warnOnce(row, "combination.solvedWhole", "");
            }
            Combinations.add((Combination) loadings.get(row, "ComboName"), row.number("ScaleFactor"), term);
        }
    }

    private void loadCase(Row row) {
        LoadCase loadCase = switch (row.key("Type", "linstatic")) {
            case "linstatic", "nonstatic" -> Import.FACTORY.createStaticCase();
            case "linmodal" -> Import.FACTORY.createModalCase();
            case "linrespspec" -> Import.FACTORY.createSpectrumCase();
            case "linbuckling" -> Import.FACTORY.createBucklingCase();
            default -> Import.FACTORY.createStaticCase();
        };
        // In a linear case of SAP2000's, everything acts both ways.
        if (loadCase instanceof StaticCase own && (isNonlinear(row) || hasContacts)) {
            own.setTheory(isNonlinear(row) ? Theory.NONLINEAR : Theory.LINEAR);
        }
        loadCase.setName(row.word("Case"));
        loadings.define(row, "Case", in.add(in.model.getCases(), loadCase, row));
        row.require("Type", "linstatic", "nonstatic", "linmodal", "linrespspec", "linbuckling");
        definitions.put(loadCase, row);
    }

    private static boolean isNonlinear(Row definition) {
        return definition.key("Type", "").equals("nonstatic");
    }

    private <T extends LoadCase> T named(Row row, String field, Class<T> kind) {
        Loading loading = loadings.get(row, field);
        if (!kind.isInstance(loading)) {
            throw new Refusal(
                    row.line(),
                    text("case.wrongKind", loading.getName()),
                    Objects.requireNonNullElse(loading.getMissing(), ""));
        }
        return kind.cast(loading);
    }

    private void addLoad(EList<PatternTerm> loads, Row row) {
        row.require("LoadType", "loadpattern");
        in.add(loads, in.term(row, "LoadName", "LoadSF"), row);
    }

    /** The structure is elastic, so a case that goes on from another is the sum of their loads. */
    private void linkToEarlier(LoadCase loadCase) {
        Row row = definitions.remove(loadCase);
        if (row == null) {
            return;
        }
        for (String field : List.of("ModalCase", "InitialCond")) {
            if (row.has(field)
                    && loadings.find(row, field)
                            .filter(earlier -> earlier.getMissing() != null)
                            .isPresent()) {
                in.leaveOut(loadCase, row.unsupported(field));
                return;
            }
        }
        if (loadCase instanceof SpectrumCase shaking) {
            shaking.setModal(named(row, "ModalCase", ModalCase.class));
        }
        if (row.key("InitialCond", "zero").equals("zero")) {
            return;
        }
        if (loadCase instanceof ModalCase modal) {
            modal.setStiffnessOf(named(row, "InitialCond", StaticCase.class));
        } else if (loadCase instanceof StaticCase own && isNonlinear(row)) {
            StaticCase earlier = named(row, "InitialCond", StaticCase.class);
            linkToEarlier(earlier);
            own.getLoads().addAll(0, EcoreUtil.copyAll(earlier.getLoads()));
        } else {
            in.leaveOut(loadCase, row.unsupported("InitialCond"));
        }
    }

    private void combination(Row row) {
        Loading known = loadings.find(row, "ComboName").orElse(null);
        if (!(known instanceof Combination)) {

            Combination combination = row.key("ComboType", "linearadd").equals("envelope")
                    ? Import.FACTORY.createEnvelope()
                    : Import.FACTORY.createLinearCombination();
            combination.setName(row.word("ComboName"));
            combination.setLimitState(limitState(row));
            loadings.define(row, "ComboName", in.add(in.model.getCombinations(), combination, row));
        }
        terms.add(row);
        row.require("ComboType", loadings.get(row, "ComboName") instanceof Envelope ? "envelope" : "linearadd");
    }

    private static LimitState limitState(Row row) {
        String uses = row.key("SteelDesign", "") + " " + row.key("ConcDesign", "");
        if (uses.contains("strength") || uses.contains("yes")) {
            return LimitState.STRENGTH;
        }
        return uses.contains("deflection") ? LimitState.SERVICE : LimitState.UNSTATED;
    }
}
