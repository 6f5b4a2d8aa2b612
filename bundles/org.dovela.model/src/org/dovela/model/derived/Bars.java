package org.dovela.model.derived;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.round;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.BarGroup;
import org.dovela.model.ColumnBars;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.dovela.model.SpacedBars;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Bar;
import org.eclipse.jdt.annotation.Nullable;

/** Makes and measures groups of bars, and finds those of a member. */
public final class Bars {
    private Bars() {}

    /** So many bars. */
    public static BarGroup group(int count, Bar bar) {
        BarGroup group = ModelFactory.eINSTANCE.createBarGroup();
        group.setCount(count);
        group.setBar(bar);
        return group;
    }

    /** Bars at a spacing. */
    public static SpacedBars spaced(Bar bar, double spacing) {
        SpacedBars bars = ModelFactory.eINSTANCE.createSpacedBars();
        bars.setBar(bar);
        bars.setSpacing(spacing);
        return bars;
    }

    /** The area of a group; 0 where there is none. */
    public static double area(@Nullable BarGroup group) {
        return group == null ? 0 : group.getCount() * group.getBar().area();
    }

    /** The area in each metre. */
    public static double perMetre(SpacedBars bars) {
        return bars.getBar().area() / bars.getSpacing();
    }

    /** The spacing of the ties away from the ends. */
    public static double middleSpacing(Reinforcement bars) {
        return bars.isSetMiddleSpacing()
                ? bars.getMiddleSpacing()
                : bars.getTies().getSpacing();
    }

    /** The reinforcement that lists a section, or else that of the first of its members to have any. */
    public static Optional<Reinforcement> ofSection(Model model, Section section) {
        Map<Member, Reinforcement> all = ofMembers(model);
        return Stream.concat(
                        model.getReinforcement().reversed().stream()
                                .filter(entry -> entry.getSections().contains(section)),
                        model.getMembers().stream()
                                .filter(member -> member.getSection() == section && all.containsKey(member))
                                .map(all::get))
                .findFirst();
    }

    /** The reinforcement of each member that has any. */
    public static Map<Member, Reinforcement> ofMembers(Model model) {
        Map<Member, Reinforcement> found = new HashMap<>();
        for (Reinforcement entry : model.getReinforcement()) {
            if (!entry.getSections().isEmpty()) {
                model.getMembers().stream()
                        .filter(member -> entry.getSections().contains(member.getSection()))
                        .forEach(member -> found.put(member, entry));
            }
            Selections.members(entry).forEach(member -> found.put(member, entry));
        }
        return found;
    }

    /** The bars on each face of a rectangular column that is parallel to axis 2. Unless it is stated, they are spread evenly. */
    public static int along2(double depth, double width, ColumnBars bars) {
        int gaps = bars.getBars().getCount() / 2;
        double inset = 2 * (bars.getCover() + bars.getTies().getBar().diameter())
                + bars.getBars().getBar().diameter();
        return bars.isSetAlong2()
                ? bars.getAlong2()
                : 1 + clamp(round(gaps * ((depth - inset) / (depth + width - 2 * inset))), 1, max(1, gaps - 1));
    }
}
