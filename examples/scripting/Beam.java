import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.record.Check;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.Section;
import org.dovela.model.units.Distance;
import org.dovela.model.validation.InvalidModelException;

/**
 * Builds, solves and checks a steel beam from plain Java, in SI units. It saves the model if it is given a file.
 *
 * <pre>java -cp "DOVELA/plugins/*" Beam.java [beam.dovela]</pre>
 */
final class Beam {
    private final ModelFactory make = ModelFactory.eINSTANCE;
    private final Model model = make.createModel();

    void main(String[] arguments) throws InvalidModelException, UnstableException {
        Member beam = make.createMember();
        beam.setName("B1");
        beam.setI(support("1", 0, Dof.UX, Dof.UY, Dof.UZ, Dof.RX));
        beam.setJ(support("2", 6, Dof.UY, Dof.UZ, Dof.RX));
        beam.setSection(section("IPE300"));
        model.getMembers().add(beam);
        load("D", Nature.DEAD, beam, 6e3);
        LoadPattern live = load("L", Nature.LIVE, beam, 10e3);

        var bracing = make.createMemberDesign();
        bracing.getMembers().add(beam);
        bracing.setLbTop(Distance.metres(0));
        model.getDesign().add(bracing);

        // The codes are those whose jars are on the class path. A new model gets NSR-10 and AISC 360-10.
        Engine engine = Engine.installed();
        model.getCodes().addAll(engine.settingsFor(model));
        Checked checked = engine.check(model, Progress.NONE);

        double moment = checked.results()
                .of(live)
                .single()
                .member(beam)
                .force(InternalForce.M3)
                .max()
                .value();
        System.out.printf(Locale.ROOT, "Moment under L: %.1f kN m%n", moment / 1e3);
        for (Check check : checked.checks()) {
            double ratio = check.rated().map(rated -> rated.ratio()).orElse(Double.NaN);
            System.out.printf(
                    Locale.ROOT,
                    "%-4s %-24s %.3f %s%n",
                    check.element(),
                    check.topic().id(),
                    ratio,
                    check.verdict());
        }
        checked.warnings()
                .forEach(warning -> System.out.println(warning.message().in(Locale.ENGLISH)));
        if (arguments.length > 0) {
            engine.files().save(model, Path.of(arguments[0]));
        }
    }

    private Joint support(String name, double x, Dof... fixed) {
        Joint joint = make.createJoint();
        joint.setName(name);
        joint.setX(x);
        joint.setY(0);
        joint.setZ(0);
        model.getJoints().add(joint);
        var support = make.createSupport();
        support.setJoint(joint);
        support.getFixed().addAll(List.of(fixed));
        model.getSupports().add(support);
        return joint;
    }

    private Section section(String designation) {
        var steel = make.createSteel();
        steel.setName("A572-50");
        steel.setE(200e9);
        steel.setPoisson(0.3);
        steel.setUnitWeight(77e3);
        steel.setFy(345e6);
        steel.setFu(450e6);
        model.getMaterials().add(steel);
        Section section = make.createCatalogueSection();
        section.setName(designation);
        section.setMaterial(steel);
        model.getSections().add(section);
        return section;
    }

    private LoadPattern load(String name, Nature nature, Member member, double perMetre) {
        LoadPattern pattern = make.createLoadPattern();
        pattern.setName(name);
        pattern.setNature(nature);
        var load = make.createDistributedLoad();
        load.getMembers().add(member);
        load.setW(perMetre);
        pattern.getLoads().add(load);
        model.getPatterns().add(pattern);
        return pattern;
    }
}
