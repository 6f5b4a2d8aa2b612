package org.dovela.code.aisc360.connections;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.rint;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dovela.code.aisc360.settings.BoltGrade;
import org.dovela.code.aisc360.settings.Bolted;
import org.dovela.code.aisc360.settings.Faying;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;

/** One bolt in a standard hole, by section J3. */
record Bolt(Bolted item) {
    private static final double INCH = 0.0254;

    /** Tables J3.1 and J3.4, from 1/2 to 1 1/2 in by eighths. */
    private static final double[] INCH_A325 = {53, 84, 125, 173, 227, 249, 316, 378, 458};

    private static final double[] INCH_A490 = {67, 107, 156, 218, 285, 356, 454, 538, 658};
    private static final double[] INCH_EDGES = {0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.625};

    /** Tables J3.1M and J3.4M. */
    private static final double[] METRIC = {16, 20, 22, 24, 27, 30, 36};

    private static final double[] METRIC_A325 = {91, 142, 176, 205, 267, 326, 475};
    private static final double[] METRIC_A490 = {114, 179, 221, 257, 334, 408, 595};
    private static final double[] METRIC_EDGES = {22, 26, 28, 30, 34, 38, 46};

    double d() {
        return item.getBolt();
    }

    double area() {
        return PI * d() * d() / 4;
    }

    private int eighths() {
        return (int) Math.round(8 * d() / INCH);
    }

    private boolean isInch() {
        return abs(d() - eighths() * INCH / 8) < 6e-5;
    }

    double hole() {
        return d() + (isInch() ? INCH / 16 : d() < 0.0239 ? 0.002 : 0.003);
    }

    /** What a hole takes from a net area (B4.3b). */
    double netHole() {
        return hole() + (isInch() ? INCH / 16 : 0.002);
    }

    double fnt() {
        return switch (item.getGrade()) {
            case A307 -> 310e6;
            case A325 -> 620e6;
            case A490 -> 780e6;
        };
    }

    double fnv() {
        return switch (item.getGrade()) {
            case A307 -> 188e6;
            case A325 -> item.isThreadsExcluded() ? 457e6 : 372e6;
            case A490 -> item.isThreadsExcluded() ? 579e6 : 457e6;
        };
    }

    boolean isSlipCritical() {
        return item.getSlip() != Faying.NONE;
    }

    /** The least pretension. */
    double pretension() {
        boolean stronger = item.getGrade() == BoltGrade.A490;
        int size = Arrays.binarySearch(METRIC, rint(1e4 * d()) / 10);
        if (item.getGrade() == BoltGrade.A307 || !isInch() && size < 0) {
            throw new OutOfScopeException(text("scope.pretension"));
        }
        return 1e3
                * (isInch()
                        ? (stronger ? INCH_A490 : INCH_A325)[eighths() - 4]
                        : (stronger ? METRIC_A490 : METRIC_A325)[size]);
    }

    /** What it is taken to be tightened to: where it is snug, the part that Design Guide 16 gives. */
    double tightening() {
        if (item.isPretensioned() || isSlipCritical()) {
            return pretension();
        }
        return item.getGrade() == BoltGrade.A325
                ? pretension() * (d() < 0.0161 ? 0.75 : d() < 0.0201 ? 0.5 : d() < 0.0223 ? 0.375 : 0.25)
                : 0;
    }

    void know(Working w) {
        w.know("db", d(), SECTION_LENGTH);
        w.know("dh", hole(), SECTION_LENGTH);
        w.know("dn", netHole(), SECTION_LENGTH);
        w.know("Ab", area(), AREA);
        w.know("Fnt", fnt(), STRESS);
        w.know("Fnv", fnv(), STRESS);
        w.know("s", item.getPitch(), SECTION_LENGTH);
        w.know("g", item.getGauge(), SECTION_LENGTH);
        w.know("le", item.getEdge(), SECTION_LENGTH);
    }

