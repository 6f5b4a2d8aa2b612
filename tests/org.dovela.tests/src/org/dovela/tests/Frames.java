package org.dovela.tests;

import static org.dovela.tests.Fixtures.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.UnstableException;
import org.dovela.model.validation.InvalidModelException;

/** Small frames of one general section, in kN and m, whose rigidities are round numbers. */
public final class Frames {
    /** In N and m. */
    public static final double EA = 2e9;

    public static final double EI33 = 2e7;
    public static final double EI22 = 1e7;
    public static final double GJ = 1.6e6;

    public static final String FIXED = "['ux','uy','uz','rx','ry','rz']";
    public static final String PINNED = "['ux','uy','uz','rx']";
    public static final String ROLLER = "['uy','uz']";
    public static final String FREE = "";

    /** Section S has no shear deformation; section T has GAs = 8e7 N. Both weigh 0.8 kN/m. */
    public static final String SECTIONS = """
            'materials': [{'type':'general','name':'M','E':2e8,'poisson':0.25,'unitWeight':80,'expansion':1e-5}],
            'sections': [
              {'type':'general','name':'S','material':'M','A':0.01,'I33':1e-4,'I22':5e-5,'J':2e-5},
              {'type':'general','name':'T','material':'M','A':0.01,'I33':1e-4,'I22':5e-5,'J':2e-5,'As2':1e-3,'As3':1e-3}],
            """;

    private Frames() {}

    /** Solves a frame of those sections. */
    public static Solved frame(String entries) throws InvalidModelException, UnstableException {
        return Solved.of(model(SECTIONS + entries));
    }

    /** Solves member B of section S, from joint I to joint J along X, under pattern P. */
    public static Solved beam(double length, String atI, String atJ, String loads)
            throws InvalidModelException, UnstableException {
        return beam(length + ",'y':0,'z':0", atI, atJ, "'section':'S'", loads);
    }

    /** As above, with the coordinates of J after its 'x' key, and the member's own entries. */
    public static Solved beam(String end, String atI, String atJ, String member, String loads)
            throws InvalidModelException, UnstableException {
        return frame(beamEntries(end, atI, atJ, member) + "'patterns': [{'name':'P','loads':[" + loads + "]}]");
    }

    /** The joints, supports and member of such a beam. */
    public static String beamEntries(String end, String atI, String atJ, String member) {
        String supports = Stream.of("I" + atI, "J" + atJ)
                .filter(support -> support.length() > 1)
                .map(support -> "{'joint':'%s','fixed':%s}".formatted(support.charAt(0), support.substring(1)))
                .collect(Collectors.joining(","));
        return """
                'joints': [{'name':'I','x':0,'y':0,'z':0}, {'name':'J','x':%s}],
                'supports': [%s],
                'members': [{'name':'B','i':'I','j':'J',%s}],
                """.formatted(end, supports, member);
    }

    /** A load of a type on member B. */
    public static String onBeam(String type, String entries) {
        return "{'type':'%s','members':['B'],%s}".formatted(type, entries);
    }

    /** A load on a joint. */
    public static String onJoint(String joint, String entries) {
        return "{'type':'joint','joints':['%s'],%s}".formatted(joint, entries);
    }
}
