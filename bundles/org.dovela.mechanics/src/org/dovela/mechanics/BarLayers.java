package org.dovela.mechanics;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.model.BarGroup;
import org.dovela.model.sections.Bar;

/**
 * The bars along one face of a beam, in as many layers as they need.
 *
 * @param bars with x2 as the distance from that face
 * @param outer how many are in the layer nearest to it
 * @param pitch the distance between the centres of those
 * @param centroid from the face
 */
public record BarLayers(
        List<ConcreteSection.Rebar> bars,
        int outer,
        double pitch,
        double area,
        double centroid,
        double smallest,
        double largest) {
    /** The clear distance between bars and between layers, in NSR-10 C.7.6 as in the codes like it. */
    public static final double CLEAR = 0.025;

    /** How many bars of a diameter fit in one layer, in the width within the stirrups. */
    public static int fitting(double within, double diameter) {
        double gap = max(CLEAR, diameter);
        return (int) ((within + gap) / (diameter + gap) + 1e-9);
    }

    /** @param edge from a face to the inside of the stirrups */
    public static BarLayers of(double width, double edge, List<BarGroup> groups) {
        List<Bar> sizes = new ArrayList<>();
        groups.forEach(group -> sizes.addAll(Collections.nCopies(group.getCount(), group.getBar())));
        DoubleSummaryStatistics diameters =
                groups.stream().mapToDouble(group -> group.getBar().diameter()).summaryStatistics();
        double largest = diameters.getMax();
        double spread = max(0, width - 2 * edge - largest);
        int perLayer = clamp(fitting(width - 2 * edge, largest), 1, sizes.size());
        List<ConcreteSection.Rebar> bars = new ArrayList<>();
        double area = 0;
        double moment = 0;
        for (int k = 0; k < sizes.size(); k++) {
            int layer = k / perLayer;
            int count = min(perLayer, sizes.size() - layer * perLayer);
            // From the corners inwards, so that the first group takes the corners.
            int place = k % perLayer % 2 == 0 ? k % perLayer / 2 : count - 1 - k % perLayer / 2;
            double depth = edge + largest / 2 + layer * (largest + CLEAR);
            bars.add(new ConcreteSection.Rebar(
                    count == 1 ? 0 : spread * (place / (count - 1.0) - 0.5), depth, sizes.get(k)));
            area += sizes.get(k).area();
            moment += sizes.get(k).area() * depth;
        }
        return new BarLayers(
                List.copyOf(bars),
                perLayer,
                perLayer == 1 ? width : spread / (perLayer - 1),
                area,
                moment / area,
                diameters.getMin(),
                largest);
    }

    /** A rectangle with these bars at the bottom, others at the top, and some on each side between them. */
    public ConcreteSection under(BarLayers top, double width, double depth, double edge, Optional<BarGroup> sides) {
        List<ConcreteSection.Rebar> all = new ArrayList<>();
        bars.forEach(bar -> all.add(new ConcreteSection.Rebar(bar.x3(), bar.x2() - depth / 2, bar.size())));
        top.bars.forEach(bar -> all.add(new ConcreteSection.Rebar(bar.x3(), depth / 2 - bar.x2(), bar.size())));
        sides.ifPresent(group -> IntStream.range(0, 2 * group.getCount())
                .forEach(k -> all.add(new ConcreteSection.Rebar(
                        (k % 2 * 2 - 1) * (width / 2 - edge - group.getBar().diameter() / 2),
                        (depth - 2 * edge) * ((k / 2 + 1.0) / (group.getCount() + 1) - 0.5),
                        group.getBar()))));
        return ConcreteSection.rectangle(width, depth, List.copyOf(all));
    }
}
