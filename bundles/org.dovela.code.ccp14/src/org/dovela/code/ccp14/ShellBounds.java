package org.dovela.code.ccp14;

import static java.lang.Math.max;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.model.Shell;

/** The greatest and least of each shell force at each joint, under the alternatives of one combination. */
record ShellBounds(String name, double[] most, double[] least) {
    /** The responses of a combination all start with its name. */
    static List<ShellBounds> of(Shell shell, List<Response> responses) {
        return responses.stream()
                .collect(Collectors.groupingBy(
                        response -> response.name().split(" \\[", 2)[0], LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> {
                    var result = new LoadingResult(true, group.getValue());
                    return new ShellBounds(
                            group.getKey(),
                            result.bound(LoadingResult.Bound.MAX, response -> response.shell(shell)),
                            result.bound(LoadingResult.Bound.MIN, response -> response.shell(shell)));
                })
                .toList();
    }

    double of(ShellForce force, int joint, int sign) {
        int index = force.ordinal() * most.length / ShellForce.values().length + joint;
        return sign > 0 ? most[index] : -least[index];
    }

    double size(ShellForce force, int joint) {
        return max(of(force, joint, 1), of(force, joint, -1));
    }

    /** With the twisting moment added (Wood and Armer). */
    double moment(SlabDesign.Layer layer, int joint) {
        return max(
                0,
                of(layer.axis() == 1 ? ShellForce.M11 : ShellForce.M22, joint, layer.sign())
                        + size(ShellForce.M12, joint));
    }

    double tension(SlabDesign.Layer layer, int joint) {
        return max(0, of(layer.axis() == 1 ? ShellForce.F11 : ShellForce.F22, joint, 1) + size(ShellForce.F12, joint));
    }
}
