package org.dovela.code.nsr10.concrete.frames;

import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.record.Rule;
import org.dovela.model.BeamBars;
import org.dovela.model.Material;
import org.dovela.model.sections.Shape;

/**
 * A beam or a joist with all that acts on it, and no bars yet.
 *
 * @param level empty where there is an earthquake and the model does not say how it is dissipated
 */
public record BeamDesign(
        Material material,
        Shape.Rectangle web,
        List<BeamSpan> spans,
        Optional<Dissipation> level,
        Deflection.Criteria criteria,
        boolean joist) {
    BeamSection section(BeamBars bars) {
        return new BeamSection(material, web, bars, joist);
    }

    List<BeamStrength> strengths(BeamSection section) {
        return spans.stream()
                .map(span -> new BeamStrength(section, span, level.orElse(Dissipation.DMI)))
                .toList();
    }

    /** The rules that the longitudinal bars decide. */
    static List<Rule> longitudinal(BeamStrength beam) {
        var details = new BeamDetails(beam);
        return Stream.concat(
                        beam.longitudinal().stream(),
                        Stream.of(
                                new Rule(Topics.STEEL, details::steel),
                                new Rule(Topics.DEVELOPMENT, details::development)))
                .toList();
    }

    /** The rules that the stirrups decide. */
    static List<Rule> transverse(BeamStrength beam) {
        return Stream.concat(
                        beam.transverse().stream(), Stream.of(new Rule(Topics.TIES, new BeamDetails(beam)::stirrups)))
                .toList();
    }

    /** Every rule, once for each span. */
    public List<Rule> rules(BeamBars bars) {
        BeamSection section = section(bars);
        List<Rule> rules = new ArrayList<>();
        for (BeamStrength beam : strengths(section)) {
            BeamSpan span = beam.span();
            rules.addAll(longitudinal(beam));
            rules.addAll(transverse(beam));
            rules.add(new Rule(Topics.GEOMETRY, new BeamDetails(beam)::geometry));
            boolean cantilever = span.ends() == Continuity.CANTILEVER;
            BeamSection.Face tension = cantilever ? section.top : section.bottom;
            double compressed =
                    (cantilever ? section.bottom : section.top).simple().steel()
                            / (section.width * tension.simple().d());
            rules.add(new Rule(
                    Topics.DEFLECTION,
                    w -> new Deflection(
                                    section.grade,
                                    tension.whole(),
                                    compressed,
                                    span.length(),
                                    span.ends(),
                                    false,
                                    criteria)
                            .check(span.service(), w)));
            if (span.clear() <= (cantilever ? 1 : 4) * section.depth) {
                rules.add(Rule.notChecked(Topics.DEEP, text("beam.deep")));
            }
            if (isCompressed(span)) {
                rules.add(Rule.notChecked(Topics.SLENDERNESS, text("beam.compressed")));
            }
            if (span.seismic() && level.isEmpty()) {
                rules.add(Rule.notChecked(Topics.DISSIPATION, text("scope.noDissipation")));
            }
        }
        return rules;
    }

    /** Whether it is past the axial force of a flexural member (C.10.3.5). */
    boolean isCompressed(BeamSpan span) {
        return span.greatest(Stretch.Effect.COMPRESSION) > 0.1 * Grade.strength(material) * web.width() * web.depth();
    }
}