    /** @param length that of an end-loaded pattern, along its force */
    double shear(int planes, double length, Working w) {
        w.know("ns", planes, NUMBER);
        double part = length > 0.965 ? 0.833 : 1;
        return w.step(
                "φrn",
                part < 1 ? "0.75*0.833*Fnv*Ab*ns" : "0.75*Fnv*Ab*ns",
                0.75 * part * fnv() * area() * planes,
                FORCE,
                "J3-1");
    }

    /**
     * Bearing and tear-out.
     *
     * @param formula that of the clear distance, to the next hole or to the edge
     */
    double bearing(String symbol, String formula, double clear, Ply ply, Working w) {
        ply.know(w);
        w.step("lc", formula, clear, SECTION_LENGTH, "");
        return w.step(
                symbol,
                "0.75*min(1.2*lc, 2.4*db)*t*Fu",
                0.75 * min(1.2 * clear, 2.4 * d()) * ply.t() * ply.fu(),
                FORCE,
                "J3-6a");
    }

    /** Bearing in any direction, among some rows and lines. */
    double bearing(String symbol, int rows, int lines, Ply ply, Working w) {
        double spacing = w.know("smin", spacing(rows, lines), SECTION_LENGTH);
        return bearing(symbol, "min(le - dh/2, smin - dh)", min(item.getEdge() - hole() / 2, spacing - hole()), ply, w);
    }

    double spacing(int rows, int lines) {
        return rows == 1 ? item.getGauge() : lines == 1 ? item.getPitch() : min(item.getPitch(), item.getGauge());
    }

    /** @param tension on this bolt */
    double slip(int planes, double tension, Working w) {
        double friction = w.know("μ", item.getSlip() == Faying.B ? 0.5 : 0.3, NUMBER);
        w.know("ns", planes, NUMBER);
        w.know("rut", tension, FORCE);
        return w.step(
                "φrn",
                "μ*(1.13*Tb - rut)*ns",
                friction * (1.13 * w.know("Tb", pretension(), FORCE) - tension) * planes,
                FORCE,
                "J3-4, J3-5a");
    }

    /** J3.3 and J3.5, for steel that is painted or does not corrode. */
    void space(String symbol, double spacing, double thinnest, Limits limits, Working w) {
        w.given(symbol, spacing, SECTION_LENGTH);
        w.know("t", thinnest, SECTION_LENGTH);
        limits.atLeast(spacing, "smin", "8/3*db", 8 * d() / 3, SECTION_LENGTH, "J3.3");
        limits.atMost(spacing, "smax", "min(24*t, 305 mm)", min(24 * thinnest, 0.305), SECTION_LENGTH, "J3.5");
    }

    /** J3.4 and J3.5. */
    void edge(String symbol, double distance, double thickness, Limits limits, Working w) {
        w.given(symbol, distance, SECTION_LENGTH);
        w.know("t", thickness, SECTION_LENGTH);
        limits.atLeast(distance, "lmin", "", item.isReducedEdges() ? d() : leastEdge(), SECTION_LENGTH, "J3.4");
        limits.atMost(distance, "lmax", "min(12*t, 150 mm)", min(12 * thickness, 0.15), SECTION_LENGTH, "J3.5");
    }

    private double leastEdge() {
        if (isInch()) {
            return eighths() <= 10 ? INCH * INCH_EDGES[eighths() - 4] : 1.25 * d();
        }
        return IntStream.range(0, METRIC.length)
                .filter(k -> METRIC[k] > 1e3 * d() - 0.05)
                .mapToDouble(k -> METRIC_EDGES[k] / 1e3)
                .findFirst()
                .orElse(1.25 * d());
    }

    /** The spacing and edges of a grid. */
    void grid(int rows, int lines, double thinnest, Limits limits, Working w) {
        if (rows > 1) {
            space("s", item.getPitch(), thinnest, limits, w);
        }
        if (lines > 1) {
            space("g", item.getGauge(), thinnest, limits, w);
        }
        edge("le", item.getEdge(), thinnest, limits, w);
    }
}
