package org.dovela.tests.model;

import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dovela.model.sections.Catalogue;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;

class SectionsTest {
    @Test
    void rectangle() {
        SectionProperties p = SectionProperties.of(new Shape.Rectangle(0.6, 0.3));
        exact(0.3 * 0.216 / 12, p.i33());
        exact(0.6 * 0.09 / 4, p.z22());
        exact(0.18 * 5 / 6, p.shearArea2());
        // Timoshenko and Goodier's coefficient for sides of 2 to 1.
        printed("0.229", p.j() / (0.6 * 0.027));
    }

    @Test
    void pipe() {
        SectionProperties p = SectionProperties.of(new Shape.Pipe(0.2, 0.01, true));
        exact(Math.PI * (Math.pow(0.2, 4) - Math.pow(0.18, 4)) / 32, p.j());
        exact((Math.pow(0.2, 3) - Math.pow(0.18, 3)) / 6, p.z33());
    }

    @Test
    void tee() {
        // Two plates of 100 × 10, whose centroids are 55 apart. The plastic axis is where they meet.
        SectionProperties p = SectionProperties.of(new Shape.Tee(110, new Shape.Flange(100, 10), 10));
        exact((100 * 1e3 + 10 * 1e6) / 12 + 2000 * 27.5 * 27.5, p.i33());
        exact(p.i33() / 77.5, p.s33());
        exact(1000 * 55, p.z33());
    }

    @Test
    void anAngleUnderGravityAlsoMovesSideways() throws Exception {
        Solved s = Solved.of(model("""
                'materials':[{'type':'general','name':'M','E':2e8,'poisson':0.3,'unitWeight':0}],
                'sections':[{'type':'angle','name':'S','material':'M','depth':0.1,'width':0.1,'t':0.01,'As2':0,'As3':0}],
                """ + beamEntries("2,'y':0,'z':0", FIXED, FREE, "'section':'S'")
                + "'patterns':[{'name':'P','loads':[" + onJoint("J", "'fz':-1") + "]}]"));
        double inertia = 1800043.86e-12;
        double product = 1065789.47e-12;
        double scale = KN * 8 / (3 * 2e11) / (inertia * inertia - product * product);
        within(1e-6, -scale * inertia, s.displacement("P", "J")[2]);
        within(1e-6, scale * product, Math.abs(s.displacement("P", "J")[1]));
    }

    @Test
    void theCatalogueAgreesWithItsOwnDimensions() {
        for (String name : Catalogue.designations()) {
            CrossSection listed = Catalogue.find(name).orElseThrow();
            SectionProperties computed = SectionProperties.of(listed.shape());
            boolean european = name.startsWith("IPE") || name.startsWith("HE");
            // The dimensions of the other shapes leave out tapers and round corners.
            double slack = european ? 0.01 : 0.3;
            assertEquals(1, computed.area() / listed.properties().area(), slack, name);
            assertEquals(1, computed.i33() / listed.properties().i33(), slack, name);
            assertEquals(1, computed.z33() / listed.properties().z33(), slack, name);
        }
    }
}
