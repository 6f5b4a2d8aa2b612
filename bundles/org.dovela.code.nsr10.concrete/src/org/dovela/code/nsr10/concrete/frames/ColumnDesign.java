package org.dovela.code.nsr10.concrete.frames;

import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.Forces;
import org.dovela.design.record.Rule;
import org.dovela.model.ColumnBars;
import org.dovela.model.Material;
import org.dovela.model.sections.Shape;

/**
 * A column with all that acts on it, and no bars yet.
 *
 * @param level empty where there is an earthquake and the model does not say how it is dissipated
 */
public record ColumnDesign(
        Material material,
        Shape shape,
        List<ColumnSpan> spans,
        Optional<Dissipation> level,
        ColumnSection.Drawn drawn) {
    ColumnSection section(ColumnBars bars) {
        return drawn.of(material, shape, bars);
    }

    public List<ColumnStrength> strengths(ColumnBars bars) {
        ColumnSection section = section(bars);
        return spans.stream()
                .map(span -> new ColumnStrength(section, span, level.orElse(Dissipation.DMI)))
                .toList();
    }

    /** The rules that the ties decide. */
    static List<Rule> transverse(ColumnStrength column, List<Forces> demands) {
        var details = new ColumnDetails(column);
        List<Rule> rules = new ArrayList<>(column.transverse(demands));
        rules.add(new Rule(Topics.TIES, w -> details.ties(demands, w)));
        if (details.isConfined()) {
            rules.add(new Rule(Topics.CONFINEMENT, details::confinement));
        }
        return rules;
    }

    /** Every rule but those of its joints, once for each span. */
    public List<Rule> rules(ColumnBars bars) {
        List<Rule> rules = new ArrayList<>();
        for (ColumnStrength column : strengths(bars)) {
            var details = new ColumnDetails(column);
            rules.addAll(List.of(column.interaction(), column.slenderness()));
            rules.addAll(transverse(
                    column,
                    column.span().demands().stream()
                            .map(ColumnSpan.Demand::forces)
                            .toList()));
            rules.addAll(List.of(
                    column.torsion(),
                    new Rule(Topics.STEEL, details::steel),
                    new Rule(Topics.GEOMETRY, details::geometry)));
            if (column.span().seismic() && level.isEmpty()) {
                rules.add(Rule.notChecked(Topics.DISSIPATION, text("scope.noDissipation")));
            }
        }
        return rules;
    }
}
