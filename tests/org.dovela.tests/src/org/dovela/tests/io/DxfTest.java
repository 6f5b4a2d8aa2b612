package org.dovela.tests.io;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.derived.Outline;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;

class DxfTest {
    /** In millimetres: a column, a closed outline of beams, an arc and a triangle. */
    static final String DRAWING = """
            0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES
            0 LINE 8 W14X22 10 0 20 0 30 0 11 0 21 0 31 3000
            0 LWPOLYLINE 8 Viga\\U+00F1 90 3 70 1 38 3000 10 0 20 0 10 4000,5 20 0 10 0 20 3000
            0 ARC 8 Curvas 10 0 20 0 40 5
            0 TEXT 8 Notas 1 hola
            0 3DFACE 8 Losa 10 0 20 0 30 3000 11 4000.5 21 0 31 3000 12 0 22 3000 32 3000 13 0 23 3000 33 3000
            0 ENDSEC 0 EOF
            """.replace(' ', '\n');

    @Test
    void linesAndFacesByLayer() throws Exception {
        LoadedModel loaded = Fixtures.read(".DXF", DRAWING);
        Model model = loaded.model();
        assertEquals(4, model.getJoints().size());
        assertEquals(
                List.of("W14X22", "Vigañ", "Losa"),
                model.getGroups().stream().map(Named::getName).toList());
        alike(
                1e-12,
                new double[] {3, 4.0005, Math.hypot(3, 4.0005), 3},
                model.getMembers().stream().mapToDouble(Members::length).toArray());
        exact(4.0005 * 3 / 2, Outline.of(model.getShells().getFirst()).area().length());
        within(
                0.01,
                6.49 * Fixtures.INCH * Fixtures.INCH,
                CrossSection.of(model.getMembers().getFirst().getSection())
                        .properties()
                        .area());
        mentions(english(loaded.account().orElseThrow().leftOut()), "ARC", "Curvas");
        assertEquals(
                4,
                Fixtures.read(".dovela", Fixtures.saved(model))
                        .model()
                        .getMembers()
                        .size());
    }

    @Test
    void aMirroredPolylineIsWhereItIsSeen() throws Exception {
        Model model = Fixtures.read(".dxf", DRAWING.replace("38\n3000\n", "38\n-3000\n210\n0\n220\n0\n230\n-1\n"))
                .model();
        exact(-4.0005, model.getMembers().get(1).getJ().getX());
        exact(3, model.getMembers().get(1).getJ().getZ());
    }

    @Test
    void whatIsUnclearIsSaid() throws Exception {
        mentions(
                english(Fixtures.read(".dxf", DRAWING.replace("$INSUNITS", "$OTHER"))
                        .warnings()),
                "metres");
        mentions(
                english(assertThrows(
                                InvalidModelException.class, () -> Fixtures.read(".dxf", DRAWING.replace("EOF", "X")))
                        .problems()),
                "cut short");
    }
}
