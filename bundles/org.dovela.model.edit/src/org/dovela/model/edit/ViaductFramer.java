package org.dovela.model.edit;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.util.List;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.DistributedLoad;
import org.dovela.model.Group;
import org.dovela.model.Lane;
import org.dovela.model.LoadPattern;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.PileSoil;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.dovela.model.SoilLayer;
import org.dovela.model.derived.Bars;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Bar;

/**
 * Builds a viaduct: under each lane, a girder on a row of drilled piers, with a cap across each bent.
 *
 * @param slab the weight of the deck, which is no member
 */
record ViaductFramer(Framer frame, double slab, double wearing) {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final double LANE = 3.6;

    void build(int spans, double span, int lanes, double height, double buried) {
        Section girder = frame.rectangle(1, max(1, ceil(10 * span / 11) / 10));
        Section cap = frame.rectangle(1.4, 1.2);
        Section pier = frame.circle(1.4);
        Group girders = frame.group("girders");
        Group caps = frame.group("caps");
        Group piers = frame.group("piers");
        for (int row = 0; row < lanes; row++) {
            Lane lane = FACTORY.createLane();
            lane.setName("L" + (row + 1));
            lane.setWidth(LANE);
            frame.model().getLanes().add(lane);
            for (int k = 0; k <= spans; k++) {
                var top = new Vector3(k * span, row * LANE, height);
                frame.add(piers, top.minus(Vector3.Z.times(height + buried)), top, pier);
                if (k > 0) {
                    lane.getMembers().add(frame.add(girders, top.minus(Vector3.X.times(span)), top, girder));
                }
                if (row > 0) {
                    frame.add(caps, top.minus(Vector3.Y.times(LANE)), top, cap);
                }
            }
        }
        load(girders);
        bury(piers, buried);
        reinforce(girders, 8, 10);
        reinforce(caps, 12, 9);
        ColumnBars bars = FACTORY.createColumnBars();
        bars.setBars(Bars.group(30, Bar.number(10)));
        bars.setSpiral(true);
        add(bars, piers, 0.075, 0.075);
    }

    private void load(Group girders) {
        List<LoadPattern> patterns = frame.model().getPatterns();
        for (int k = 0; k < 2; k++) {
            DistributedLoad load = FACTORY.createDistributedLoad();
            load.getGroups().add(girders);
            load.setW(LANE * (k == 0 ? slab : wearing));
            patterns.get(k).setName(k == 0 ? "DC" : "DW");
            patterns.get(k).setNature(Nature.DEAD);
            patterns.get(k).getLoads().add(load);
        }
    }

    /** A stiff soil, for the engineer to replace with that of the site. */
    private void bury(Group piers, double depth) {
        SoilLayer layer = FACTORY.createSoilLayer();
        layer.setThickness(depth);
        layer.setK(40e6);
        PileSoil soil = FACTORY.createPileSoil();
        soil.getGroups().add(piers);
        soil.getLayers().add(layer);
        soil.setTip(200e6);
        frame.model().getSoil().add(soil);
    }

    private void reinforce(Group beams, int count, int size) {
        BeamBars bars = FACTORY.createBeamBars();
        bars.setTop(Bars.group(count + 2, Bar.number(size)));
        bars.setBottom(Bars.group(count, Bar.number(size)));
        bars.setSides(Bars.group(6, Bar.number(6)));
        bars.setLegs(4);
        add(bars, beams, 0.05, 0.125);
    }

    private void add(Reinforcement bars, Group group, double cover, double spacing) {
        bars.setCover(cover);
        bars.setTies(Bars.spaced(Bar.number(5), spacing));
        bars.getGroups().add(group);
        if (!group.getMembers().isEmpty()) {
            frame.model().getReinforcement().add(bars);
        }
    }
}
