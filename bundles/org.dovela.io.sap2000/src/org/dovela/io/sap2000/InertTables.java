package org.dovela.io.sap2000;

import java.util.List;
import java.util.stream.Stream;

/** The tables that change no result of Dovela's, by the start of their names. */
final class InertTables {
    /** What only SAP2000's windows and output use. */
    private static final List<String> PRESENTATION = List.of(
            "DATABASE DOCUMENTATION",
            "FRAME OUTPUT STATION",
            "GENERAL GRIDS",
            "NAMED ",
            "OPTIONS - ",
            "PROJECT INFORMATION",
            "GENERALIZED DISPLACEMENT",
            "TABLES AUTOMATICALLY SAVED",
            "GROUPS 3 - ",
            "MATERIAL LIST",
            "OBJECTS AND ELEMENTS");

    /** Definitions that act only through a table that assigns them, which is read or refused. */
    private static final List<String> DEFINITIONS = List.of(
            "AREA EDGE CONSTRAINT",
            "AREA SECTION PROPERT",
            "AUTO WAVE 3 - ",
            "BRIDGE PREFERENCES",
            "CABLE SECTION DEFINITIONS",
            "COORDINATE SYSTEMS",
            "FRAME SECTION PROPERTIES ",
            "FUNCTION - ",
            "HINGES DEF ",
            "JOINT PATTERN DEFINITIONS",
            "LINK PROPERTY DEFINITIONS",
            "MATERIAL PROPERTIES ",
            "REBAR SIZES",
            "SECTION DESIGNER PROPERTIES",
            "SOLID PROPERTY DEFINITIONS",
            "TENDON SECTION DEFINITIONS",
            "VEHICLES ",
            "VEHICLE CLASSES",
            "LANE ",
            "PATH ");

    /** Settings of SAP2000's own design codes. Dovela checks to its own, and says which. */
    private static final List<String> FOREIGN_DESIGN = List.of(
            "AUTO COMBINATION OPTION DATA",
            "PREFERENCES - ",
            "OVERWRITES - ALUMINUM",
            "OVERWRITES - COLD FORMED",
            "OVERWRITES - TIMBER");

    /** What only steers SAP2000's own search for modes, or belongs to a cut that is reported by name. */
    private static final List<String> DYNAMICS = List.of("CASE - MODAL 2 - ", "CASE - MODAL 3 - ", "SECTION CUTS ");

    /** SAP2000's own results, which an export may carry. */
    private static final List<String> RESULTS = List.of(
            "ANALYSIS MESSAGES",
            "ASSEMBLED JOINT MASSES",
            "BASE REACTIONS",
            "CONCRETE DESIGN ",
            "ELEMENT FORCES - ",
            "ELEMENT JOINT FORCES - ",
            "ELEMENT STRESSES - ",
            "JOINT DISPLACEMENTS",
            "JOINT REACTIONS",
            "MODAL LOAD PARTICIPATION",
            "MODAL PARTICIPAT",
            "MODAL PERIODS",
            "RESPONSE SPECTRUM MODAL INFORMATION",
            "STEEL DESIGN ",
            "STEEL DETAILS ");

    private InertTables() {}

    static boolean contains(String table) {
        return Stream.of(PRESENTATION, DEFINITIONS, FOREIGN_DESIGN, DYNAMICS, RESULTS)
                .flatMap(List::stream)
                .anyMatch(table::startsWith);
    }
}
