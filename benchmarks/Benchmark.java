import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Elimination;
import org.dovela.numerics.Graph;
import org.dovela.numerics.Kernels;
import org.dovela.numerics.Sparsity;
import org.dovela.numerics.SymmetricMatrix;

/** Times Dovela beside CHOLMOD. Arguments: the dovela script, the CHOLMOD program, and a scratch folder. */
final class Benchmark {
    private static final int RUNS = 3;

    /** A concrete frame with bays of 6 m and storeys of 3 m, fixed at its base. */
    record Tower(int baysX, int baysY, int storeys) {
        int row() {
            return baysX + 1;
        }

        int floor() {
            return row() * (baysY + 1);
        }

        /** The joints before a joint that a member joins it to, the one below first. Those of the base count from 0. */
        int[] neighbours(int joint) {
            return IntStream.of(
                            joint - floor(),
                            joint % row() > 0 ? joint - 1 : -1,
                            joint % floor() >= row() ? joint - row() : -1)
                    .filter(other -> other >= 0)
                    .toArray();
        }

        IntStream freeJoints() {
            return IntStream.range(floor(), floor() * (storeys + 1));
        }
    }

    /** How long a command took, the most memory that it held, and what it printed. */
    record Timing(double seconds, double gigabytes, String output) {}

    private String dovela = "";
    private Path scratch = Path.of("");

