package org.dovela.ui.widgets;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.analysis.ShellForce;
import org.dovela.model.InternalForce;
import org.dovela.model.Model;

/** What the drawing shows. */
public sealed interface Picture {
    /** The pictures that need no force named. */
    enum Plain implements Picture {
        MODEL,
        LOADS,
        RATIOS,
        DEFORMED,
        REACTIONS
    }

    /** A force along the members. */
    record Along(InternalForce force) implements Picture {}

    /** A force over the shells. */
    record Contour(ShellForce force) implements Picture {}

    /** The influence of traffic on a force in the selection. */
    record Traffic(InternalForce force) implements Picture {}

    static List<Picture> of(Model model) {
        List<Picture> all = new ArrayList<>(List.of(Plain.values()));
        InternalForce.VALUES.forEach(force -> all.add(new Along(force)));
        Stream.of(ShellForce.values())
                .filter(_ -> !model.getShells().isEmpty())
                .forEach(force -> all.add(new Contour(force)));
        InternalForce.VALUES.stream()
                .filter(_ -> !model.getLanes().isEmpty())
                .forEach(force -> all.add(new Traffic(force)));
        return all;
    }

    default String title() {
        return Words.of(
                switch (this) {
                    case Plain plain -> text("picture." + plain);
                    case Along(InternalForce force) -> text("picture.along", force);
                    case Traffic(InternalForce force) -> text("picture.influence", force);
                    case Contour(ShellForce force) -> text("picture.contour", force);
                });
    }
}
