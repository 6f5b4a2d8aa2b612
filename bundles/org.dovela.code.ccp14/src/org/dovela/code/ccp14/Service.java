package org.dovela.code.ccp14;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.design.Forces;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.ColumnBars;

/** The stresses in the bars of a cracked section: crack control and fatigue. */
record Service(Cage cage) {
    /** So many demands of each sign, ranked by an estimate, are solved exactly. */
    private static final int SOLVED = 24;

    /** The least and the greatest tension of one bar. */
    private record Range(Demand at, double least, double greatest) {}

    private double[] tensions(double n, double m2, double m3) {
        return cage.section.barTensions(cage.grade.modularRatio(), n, m2, m3);
    }

    private double estimate(Demand demand) {
        Forces f = demand.forces();
        double major = abs(f.m3()) / cage.size(true);
        double minor = abs(f.m2()) / cage.size(false);
        return (cage.isRound() ? hypot(major, minor) : major + minor) / 0.8 - f.n() / 2;
    }

    Rule cracking(List<Demand> service) {
        if (service.isEmpty()) {
            return Rule.notChecked(Topics.CRACKING, text("scope.noService"));
        }
        List<Demand> ranked = service.stream()
                .sorted(Comparator.comparingDouble(this::estimate).reversed())
                .toList();
        return Demand.worst(
                Topics.CRACKING,
                Stream.of(true, false)
                        .flatMap(hogs -> ranked.stream()
                                .filter(demand -> demand.forces().m3() < 0 == hogs)
                                .limit(SOLVED))
                        .toList(),
                this::cracking);
    }

    private Outcome.Rated cracking(Demand demand, Working w) {
        Forces f = demand.forces();
        w.given("N", f.n(), FORCE);
        w.given("M3", f.m3(), MOMENT);
        w.given("M2", f.m2(), MOMENT);
        cage.grade.know(w);
        w.step("Ec", "4800*√f'c", cage.grade.modulus(), STRESS, "5.4.2.4");
        w.note(text("cracking.cracked"));
        double stress = w.step(
                "fss",
                "",
                max(0, DoubleStream.of(tensions(f.n(), f.m2(), f.m3())).max().orElseThrow()),
                STRESS,
                "5.7.1");
        double allowed = cage.bars instanceof ColumnBars column
                ? cage.grade.crackingStress(
                        cage.pitches(column).getMax(),
                        cage.toBar(column.getBars().getBar()),
                        min(cage.size(true), cage.size(false)),
                        w)
                : cage.grade.crackingStress(
                        cage.face(f.m3()).pitch(),
                        BarLayout.edge(cage.bars) + cage.face(f.m3()).largest() / 2,
                        cage.size(true),
                        w);
        return demand.rated("5.7.3.4", stress, allowed, STRESS);
    }

    /** @param permanent one demand at each station that the traffic has any */
    Rule fatigue(List<Demand> permanent, List<Demand> traffic) {
        if (traffic.isEmpty()) {
            return Rule.notChecked(Topics.FATIGUE, text("scope.noFatigue"));
        }
        Map<OptionalDouble, List<Demand>> byStation = traffic.stream().collect(Collectors.groupingBy(Demand::station));
        List<Range> ranges = new ArrayList<>();
        for (Demand steady : permanent) {
            Forces p = steady.forces();
            List<Demand> own = byStation.getOrDefault(steady.station(), List.of());
            List<double[]> states = Stream.concat(
                            Stream.of(tensions(p.n(), p.m2(), p.m3())),
                            own.stream()
                                    .map(Demand::forces)
                                    .distinct()
                                    .map(f -> tensions(p.n() + f.n(), p.m2() + f.m2(), p.m3() + f.m3())))
                    .toList();
            Demand heaviest = own.stream()
                    .max(Comparator.comparingDouble(each -> abs(estimate(each))))
                    .orElse(steady);
            for (int bar = 0; bar < states.getFirst().length; bar++) {
                int index = bar;
                DoubleSummaryStatistics range =
                        states.stream().mapToDouble(state -> state[index]).summaryStatistics();
                ranges.add(new Range(heaviest, range.getMin(), range.getMax()));
            }
        }
        return Demand.worst(
                Topics.FATIGUE,
                ranges,
                (range, w) -> range.at.placed(
                        Grade.fatigue(range.at.forces().combination(), range.least, range.greatest, w)));
    }
}