    void main(String[] arguments) throws Exception {
        dovela = arguments[0];
        scratch = Path.of(arguments[2]);
        var large = new Tower(20, 20, 40);
        var small = new Tower(10, 10, 20);
        double c = Double.POSITIVE_INFINITY;
        double metis = 0;
        for (int threads = 1; threads <= Runtime.getRuntime().availableProcessors(); threads *= 2) {
            for (int run = 0; run < 2; run++) {
                var command = new ProcessBuilder(arguments[1], "20", "20", "40");
                command.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
                command.environment().put("OPENBLAS_NUM_THREADS", String.valueOf(threads));
                String[] figures = time(command).output.strip().split(" ");
                c = Math.min(c, Double.parseDouble(figures[0]) + Double.parseDouble(figures[1]));
                metis = Double.parseDouble(figures[2]);
            }
        }
        print(
                "C = %.2f s, on %d cores%n%n| Measure | Result | Ratio |%n|---|---|---|%n",
                c, Runtime.getRuntime().availableProcessors());
        whole("analyze --only reactions, 20 20 40", write(large, 0), "reactions", c);
        whole("the same, 10 10 20", write(small, 0), "reactions", c);
        whole("10 10 20 with 30 modes, --only modes", write(small, 30), "modes", c);
        whole("one member", write(new Tower(0, 0, 1), 0), "reactions", c);
        whole("30 30 50, --only reactions", write(new Tower(30, 30, 50), 0), "reactions", c);
        solver(large, c, metis);
        checks(write(small, 0));
        envelopes();
        var workbench = new ProcessBuilder(
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 1920x1080x24",
                dovela,
                write(small, 0).toString());
        workbench.environment().put("DOVELA_JAVA_OPTIONS", "-Ddovela.benchmark=true");
        workbench.environment().put("XDG_STATE_HOME", scratch.toString());
        time(workbench).output.lines().filter(line -> line.startsWith("|")).forEach(System.out::println);
    }

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }

    private void whole(String title, Path model, String only, double c) throws Exception {
        Timing median = median("analyze", model.toString(), "--only", only, "--json", scratch + "/results.json");
        print(
                "| %s | %.2f s, %.1f GB resident | %.2f C |%n",
                title, median.seconds, median.gigabytes, median.seconds / c);
    }

    /** Checks a tower as a special frame under generated combinations, with bars to propose and with those bars. */
    private void checks(Path tower) throws Exception {
        String open = scratch + "/open.dovela";
        String designed = scratch + "/designed.dovela";
        time(new ProcessBuilder(dovela, "convert", tower.toString(), open));
        String codes =
                "\"codes\": [{\"type\": \"nsr10:combinations\", \"R\": 7}, {\"type\": \"nsr10:concrete\", \"dissipation\": \"DES\"}], ";
        Files.writeString(
                Path.of(open),
                Files.readString(Path.of(open))
                        .replace("\"poisson\"", "\"fc\": \"28 MPa\", \"poisson\"")
                        .replace("\"materials\"", codes + "\"materials\""));
        time(new ProcessBuilder(dovela, "design", open, designed));
        double analysis = median("analyze", open).seconds;
        print("| A: analyze, 10 10 20 with its combinations | %.2f s | |%n", analysis);
        for (String model : List.of(open, designed)) {
            double seconds = median("check", model).seconds;
            print(
                    "| check, %s | %.2f s | %.2f A |%n",
                    model.equals(open) ? "proposing every member's bars" : "with those bars",
                    seconds,
                    seconds / analysis);
        }
    }

    /** The runs alternate, so that a machine's drift slows both alike. */
    private void envelopes() throws Exception {
        List<Double> dead = new ArrayList<>();
        List<Double> moving = new ArrayList<>();
        for (int run = 0; run < 6 * RUNS; run++) {
            Path model = Files.writeString(scratch.resolve("grillage.dovela"), Grillage.text(run % 2 == 1));
            (run % 2 == 1 ? moving : dead)
                    .add(time(new ProcessBuilder(
                                    dovela, "analyze", model.toString(), "--json", scratch + "/results.json"))
                            .seconds);
        }
        dead.sort(null);
        moving.sort(null);
        double alone = dead.get(dead.size() / 2);
        print("| D: analyze, the grillage under its own weight | %.2f s | |%n", alone);
        print(
                "| the same with the envelopes of CC-14 | %.2f s | %.2f D |%n",
                moving.get(moving.size() / 2), moving.get(moving.size() / 2) / alone);
    }

    private Timing median(String... arguments) throws Exception {
        List<Timing> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(time(new ProcessBuilder(
                    Stream.concat(Stream.of(dovela), Stream.of(arguments)).toList())));
        }
        runs.sort((a, b) -> Double.compare(a.seconds, b.seconds));
        return runs.get(RUNS / 2);
    }

    private Timing time(ProcessBuilder command) throws Exception {
        Path output = scratch.resolve("output");
        long start = System.nanoTime();
        Process process = command.redirectOutput(output.toFile())
                .redirectError(scratch.resolve("errors").toFile())
                .start();
        double kilobytes = 0;
        while (!process.waitFor(Duration.ofMillis(100))) {
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        // A check that does not pass has still run to its end.
        if (process.exitValue() > (command.command().contains("check") ? 1 : 0)) {
            throw new IllegalStateException(
                    command.command() + " failed: " + Files.readString(scratch.resolve("errors")));
        }
        return new Timing(seconds, kilobytes / (1 << 20), Files.readString(output));
    }

    private static double peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** The matrix that CHOLMOD is given, in a JVM that has compiled the solver. */
    private static void solver(Tower tower, double c, double metis) throws InterruptedException {
        int joints = tower.floor() * tower.storeys;
        var graph = new Graph.Builder(joints);
        IntStream.range(0, joints)
                .forEach(joint -> IntStream.of(tower.neighbours(joint)).forEach(other -> graph.connect(joint, other)));
        var sparsity = new Sparsity(
                graph.build(), IntStream.range(0, joints).map(_ -> 6).toArray());
        var matrix = new SymmetricMatrix(sparsity);
        double[] own =
                IntStream.range(0, 36).mapToDouble(k -> k % 7 == 0 ? 42 : -1).toArray();
        double[] shared = IntStream.range(0, 144)
                .mapToDouble(k -> k / 72 == k % 12 / 6 ? 0 : -1)
                .toArray();
        for (int joint = 0; joint < joints; joint++) {
            matrix.add(unknowns(joint), own);
            for (int other : tower.neighbours(joint)) {
                matrix.add(unknowns(joint, other), shared);
            }
        }
        String kernel = Kernels.awaitFastest();
        double[] seconds = new double[RUNS];
        long entries = 0;
        for (int run = 0; run < RUNS; run++) {
            System.gc();
            long start = System.nanoTime();
            var plan = new Elimination(sparsity);
            if (!new Cholesky(plan, matrix, _ -> {}).isPositiveDefinite()) {
                throw new IllegalStateException("The factorisation lost a pivot");
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
            entries = plan.entries();
        }
        Arrays.sort(seconds);
        print(
                "| ordering + factorisation, 20 20 40 (%s) | %.2f s | %.2f C |%n",
                kernel, seconds[RUNS / 2], seconds[RUNS / 2] / c);
        print("| nnz(L) against METIS's | %.3g against %.3g | %.2f |%n", (double) entries, metis, entries / metis);
    }

    private static int[] unknowns(int... joints) {
        return IntStream.range(0, 6 * joints.length)
                .map(k -> 6 * joints[k / 6] + k % 6)
                .toArray();
    }

    /** Writes the tower as a SAP2000 text model, under its weight, a load on every beam, and one along X and Y on every joint. */
    private Path write(Tower tower, int modes) throws IOException {
        Path file = scratch.resolve("tower.s2k");
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.print("""
                    TABLE:  "PROGRAM CONTROL"
                       CurrUnits="KN, m, C"
                    TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
                       Material=C   Type=Concrete
                    TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
                       Material=C   UnitWeight=24   E1=24870000   U12=0.2
                    TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
                       SectionName=COL   Material=C   Shape=Rectangular   t3=0.6   t2=0.6
                       SectionName=BEAM   Material=C   Shape=Rectangular   t3=0.6   t2=0.4
                    TABLE:  "LOAD PATTERN DEFINITIONS"
                       LoadPat=DEAD   SelfWtMult=1
                       LoadPat=LIVE
                       LoadPat=EX
                       LoadPat=EY
                    """);
            if (modes > 0) {
                out.println("TABLE:  \"LOAD CASE DEFINITIONS\"\n   Case=MODAL   Type=LinModal");
                out.println("TABLE:  \"CASE - MODAL 1 - GENERAL\"\n   Case=MODAL   MaxNumModes=" + modes);
            }
            writeJoints(tower, out);
            writeMembers(tower, out);
            out.println("END TABLE DATA");
        }
        return file;
    }

    private static void writeJoints(Tower tower, PrintWriter out) {
        out.println("TABLE:  \"JOINT COORDINATES\"");
        IntStream.range(0, tower.floor() * (tower.storeys + 1))
                .forEach(joint -> out.printf(
                        "   Joint=%s   CoordSys=GLOBAL   CoordType=Cartesian   XorR=%s   Y=%s   Z=%s%n",
                        joint,
                        joint % tower.row() * 6,
                        joint % tower.floor() / tower.row() * 6,
                        joint / tower.floor() * 3));
        out.println("TABLE:  \"JOINT RESTRAINT ASSIGNMENTS\"");
        IntStream.range(0, tower.floor())
                .forEach(joint ->
                        out.println("   Joint=" + joint + "   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes"));
        out.println("TABLE:  \"JOINT LOADS - FORCE\"");
        for (String load : List.of("EX   CoordSys=GLOBAL   F1=5   F2=0", "EY   CoordSys=GLOBAL   F1=0   F2=5")) {
            tower.freeJoints()
                    .forEach(joint ->
                            out.println("   Joint=" + joint + "   LoadPat=" + load + "   F3=0   M1=0   M2=0   M3=0"));
        }
    }

    private static void writeMembers(Tower tower, PrintWriter out) {
        List<int[]> members = tower.freeJoints()
                .boxed()
                .flatMap(joint -> IntStream.of(tower.neighbours(joint)).mapToObj(other -> new int[] {other, joint}))
                .toList();
        IntPredicate isBeam = k -> members.get(k)[1] - members.get(k)[0] < tower.floor();
        out.println("TABLE:  \"CONNECTIVITY - FRAME\"");
        IntStream.range(0, members.size())
                .forEach(k -> out.println("   Frame=" + k + "   JointI=" + members.get(k)[0] + "   JointJ="
                        + members.get(k)[1] + "   IsCurved=No"));
        out.println("TABLE:  \"FRAME SECTION ASSIGNMENTS\"");
        IntStream.range(0, members.size())
                .forEach(k -> out.println(
                        "   Frame=" + k + "   AnalSect=" + (isBeam.test(k) ? "BEAM" : "COL") + "   MatProp=Default"));
        out.println("TABLE:  \"FRAME LOADS - DISTRIBUTED\"");
        IntStream.range(0, members.size())
                .filter(isBeam)
                .forEach(
                        k -> out.println(
                                "   Frame=" + k
                                        + "   LoadPat=LIVE   CoordSys=GLOBAL   Type=Force   Dir=Gravity   DistType=RelDist   RelDistA=0   RelDistB=1   FOverLA=10   FOverLB=10"));
    }
}
