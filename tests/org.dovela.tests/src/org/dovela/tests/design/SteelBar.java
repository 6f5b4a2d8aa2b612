package org.dovela.tests.design;

import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.FOOT;
import static org.dovela.tests.Fixtures.KIP;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.PINNED;
import static org.dovela.tests.Frames.beamEntries;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.record.Check;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.model.units.Measure;
import org.dovela.testkit.Workings;

/** One steel member, B, from joint I to joint J along X, in kip and in, checked under its loads with a factor of 1. */
final class SteelBar {
    private final String section;
    private final double length;
    private double fy = 50;
    private String atI = PINNED;
    private String atJ = "['uy','uz','rx']";
    private String design = "";

    /** @param section a designation in the catalogue, or the entries of a section */
    SteelBar(String section, double feet) {
        this.section = section.contains(":") ? section : "'type':'catalogue','shape':'" + section + "'";
        length = 12 * feet;
    }

    SteelBar yielding(double ksi) {
        fy = ksi;
        return this;
    }

    SteelBar cantilever() {
        atI = FIXED;
        atJ = FREE;
        return this;
    }

    SteelBar designed(String entries) {
        design = "{'members':['B']," + entries + "}";
        return this;
    }

    List<Check> checks(String loads) throws Exception {
        List<Check> checks = ENGINE.check(
                        model("""
                'units':{'force':'kip','length':'in'},
                'materials':[{'type':'steel','name':'M','E':29000,'G':11200,'poisson':0.3,'unitWeight':0,'Fy':%s,'Fu':65}],
                'sections':[{%s,'name':'S','material':'M'}], %s
                'patterns':[{'name':'P','loads':[%s]}],
                'combinations':[{'type':'sum','name':'U','limitState':'strength','terms':[[1,'P']]}],
                'design':[%s]
                """.formatted(
                                        fy,
                                        section,
                                        beamEntries(length + ",'y':0,'z':0", atI, atJ, "'section':'S'"),
                                        loads,
                                        design)),
                        Progress.NONE)
                .checks();
        checks.forEach(Workings::verify);
        return checks;
    }

    Check check(String id, String loads) throws Exception {
        return find(checks(loads), id);
    }

    static Check find(List<Check> checks, String id) {
        return checks.stream()
                .filter(check -> check.topic().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The design strength of a check, in kip or kip-ft. */
    double strength(String id, String loads) throws Exception {
        Outcome.Rated rated =
                assertInstanceOf(Outcome.Rated.class, check(id, loads).outcome());
        return rated.capacity() / (rated.measure() == Measure.MOMENT ? KIP * FOOT : KIP);
    }

    static double step(Check check, String symbol) {
        return check.working().stream()
                .flatMap(line -> line instanceof Line.Step step && step.symbol().equals(symbol)
                        ? Stream.of(step)
                        : Stream.empty())
                .findFirst()
                .orElseThrow()
                .result()
                .value();
    }
}
