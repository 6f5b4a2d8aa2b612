package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.List;
import org.dovela.model.Model;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/** A model to start from, and the figures that shape it. Each passes the analysis as it is made. */
public enum Template {
    BUILDING(Figure.ofBuilding()),
    CONCRETE_BUILDING(Figure.ofBuilding()),
    BEAM(count("spans", 3), length("span", 6), line("dead", 8e3), line("live", 6e3)),
    PORTAL(count("spans", 1), length("span", 10), length("height", 5), line("dead", 4e3), line("live", 3e3)),
    RAMP(
            count("panels", 10),
            length("panel", 2),
            length("depth", 1.8),
            length("width", 3),
            length("rise", 1.6),
            pressure("dead", 2.4e3),
            pressure("live", 5e3)),
    BENT(
            count("columns", 2),
            length("spacing", 6),
            length("height", 7),
            length("overhang", 2.5),
            line("dead", 200e3),
            line("live", 80e3)),
    VIADUCT(
            count("spans", 3),
            length("span", 15),
            count("lanes", 2),
            length("height", 6),
            length("buried", 14),
            pressure("slab", 6e3),
            pressure("wearing", 1.8e3));

    private static final int MOST = 40;

    /** One figure of a template, with its usual value in SI units. */
    public record Figure(String key, Measure measure, double usual) {
        private static Figure[] ofBuilding() {
            return new Figure[] {
                count("baysX", 3),
                length("bayX", 6),
                count("baysY", 2),
                length("bayY", 5),
                count("storeys", 3),
                length("storey", 3),
                pressure("dead", 4e3),
                pressure("live", 1.8e3)
            };
        }

        public Text title() {
            return text("template." + key);
        }
    }

    private final List<Figure> figures;

    Template(Figure... figures) {
        this.figures = List.of(figures);
    }

    private static Figure count(String key, int usual) {
        return new Figure(key, Measure.NUMBER, usual);
    }

    private static Figure length(String key, double usual) {
        return new Figure(key, Measure.LENGTH, usual);
    }

    private static Figure line(String key, double usual) {
        return new Figure(key, Measure.FORCE_PER_LENGTH, usual);
    }

    private static Figure pressure(String key, double usual) {
        return new Figure(key, Measure.PRESSURE, usual);
    }

    public Text title() {
        return text("template." + name());
    }

    public List<Figure> figures() {
        return figures;
    }

    /** The model for its usual figures. */
    public Model build() {
        return build(figures.stream().mapToDouble(Figure::usual).toArray());
    }

    /** The model for a value of each figure. */
    public Model build(double... v) {
        for (int k = 0; k < v.length; k++) {
            Figure figure = figures.get(k);
            if (figure.measure == Measure.NUMBER && !(v[k] >= 1 && v[k] <= MOST && v[k] == (int) v[k])) {
                throw new EditException(text("template.count", figure.title(), MOST));
            }
            if (figure.measure == Measure.LENGTH && !figure.key.equals("rise") && !(v[k] >= 0.1 && v[k] <= 1000)) {
                throw new EditException(text("template.length", figure.title()));
            }
        }
        var frame = new Framer(
                this == BENT || this == CONCRETE_BUILDING || this == VIADUCT, v[v.length - 2], v[v.length - 1]);
        switch (this) {
            case BUILDING, CONCRETE_BUILDING -> frame.building((int) v[0], v[1], (int) v[2], v[3], (int) v[4], v[5]);
            case BEAM -> frame.beam((int) v[0], v[1]);
            case PORTAL -> frame.portal((int) v[0], v[1], v[2]);
            case RAMP -> frame.ramp((int) v[0], v[1], v[2], v[3], v[4]);
            case BENT -> frame.bent((int) v[0], v[1], v[2], v[3]);
            case VIADUCT -> new ViaductFramer(frame, v[5], v[6]).build((int) v[0], v[1], (int) v[2], v[3], v[4]);
        }
        return frame.model();
    }
}
