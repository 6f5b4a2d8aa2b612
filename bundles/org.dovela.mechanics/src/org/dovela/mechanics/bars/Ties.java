package org.dovela.mechanics.bars;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovela.design.record.Figure;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Reinforcement;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/** Lists stirrups, hoops, cross-ties and spirals. Their hooks turn 135°, and run on for six diameters or 75 mm. */
public final class Ties {
    private Ties() {}

    private static double hook(Bar bar) {
        return ceil(100 * (max(6 * bar.diameter(), 0.075) + 3 * bar.diameter())) / 100;
    }

    /**
     * So many sets of a closed hoop and its cross-ties, by their outside sizes. Returns their marks.
     *
     * @param upright the legs that run up the section, those of the hoop included; with 1 there is no hoop
     */
    public static String rectangular(
            Schedule schedule, Bar bar, int sets, double wide, double tall, int upright, int level) {
        double hook = hook(bar);
        double tip = min(wide, tall) / 3;
        List<Integer> marks = new ArrayList<>();
        if (upright > 1) {
            marks.add(schedule.add(
                    bar,
                    sets,
                    Figure.points(
                            tip, tall - tip / 2, 0, tall, 0, 0, wide, 0, wide, tall, 0, tall, tip / 2, tall - tip),
                    List.of(hook, tall, wide, tall, wide, hook)));
        }
        double[] lengths = {tall, wide};
        int[] counts = {upright == 1 ? 1 : upright - 2, level - 2};
        for (int k = 0; k < 2; k++) {
            if (counts[k] > 0) {
                double length = lengths[k];
                marks.add(schedule.add(
                        bar,
                        sets * counts[k],
                        Figure.points(length / 50, length / 50, 0, 0, length, 0, 0.98 * length, length / 50),
                        List.of(hook, length, hook)));
            }
        }
        return marks.stream().distinct().map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
    }

    /** The ties of a part of a member, over a zone. Returns their marks. */
    static String of(Schedule schedule, Part part, int sets, double spacing) {
        Reinforcement bars = part.bars();
        Bar bar = bars.getTies().getBar();
        double tall = part.depth() - 2 * bars.getCover();
        if (!(part.shape() instanceof Shape.Circle)) {
            double wide = part.width() - 2 * bars.getCover();
            return bars instanceof ColumnBars column
                    ? rectangular(schedule, bar, sets, wide, tall, column.getLegs2(), column.getLegs3())
                    : rectangular(schedule, bar, sets, wide, tall, ((BeamBars) bars).getLegs(), 2);
        }
        if (!((ColumnBars) bars).isSpiral()) {
            return "[" + schedule.add(bar, sets, turns(tall, 1.1, 0), List.of(hook(bar), PI * tall + 0.15, hook(bar)))
                    + "]";
        }
        double lap = part.splicing() == Part.Splicing.COUPLED ? 0 : max(48 * bar.diameter(), 0.3);
        schedule.note(lap > 0 ? text("bars.spiral", schedule.show(lap)) : text("bars.spiralCoupled"));
        // A turn and a half more anchors each end.
        double length = (sets + 3) * hypot(PI * (tall - bar.diameter()), spacing);
        int count = Schedule.spaces(length - lap, schedule.longest() - lap);
        return "[" + schedule.add(bar, count, turns(tall, 3, 0.5 * tall), List.of((length - lap) / count + lap + 0.005))
                + "]";
    }

    private static List<Figure.Point> turns(double diameter, double turns, double advance) {
        return IntStream.rangeClosed(0, (int) (24 * turns))
                .mapToObj(k -> new Figure.Point(
                        diameter / 2 * cos(k * PI / 12) + advance * k / 24, diameter / 2 * sin(k * PI / 12)))
                .toList();
    }
}
