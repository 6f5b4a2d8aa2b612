package org.dovela.code.nsr10.concrete.anchors;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.dovela.design.Forces;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Polygon;

/**
 * The modes of failure in shear (C-D.6). All the anchors share it, friction takes none, and it may act in either sense.
 *
 * @param seismic the 0.75 of C-D.3.3.3, or 1
 */
record AnchorShear(Anchors anchors, Pedestal block, AnchorForces forces, double seismic) {
    private double centre(int axis) {
        return Anchors.spread(axis, anchors.places()).getAverage();
    }

    /** The shear of an anchor along an axis, with that which the torsion adds. */
    private double on(Polygon.Point place, int axis) {
        Forces f = forces.forces();
        double twist = abs(f.t()) + abs(f.v2() * centre(3)) + abs(f.v3() * centre(2));
        double polar = anchors.places().stream()
                .mapToDouble(each -> pow(each.x2() - centre(2), 2) + pow(each.x3() - centre(3), 2))
                .sum();
        return abs(axis == 2 ? f.v2() : f.v3()) / anchors.places().size()
                + twist * abs(Anchors.along(5 - axis, place) - centre(5 - axis)) / polar;
    }

    private double total(int axis) {
        return anchors.places().stream().mapToDouble(place -> on(place, axis)).sum();
    }

    double greatest() {
        return anchors.places().stream()
                .mapToDouble(place -> hypot(on(place, 2), on(place, 3)))
                .max()
                .orElseThrow();
    }

    Load steel(Working w) {
        return new Load(
                w.given("Vua", greatest(), FORCE),
                w.step(
                        "φVsa",
                        "0.65*kg*0.6*Ase*futa",
                        0.39 * w.know("kg", anchors.grouted() ? 0.8 : 1, NUMBER) * anchors.strength(w),
                        FORCE,
                        "C-D.6.1"));
    }

    Load pryout(Working w) {
        double cone = new AnchorTension(anchors, block, forces, seismic).cone(anchors.places(), 0, 0, w);
        return new Load(
                w.given("Vua", anchors.places().size() * greatest(), FORCE),
                w.step(
                        "φVcpg",
                        "ks*0.7*kcp*Ncbg",
                        w.know("ks", seismic, NUMBER)
                                * 0.7
                                * w.know("kcp", anchors.hef() < 0.065 ? 1 : 2, NUMBER)
                                * cone,
                        FORCE,
                        "C-D.6.3.1"));
    }

    /** Towards each edge, from each row; from the farthest alone where the anchors are welded. */
    Load breakout(Working w) {
        List<Function<Working, Load>> ways = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            int axis = 2 + k / 2;
            int side = 1 - 2 * (k % 2);
            double[] rows = anchors.places().stream()
                    .mapToDouble(place -> block.toEdge(place, axis, side))
                    .distinct()
                    .sorted()
                    .toArray();
            double last = rows[rows.length - 1];
            for (double row : anchors.welded() ? new double[] {last} : rows) {
                // Rows that are closer to each other than to the edge break out as one, from the first.
                double share = last - rows[0] < rows[0]
                        ? 1
                        : (double) anchors.places().stream()
                                        .filter(place -> block.toEdge(place, axis, side) < row + 1e-4)
                                        .count()
                                / anchors.places().size();
                ways.add(own -> breakout(
                        anchors.places().stream()
                                .filter(place -> abs(block.toEdge(place, axis, side) - row) < 1e-4)
                                .toList(),
                        axis,
                        side,
                        share,
                        own));
            }
        }
        return Load.worstOf(ways, w);
    }

    private Load breakout(List<Polygon.Point> row, int axis, int side, double share, Working w) {
        w.note(text("anchor.towards", (side > 0 ? "+" : "−") + axis));
        double left = block.toEdge(row, 5 - axis, 1);
        double right = block.toEdge(row, 5 - axis, -1);
        DoubleSummaryStatistics spread = Anchors.spread(5 - axis, row);
        double depth = w.know("ha", block.depth(), SECTION_LENGTH);
        double whole = block.toEdge(row, axis, side);
        double edge = min(whole, max(max(max(left, right), depth) / 1.5, (spread.getMax() - spread.getMin()) / 3));
        w.step("ca1", "", edge, SECTION_LENGTH, edge < whole ? "C-D.6.2.4" : "");
        double basic = basic(edge, w);
        double area = w.step(
                "AVc",
                "b*min(1.5*ca1, ha)",
                w.know("b", block.covered(row, 5 - axis, 1.5 * edge), SECTION_LENGTH) * min(1.5 * edge, depth),
                AREA,
                "");
        double eccentric = w.step(
                "ψec",
                "1/(1 + 2*e/(3*ca1))",
                1 / (1 + 2 * w.know("e", abs(spread.getAverage() - centre(5 - axis)), SECTION_LENGTH) / (3 * edge)),
                NUMBER,
                "C-D.6.2.5");
        double corner = w.step(
                "ψed",
                "min(1, 0.7 + 0.3*ca2/(1.5*ca1))",
                min(1, 0.7 + 0.2 * w.know("ca2", min(left, right), SECTION_LENGTH) / edge),
                NUMBER,
                "C-D.6.2.6");
        double thin = w.step("ψh", "max(1, sqrt(1.5*ca1/ha))", max(1, sqrt(1.5 * edge / depth)), NUMBER, "C-D.6.2.8");
        double plain = w.step(
                "φVcbg",
                "ks*φ*AVc/(4.5*ca1^2)*ψec*ψed*ψc*ψh*Vb",
                w.know("ks", seismic, NUMBER)
                        * block.phi(w)
                        * area
                        / (4.5 * edge * edge)
                        * eccentric
                        * corner
                        * w.know("ψc", block.cracked() ? 1 : 1.4, NUMBER)
                        * thin
                        * basic,
                FORCE,
                "C-D.6.2.1");
        // Along an edge the strength is twice that towards it, with no loss at corners.
        double demand = w.step(
                "Vua",
                "k*sqrt(Vn^2 + (ψed*Vp/2)^2)",
                w.know("k", share, NUMBER)
                        * hypot(w.know("Vn", total(axis), FORCE), corner * w.know("Vp", total(5 - axis), FORCE) / 2),
                FORCE,
                "C-D.6.2.1");
        return new Load(
                demand,
                block.shearBars() == 0
                        ? plain
                        : w.step(
                                "φVn",
                                "max(φVcbg, 0.75*Asfy)",
                                max(plain, 0.75 * w.know("Asfy", block.shearBars(), FORCE)),
                                FORCE,
                                "C-D.6.2.9"));
    }

    private double basic(double edge, Working w) {
        double d = w.know("da", anchors.d(), SECTION_LENGTH);
        return w.step(
                "Vb",
                "0.6*min(hef/da, 8)^0.2*sqrt(da)*√f'c*ca1^1.5",
                0.6
                        * pow(min(w.know("hef", anchors.hef(), SECTION_LENGTH) / d, 8), 0.2)
                        * sqrt(d)
                        * block.root(w)
                        * pow(edge, 1.5),
                FORCE,
                "C-D.6.2.2");
    }
}
