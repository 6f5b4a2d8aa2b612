package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dovela.analysis.Response;
import org.dovela.analysis.SectionForces;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.settings.BasePlate;
import org.dovela.code.aisc360.settings.Connection;
import org.dovela.design.DesignModel;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.DesignItem;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/**
 * Where connections get their sections and their forces.
 *
 * @param strength the responses that the members are checked under
 */
public record Demands(Model model, DesignModel analysed, List<Response> strength, Consumer<Problem> warnings) {
    /** The section that an item states, or the one that all its members have. */
    static SteelSection section(Connection item) {
        List<Section> sections = item.getSection() != null
                ? List.of(item.getSection())
                : Selections.members(item).stream()
                        .map(Member::getSection)
                        .distinct()
                        .toList();
        if (sections.size() != 1) {
            throw new OutOfScopeException(text("scope.oneSection"));
        }
        return steel(sections.getFirst());
    }

    static SteelSection steel(Section section) {
        if (!(section.getMaterial() instanceof Steel steel)) {
            throw new OutOfScopeException(text("scope.steelSection", section.getName()));
        }
        Ply.of(steel, 0);
        return SteelSection.of(CrossSection.of(section), steel);
    }

    static Profile.Flanged wideFlange(SteelSection section) {
        if (section.profile() instanceof Profile.Flanged shape && !shape.channel()) {
            return shape;
        }
        throw new OutOfScopeException(text("scope.iShape"));
    }

    /** The typed forces, and those that act together where the item is on each of its members. */
    List<Forces> of(Connection item) {
        List<Forces> all = new ArrayList<>(analysed.typed(LimitState.STRENGTH, item.getForces()));
        for (Member member : Selections.members(item)) {
            double[] stations = stations(item, member);
            for (Response response : strength) {
                for (SectionForces each : response.sections(member, stations)) {
                    all.add(Forces.of(response.name(), response.isSeismic(), each.values())
                            .from(member.getName()
                                    + (item.getAt() != null ? "" : each.station() == 0 ? ", I" : ", J")));
                }
            }
        }
        return all;
    }

    private static double[] stations(Connection item, Member member) {
        double length = Members.length(member);
        if (item.getAt() == null) {
            double rise = member.getJ().getZ() - member.getI().getZ();
            return item instanceof BasePlate && abs(rise) > JointIndex.TOLERANCE
                    ? new double[] {rise > 0 ? 0 : length}
                    : new double[] {0, length};
        }
        double station = item.getAt().along(length);
        if (station < 0 || station > length + JointIndex.TOLERANCE) {
            throw new OutOfScopeException(text("scope.offMember", member.getName()));
        }
        return new double[] {min(station, length)};
    }

    void warn(DesignItem item, Text words) {
        warnings.accept(Problem.of(item, words));
    }
}
