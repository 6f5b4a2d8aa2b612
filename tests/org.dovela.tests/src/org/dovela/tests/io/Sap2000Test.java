package org.dovela.tests.io;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Frames.EI22;
import static org.dovela.tests.Frames.EI33;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.dovela.model.BucklingCase;
import org.dovela.model.ModalCase;
import org.dovela.model.io.LoadedModel;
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

        mentions(refusal("TABLE:  \"JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL\"\n Joint=1 AngleA=30"), "AngleA=30");
    }

    @Test
    void aLoadThatIsNotHandledKeepsItsPatternFromBeingSolved() throws Exception {
        LoadedModel loaded =
                read(".s2k", CANTILEVER + UNIFORM.replace("Type=Force", "Type=Force Novel=3") + "END TABLE DATA");
        mentions(english(loaded.warnings()), "model:24:", "Novel=3");
        assertEquals(List.of(), Solved.of(loaded.model()).results().loadings());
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

    @Test
    void endZonesOffsetsAndALink() throws Exception {
        Solved s = solve("""
                TABLE:  "JOINT COORDINATES"
                   Joint=3 XorR=400 Y=0 Z=-20
                TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
                   Joint=3 U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes
                TABLE:  "FRAME OFFSET ALONG LENGTH ASSIGNMENTS"
                   Frame=1 Type=User LengthI=200 LengthJ=0 RigidFactor=0.5
                TABLE:  "FRAME INSERTION POINT ASSIGNMENTS"
                   Frame=1 CardinalPt="10 (centroid)" CoordSys=GLOBAL JtOffsetZI=-10 JtOffsetZJ=-10 Mirror2=No Transform=Yes
                TABLE:  "LINK PROPERTY DEFINITIONS 01 - GENERAL"
                   Link=NEO LinkType=Linear Mass=0 DefLength=1 DefArea=1
                TABLE:  "LINK PROPERTY DEFINITIONS 02 - LINEAR"
                   Link=NEO DOF=U1 Fixed=No TransKE=2 TransCE=0
                TABLE:  "CONNECTIVITY - LINK"
                   Link=1 JointI=3 JointJ=2
                TABLE:  "LINK PROPERTY ASSIGNMENTS"
                   Link=1 LinkType=Linear LinkJoints=TwoJoint LinkProp=NEO LinkFDProp=None
                TABLE:  "JOINT LOADS - FORCE"
                   Joint=2 LoadPat=P CoordSys=GLOBAL F3=-1
                """);
        exact(-TONF / (200 * TONF + 3 * EI33 / 27), s.displacement("P", "2")[2]);
        exact(-0.1, s.model().getMembers().getFirst().getOffset2());
    }

    @Test
    void nonlinearBucklingAndModalCases() throws Exception {
        Solved s = solve("""
                TABLE:  "JOINT LOADS - FORCE"
                   Joint=2 LoadPat=P CoordSys=GLOBAL F1=-50 F3=-1
                TABLE:  "MASS SOURCE"
                   MassSource=M Elements=Yes Masses=Yes Loads=Yes IsDefault=Yes LoadPat=P Multiplier=2
                TABLE:  "LOAD CASE DEFINITIONS"
                   Case=SECOND Type=NonStatic InitialCond=FIRST
                   Case=FIRST Type=NonStatic InitialCond=Zero
                   Case=K Type=LinBuckling InitialCond=Zero
                   Case=M Type=LinModal InitialCond=Zero
                TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
                   Case=FIRST LoadType="Load pattern" LoadName=P LoadSF=1
                   Case=SECOND LoadType="Load pattern" LoadName=P LoadSF=1
                TABLE:  "CASE - STATIC 4 - NONLINEAR PARAMETERS"
                   Case=SECOND GeoNonLin=P-Delta MaxTotal=200
                TABLE:  "CASE - BUCKLING 1 - GENERAL"
                   Case=K NumBuckMode=1 EigenTol=1E-09
                TABLE:  "CASE - BUCKLING 2 - LOAD ASSIGNMENTS"
                   Case=K LoadType="Load pattern" LoadName=P LoadSF=1
                """);
        double k = Math.sqrt(100 * TONF / EI33);
        within(1e-7, -2 * TONF * Math.tan(4 * k) / k, s.reaction("SECOND", "1")[4]);
        within(
                1e-7,
                Math.PI * Math.PI * EI22 / 64 / (50 * TONF),
                s.results()
                        .buckling((BucklingCase) named(s.model().getCases(), "K"))
                        .getFirst()
                        .factor());
        within(
                1e-7,
                2 * Math.PI * Math.sqrt(2000 * 64 / (3 * EI22)),
                s.results()
                        .modes((ModalCase) named(s.model().getCases(), "M"))
                        .modes()
                        .getFirst()
                        .period());
    }

    @Test
    void anAreaOnSoilWithACut() throws Exception {
        Solved s = solve("""
                TABLE:  "JOINT COORDINATES"
                   Joint=3 XorR=0 Y=100 Z=0
                   Joint=4 XorR=200 Y=100 Z=0
                   Joint=5 XorR=200 Y=300 Z=0
                   Joint=6 XorR=0 Y=300 Z=0
                TABLE:  "AREA SECTION PROPERTIES"
                   Section=L Material="Mi acero" AreaType=Shell Type=Plate-Thick Thickness=20 BendThick=20 M11Mod=0.25 MMod=1 WMod=1
                TABLE:  "CONNECTIVITY - AREA"
                   Area=1 NumJoints=4 Joint1=3 Joint2=4 Joint3=5 Joint4=6
                TABLE:  "AREA SECTION ASSIGNMENTS"
                   Area=1 Section=L MatProp=Default
                TABLE:  "AREA AUTO MESH ASSIGNMENTS"
                   Area=1 MeshType="Maximum Size" Max1=50 Max2=100
                TABLE:  "AREA SPRING ASSIGNMENTS"
                   Area=1 Type=Simple Stiffness=0.002 SimpleType="Compression Only" Face=Bottom Dir1Type="Normal To Face" NormalDir=Inward
                TABLE:  "AREA LOADS - SURFACE PRESSURE"
                   Area=1 LoadPat=P Face=Top Pressure=0.001 JtPattern=None
                TABLE:  "GROUPS 1 - DEFINITIONS"
                   GroupName=G
                TABLE:  "GROUPS 2 - ASSIGNMENTS"
                   GroupName=G ObjectType=Joint ObjectLabel=3
                   GroupName=G ObjectType=Joint ObjectLabel=6
                   GroupName=G ObjectType=Area ObjectLabel=1
                TABLE:  "SECTION CUTS 1 - GENERAL"
                   CutName=EDGE DefinedBy=Group Group=G ResultType=Analysis
                """);
        exact(-0.005, s.displacement("P", "5")[2]);
        assertEquals(
                8, s.results().meshOf(s.model().getShells().getFirst()).cells().size());
        // The springs of the edge carry half a row of elements.
        exact(-5 * TONF, s.result("P").single().cut(s.model().getCuts().getFirst())[1]);
    }
}
