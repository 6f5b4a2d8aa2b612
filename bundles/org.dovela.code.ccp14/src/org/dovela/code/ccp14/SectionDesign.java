package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static org.dovela.code.ccp14.Texts.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.mechanics.InteractionCurve;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;

/**
 * Every check of a beam or a pier.
 *
 * @param reduced the strength and extreme demands, with the earthquake divided by R
 * @param elastic the same with the earthquake whole. Only the flexure of a pier may yield
 */
record SectionDesign(
        Cage cage, Optional<Pier> pier, Optional<Hazard> hazard, List<Demand> reduced, List<Demand> elastic) {
    List<Rule> rules(List<Demand> service, boolean corbel) {
        if (elastic.isEmpty()) {
            throw new OutOfScopeException(text("scope.noForces"));
        }
        var flexure = new Flexure(cage, pier);
        var details = new Details(cage, hazard);
        List<Rule> rules = new ArrayList<>();
        if (cage.bars instanceof BeamBars beam) {
            rules.add(Demand.worst(Topics.FLEXURE, elastic, flexure::bending));
            rules.add(
                    elastic.stream().anyMatch(demand -> demand.forces().n() > 0.1 * cage.grade.fc() * cage.area)
                            ? Rule.notChecked(Topics.AXIAL_FLEXURE, text("scope.compressed"))
                            : flexure.interaction(elastic));
            rules.add(new Rule(Topics.SHRINKAGE, w -> details.shrinkage(beam, w)));
            if (corbel) {
                rules.add(Demand.worst(Topics.CORBEL, elastic, (demand, w) -> details.corbel(beam, demand, w)));
            }
        } else {
            rules.add(flexure.interaction(reduced));
            rules.add(new Rule(Topics.STEEL, w -> details.steel((ColumnBars) details.cage().bars, w)));
            rules.add(new Rule(Topics.CONFINEMENT, w -> details.confinement((ColumnBars) details.cage().bars, w)));
        }
        rules.add(Demand.worst(Topics.LEAST_FLEXURE, reduced, flexure::least));
        addShear(rules);
        rules.add(new Service(cage).cracking(service));
        boolean inSoil = pier.filter(Pier::inSoil).isPresent();
        rules.add(new Rule(Topics.GEOMETRY, w -> details.geometry(inSoil, w)));
        return rules;
    }

    private void addShear(List<Rule> rules) {
        boolean hinges =
                pier.isPresent() && hazard.filter(site -> site.zone() > 1).isPresent();
        Shear.Hinging hinging =
                hinges && pier.get().clear() > 0 ? hinging(pier.get().clear()) : Shear.Hinging.NONE;
        for (boolean major : cage.isRound() ? List.of(true) : List.of(true, false)) {
            var shear = new Shear(cage, major, hinges, hinging);
            rules.add(Demand.worst(major ? Topics.SHEAR : Topics.SIDE_SHEAR, elastic, shear::strength));
            List<Demand> twisted = elastic.stream().filter(shear::isTwisted).toList();
            rules.add(
                    twisted.isEmpty()
                            ? Demand.worst(Topics.NO_TORSION, elastic, shear::negligible)
                            : Demand.worst(Topics.TORSION, twisted, shear::torsion));
            if (major || pier.isPresent()) {
                rules.add(Demand.worst(Topics.STIRRUPS, elastic, shear::ties));
                // The interaction surface has already given a pier's bars their moment.
                List<Demand> pulling = pier.isEmpty()
                        ? elastic
                        : reduced.stream().filter(shear::isTwisted).toList();
                if (!pulling.isEmpty()) {
                    rules.add(Demand.worst(Topics.CHORD, pulling, shear::chord));
                }
            }
        }
    }

    private Shear.Hinging hinging(double height) {
        DoubleSummaryStatistics axial =
                elastic.stream().mapToDouble(demand -> demand.forces().n()).summaryStatistics();
        double moment = 1.3
                * DoubleStream.of(0, PI / 2)
                        .map(angle -> new InteractionCurve(cage.section, cage.grade.block(), angle)
                                .greatestMoment(axial.getMin(), axial.getMax()))
                        .max()
                        .orElseThrow();
        return new Shear.Hinging(moment, 2 * moment / height);
    }
}
