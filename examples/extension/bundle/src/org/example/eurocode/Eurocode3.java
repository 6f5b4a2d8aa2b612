package org.example.eurocode;

import static org.example.eurocode.Settings.text;

import java.util.ArrayList;
import java.util.List;
import org.dovela.analysis.Response;
import org.dovela.analysis.SectionForces;
import org.dovela.analysis.Stations;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.DesignMember;
import org.dovela.design.Extension;
import org.dovela.design.Forces;
import org.dovela.design.record.Check;
import org.dovela.design.record.Topic;
import org.dovela.model.CodeSettings;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.Steel;
import org.dovela.model.units.Distance;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Checks the cross-sections of steel I shapes to EN 1993-1-1, 6.2, and says what else applies and is not checked. */
@Component(service = Extension.class)
public final class Eurocode3 implements DesignCode {
    private static final String NAME = "EN 1993-1-1";
    private static final Topic COMBINED = topic("bending-and-axial", "6.2.1(7)", Topic.Role.COMBINED);
    private static final Topic SHEAR_Z = topic("shear-z", "6.2.6", Topic.Role.SHEAR);
    private static final Topic SHEAR_Y = topic("shear-y", "6.2.6", Topic.Role.SHEAR);
    private static final Topic BUCKLING = topic("buckling", "6.3", Topic.Role.OTHER);

    /** In N or N·m: less is the rounding of the analysis. */
    private static final double NOTHING = 1;

    private static Topic topic(String id, String clause, Topic.Role role) {
        return new Topic(NAME, id, clause, text("topic." + id), role);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public EClass settingsType() {
        return Settings.STEEL;
    }

    @Override
    public Checker checker(Model model, CodeSettings settings) {
        return new Checker() {
            @Override
            public boolean covers(Member member) {
                return member.getSection().getMaterial() instanceof Steel;
            }

            @Override
            public List<Check> check(DesignMember member) {
                return checks(member, Settings.GAMMA_M0.of(settings));
            }

            @Override
            public List<Problem> warnings() {
                return List.of(Problem.of(settings, text("scope")));
            }
        };
    }

    private static List<Check> checks(DesignMember member, double gammaM0) {
        String name = member.member().getName();
        ISection section = ISection.of(member, gammaM0);
        List<ISection.Demand> demands = demands(member);
        List<Check> checks = new ArrayList<>();
        checks.add(Check.governing(name, COMBINED, demands, section::bendingAndAxial));
        checks.add(Check.governing(name, SHEAR_Z, demands, section::shearZ));
        checks.add(Check.governing(name, SHEAR_Y, demands, section::shearY));
        if (demands.stream().anyMatch(demand -> mayBuckle(member.design(), demand.forces()))) {
            checks.add(Check.notChecked(name, BUCKLING, text("mayBuckle")));
        }
        return checks;
    }

    /** The forces under every combination, at even steps and wherever one of them peaks or jumps. */
    private static List<ISection.Demand> demands(DesignMember member) {
        List<ISection.Demand> demands = new ArrayList<>();
        for (Response response : member.strength()) {
            Stations stations = new Stations(0, member.length()).evenly(20);
            member.in(response)
                    .forces()
                    .forEach(force -> stations.breaksOf(force).turnsOf(force));
            for (SectionForces at : response.sections(member.member(), stations.toArray())) {
                demands.add(new ISection.Demand(
                        at.station(), Forces.of(response.name(), response.isSeismic(), at.values())));
            }
        }
        return demands;
    }

    /** A positive M3 compresses the top flange. */
    private static boolean mayBuckle(MemberDesign design, Forces forces) {
        Distance unbraced = forces.m3() > 0 ? design.getLbTop() : design.getLbBottom();
        return forces.n() > NOTHING || Math.abs(forces.m3()) > NOTHING && (unbraced == null || unbraced.value() > 0);
    }
}
