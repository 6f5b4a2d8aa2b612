package org.dovela.code.aisc360.connections;

import java.util.List;
import org.dovela.code.aisc360.settings.BasePlate;
import org.dovela.code.aisc360.settings.BoltGroup;
import org.dovela.code.aisc360.settings.EndPlate;
import org.dovela.code.aisc360.settings.ShearTab;
import org.dovela.code.aisc360.settings.Splice;
import org.dovela.code.aisc360.settings.TubeJoint;
import org.dovela.code.aisc360.settings.WeldGroup;
import org.dovela.design.record.Rule;
import org.dovela.model.DesignItem;

/** The rules of each kind of connection. */
public final class Connections {
    private Connections() {}

    /** @throws OutOfScopeException where the item lacks what all its checks need */
    public static List<Rule> rules(DesignItem item, Demands demands) {
        return switch (item) {
            case Splice splice -> new SpliceDesign(splice, demands).rules();
            case EndPlate plate -> new EndPlateDesign(plate, demands).rules();
            case ShearTab tab -> new ShearTabDesign(tab, demands).rules();
            case BoltGroup bolts -> new BoltGroupDesign(bolts, demands).rules();
            case WeldGroup welds -> new WeldGroupDesign(welds, demands).rules();
            case BasePlate plate -> new BasePlateDesign(plate, demands).rules();
            case TubeJoint joint -> TubeJointDesign.rules(joint, demands);
            default -> throw new IllegalArgumentException(item.eClass().getName());
        };
    }
}
