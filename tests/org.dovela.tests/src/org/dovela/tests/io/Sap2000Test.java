package org.dovela.tests.io;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Frames.EI33;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;

class Sap2000Test {
    /** A cantilever of 4 m with EI = 2e7 N·m², in tonf and cm. */
    static final String CANTILEVER = """
            File C:\\obra\\viga.$2k was saved on 1/2/20 at 9:00:00

            TABLE:  "PROGRAM CONTROL"
               ProgramName=SAP2000   Version=20.2.0   CurrUnits="Tonf, cm, C"
            TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
               Material="Mi acero"   Type=Steel   SymType=Isotropic   TempDepend=No
            TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
               Material="Mi acero"   UnitWeight=0   E1=2039.4324259558566   U12=0.3   A1=1E-05
            TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
               SectionName=S   Material="Mi acero"   Shape=General   Area=100   TorsConst=2000   I33=10000 _
                    I22=5000   AS2=0   AS3=0
            TABLE:  "JOINT COORDINATES"
               Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
               Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=400   Y=0   Z=0
            TABLE:  "CONNECTIVITY - FRAME"
               Frame=1   JointI=1   JointJ=2   IsCurved=No
            TABLE:  "FRAME SECTION ASSIGNMENTS"
               Frame=1   AnalSect=S
            TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
               Joint=1   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes
            TABLE:  "LOAD PATTERN DEFINITIONS"
               LoadPat=P   DesignType=Live   SelfWtMult=0
            """;

    static final double TONF = 9806.65;

    private static final String UNIFORM = """
            TABLE:  "FRAME LOADS - DISTRIBUTED"
               Frame=1 LoadPat=P CoordSys=GLOBAL Type=Force Dir=Gravity DistType=RelDist RelDistA=0 RelDistB=1 FOverLA=0.01 FOverLB=0.01
            """;

    static Solved solve(String tables) throws Exception {
        return Solved.of(
                read(".$2k", CANTILEVER + tables + "\nEND TABLE DATA\n").model());
    }

    static String refusal(String tables) {
        return english(
                assertThrows(InvalidModelException.class, () -> solve(tables)).problems());
    }

    @Test
    void unitsAndContinuationLines() throws Exception {
        exact(-TONF * 256 / (8 * EI33), solve(UNIFORM).displacement("P", "2")[2]);
    }

    @Test
    void decimalCommasAndWindowsLineEnds() throws Exception {
        String text = (CANTILEVER + UNIFORM + "END TABLE DATA\n")
                .replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                .replace("\n", "\r\n");
        exact(4 * TONF, Solved.of(read(".s2k", text).model()).reaction("P", "1")[2]);
    }

    @Test
    void springsSettlementsAndCombinations() throws Exception {
        Solved s = solve("""
                TABLE:  "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"
                   Joint=2 CoordSys=Local U1=0 U2=0 U3=2 R1=0 R2=0 R3=0
                TABLE:  "JOINT LOADS - GROUND DISPLACEMENT"
                   Joint=1 LoadPat=P CoordSys=GLOBAL U3=-1
                TABLE:  "LOAD CASE DEFINITIONS"
                   Case=C Type=LinStatic InitialCond=Zero
                TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
                   Case=C LoadType="Load pattern" LoadName=P LoadSF=2
                TABLE:  "COMBINATION DEFINITIONS"
                   ComboName=U ComboType="Linear Add" CaseName=C ScaleFactor=1.5
                """);
        exact(3 * 0.01 / (1 / (200 * TONF) + 64 / (3 * EI33)), s.reaction("U", "2")[2]);
    }

    @Test
    void whatIsNotHandledIsRefusedByName() {
        mentions(
                refusal("TABLE:  \"CONNECTIVITY - TENDON\"\n Tendon=1 JointI=1 JointJ=2"),
                "model:23:",
                "CONNECTIVITY - TENDON");
        mentions(refusal(UNIFORM.replace("Type=Force", "Type=Force Novel=3")), "model:24:", "Novel=3");
        mentions(refusal("TABLE:  \"JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL\"\n Joint=1 AngleA=30"), "AngleA=30");
    }

    @Test
    void faultsArePlaced() {
        mentions(refusal(UNIFORM.replace("FOverLA=0.01", "FOverLA=NaN")), "model:24:", "FOverLA=NaN");
        mentions(refusal(UNIFORM.replace("Frame=1", "Frame=9")), "model:24:", "\"9\" is not defined");
        mentions(
                english(assertThrows(InvalidModelException.class, () -> read(".s2k", CANTILEVER))
                        .problems()),
                "truncated");
    }
}
