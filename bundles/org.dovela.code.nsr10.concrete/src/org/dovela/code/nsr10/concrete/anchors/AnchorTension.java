package org.dovela.code.nsr10.concrete.anchors;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Polygon;

/**
 * The modes of failure in tension (C-D.5).
 *
 * @param seismic the 0.75 of C-D.3.3.3, or 1
 */
record AnchorTension(Anchors anchors, Pedestal block, AnchorForces forces, double seismic) {
    Load steel(Working w) {
        return new Load(
                w.given("Nua", forces.greatest(), FORCE),
                w.step("φNsa", "0.75*Ase*futa", 0.75 * anchors.strength(w), FORCE, "C-D.5.1.2"));
    }

    Load breakout(Working w) {
        List<Polygon.Point> pulled = forces.pulled(anchors);
        double total = w.given("Nua", DoubleStream.of(forces.tensions()).sum(), FORCE);
        double plain = w.step(
                "φNcbg",
                "ks*φ*Ncbg",
                w.know("ks", seismic, NUMBER)
                        * block.phi(w)
                        * cone(pulled, eccentricity(pulled, 2, total), eccentricity(pulled, 3, total), w),
                FORCE,
                "C-D.4.4");
        return new Load(
                total,
                block.tensionBars() == 0
                        ? plain
                        : w.step(
                                "φNn",
                                "max(φNcbg, 0.75*Asfy)",
                                max(plain, 0.75 * w.know("Asfy", block.tensionBars(), FORCE)),
                                FORCE,
                                "C-D.5.2.9"));
    }

    private double eccentricity(List<Polygon.Point> pulled, int axis, double total) {
        return total == 0
                ? 0
                : abs(pulled.stream()
                                        .mapToDouble(place -> forces.on(anchors, place) * Anchors.along(axis, place))
                                        .sum()
                                / total
                        - Anchors.spread(axis, pulled).getAverage());
    }

    /** Ncbg. */
    double cone(List<Polygon.Point> group, double e2, double e3, Working w) {
        if (anchors.d() > 0.0509) {
            throw new OutOfScopeException(text("anchor.large"));
        }
        // C-D.4.2.2 goes no deeper than 635 mm.
        double whole = min(anchors.hef(), 0.635);
        double[] near = block.toEdges(group).filter(edge -> edge < 1.5 * whole).toArray();
        double spacing = IntStream.of(2, 3)
                .mapToDouble(axis -> Anchors.spread(axis, group).getMax()
                        - Anchors.spread(axis, group).getMin())
                .max()
                .orElseThrow();
        double hef = w.step(
                "hef",
                "",
                near.length < 3
                        ? whole
                        : min(whole, max(DoubleStream.of(near).max().orElseThrow() / 1.5, spacing / 3)),
                SECTION_LENGTH,
                near.length < 3 ? "" : "C-D.5.2.3");
        double basic = w.step(
                "Nb",
                "10*√f'c*hef^1.5*sqrt(1 mm)",
                10 * block.root(w) * pow(hef, 1.5) * sqrt(1e-3),
                FORCE,
                "C-D.5.2.2");
        double area = w.given("ANc", block.covered(group, 1.5 * hef), AREA);
        double eccentric = w.step(
                "ψec",
                "1/((1 + 2*e2/(3*hef))*(1 + 2*e3/(3*hef)))",
                1
                        / ((1 + 2 * w.know("e2", e2, SECTION_LENGTH) / (3 * hef))
                                * (1 + 2 * w.know("e3", e3, SECTION_LENGTH) / (3 * hef))),
                NUMBER,
                "C-D.5.2.4");
        double edge = w.step(
                "ψed",
                "min(1, 0.7 + 0.3*camin/(1.5*hef))",
                min(1, 0.7 + 0.2 * w.know("camin", block.toEdges(group).min().orElseThrow(), SECTION_LENGTH) / hef),
                NUMBER,
                "C-D.5.2.5");
        return w.step(
                "Ncbg",
                "ANc/(9*hef^2)*ψec*ψed*ψc*Nb",
                area / (9 * hef * hef) * eccentric * edge * w.know("ψc", block.cracked() ? 1 : 1.25, NUMBER) * basic,
                FORCE,
                "C-D.5.2.1");
    }

    Load pullout(Working w) {
        double bearing = 8 * w.know("Abrg", anchors.head(), AREA) * w.know("f'c", min(block.strength(), 70e6), STRESS);
        return new Load(
                w.given("Nua", forces.greatest(), FORCE),
                w.step(
                        "φNpn",
                        "ks*0.7*ψc*8*Abrg*f'c",
                        w.know("ks", seismic, NUMBER) * 0.7 * w.know("ψc", block.cracked() ? 1 : 1.4, NUMBER) * bearing,
                        FORCE,
                        "C-D.5.3"));
    }

    /** At each edge, for each anchor and for each row of them. */
    Load blowout(Working w) {
        List<Polygon.Point> pulled = forces.pulled(anchors);
        List<Function<Working, Load>> ways = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            int axis = 2 + k / 2;
            int side = 1 - 2 * (k % 2);
            for (Polygon.Point place : pulled) {
                List<Polygon.Point> row = pulled.stream()
                        .filter(other -> abs(Anchors.along(axis, other) - Anchors.along(axis, place)) < 1e-4)
                        .toList();
                ways.add(own -> blowout(List.of(place), axis, side, own));
                if (row.size() > 1 && row.getFirst() == place) {
                    ways.add(own -> blowout(row, axis, side, own));
                }
            }
        }
        return Load.worstOf(ways, w);
    }

    private Load blowout(List<Polygon.Point> row, int axis, int side, Working w) {
        double edge = w.given("ca1", block.toEdge(row, axis, side), SECTION_LENGTH);
        double one = w.step(
                "Nsb",
                "13*ca1*sqrt(Abrg)*√f'c",
                13 * edge * sqrt(w.know("Abrg", anchors.head(), AREA)) * block.root(w),
                FORCE,
                "C-D.5.4.1");
        DoubleSummaryStatistics spread = Anchors.spread(5 - axis, row);
        double factor = row.size() == 1
                ? w.step(
                        "k",
                        "(1 + min(max(ca2/ca1, 1), 3))/4",
                        (1
                                        + clamp(
                                                w.know(
                                                                "ca2",
                                                                min(
                                                                        block.toEdge(row, 5 - axis, 1),
                                                                        block.toEdge(row, 5 - axis, -1)),
                                                                SECTION_LENGTH)
                                                        / edge,
                                                1,
                                                3))
                                / 4,
                        NUMBER,
                        "C-D.5.4.1")
                : w.step(
                        "k",
                        "min(1 + s/(6*ca1), n)",
                        min(
                                1 + w.know("s", spread.getMax() - spread.getMin(), SECTION_LENGTH) / (6 * edge),
                                w.know("n", row.size(), NUMBER)),
                        NUMBER,
                        "C-D.5.4.2");
        double strength =
                w.step("φNsb", "ks*φ*k*Nsb", w.know("ks", seismic, NUMBER) * block.phi(w) * factor * one, FORCE, "");
        if (anchors.hef() <= 2.5 * edge) {
            w.note(text("anchor.noBlowout"));
            return new Load(0, strength);
        }
        return new Load(
                w.given(
                        "Nua",
                        row.stream()
                                .mapToDouble(place -> forces.on(anchors, place))
                                .sum(),
                        FORCE),
                strength);
    }
}
