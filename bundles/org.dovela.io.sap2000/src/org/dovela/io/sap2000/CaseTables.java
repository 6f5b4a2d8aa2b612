package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.List;
import org.dovela.model.Combination;
import org.dovela.model.Envelope;
import org.dovela.model.LimitState;
import org.dovela.model.Loading;
import org.dovela.model.PatternTerm;
import org.dovela.model.StaticCase;
import org.dovela.model.query.Combinations;

/** Load cases and combinations. */
final class CaseTables {
    private final Import in;
    private final Names<Loading> loadings = new Names<>();
    private final List<Row> terms = new ArrayList<>();

    CaseTables(Import in) {
        this.in = in;
    }

    void read() {
        in.tables.read(
                "LOAD CASE DEFINITIONS",
                "DesTypeOpt DesignType DesActOpt DesignAct AutoType RunCase CaseStatus",
                this::loadCase);
        in.tables.read("CASE - STATIC 1 - LOAD ASSIGNMENTS", "", this::caseLoad);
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
            Combinations.add((Combination) loadings.get(row, "ComboName"), row.number("ScaleFactor"), term);
        }
        List<Combination> all = in.model.getCombinations();
        if (all.stream().anyMatch(combination -> combination.getLimitState() == LimitState.STRENGTH)) {
            all.stream()
                    .filter(combination -> combination.getLimitState() == LimitState.UNSTATED)
                    .forEach(combination -> combination.setLimitState(LimitState.NONE));
        }
    }

    private void loadCase(Row row) {
        if (row.key("Type", "").equals("linmodal")) {
            in.warn(row.warning(text("case.modal", row.word("Case"))));
            loadings.refuse(row, "Case", row.unsupported("Type"));
            row.ignoreRest();
            return;
        }
        row.require("Type", "linstatic");
        row.require("InitialCond", "zero");
        StaticCase loadCase = Import.FACTORY.createStaticCase();
        loadCase.setName(row.word("Case"));
        loadings.define(row, "Case", in.add(in.model.getCases(), loadCase, row));
    }

    private void caseLoad(Row row) {
        row.require("LoadType", "loadpattern");
        PatternTerm term = Import.FACTORY.createPatternTerm();
        term.setPattern(in.patterns.get(row, "LoadName"));
        term.setFactor(row.number("LoadSF"));
        in.add(((StaticCase) loadings.get(row, "Case")).getLoads(), term, row);
    }

    private void combination(Row row) {
        Loading known = loadings.find(row, "ComboName").orElse(null);
        if (!(known instanceof Combination)) {
            row.require("ComboType", "linearadd", "envelope");
            Combination combination = row.key("ComboType", "linearadd").equals("envelope")
                    ? Import.FACTORY.createEnvelope()
                    : Import.FACTORY.createLinearCombination();
            combination.setName(row.word("ComboName"));
            combination.setLimitState(limitState(row));
            loadings.define(row, "ComboName", in.add(in.model.getCombinations(), combination, row));
        } else {
            row.require("ComboType", known instanceof Envelope ? "envelope" : "linearadd");
        }
        terms.add(row);
    }

    private static LimitState limitState(Row row) {
        String uses = row.key("SteelDesign", "") + " " + row.key("ConcDesign", "");
        if (uses.contains("strength") || uses.contains("yes")) {
            return LimitState.STRENGTH;
        }
        return uses.contains("deflection") ? LimitState.SERVICE : LimitState.UNSTATED;
    }
}
