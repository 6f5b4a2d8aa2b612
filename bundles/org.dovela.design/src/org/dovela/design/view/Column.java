package org.dovela.design.view;

import static org.dovela.design.internal.Texts.text;

import java.util.Locale;
import java.util.Optional;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic.Role;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;

/** The columns of the table of ratios. */
public enum Column {
    MEMBER,
    SECTION,
    RATIO,
    AXIAL,
    MAJOR,
    MINOR,
    SHEAR,
    DEFLECTION,
    COMBINATION,
    STATION,
    STATUS;

    private static final String NONE = "-";

    public Text title(UnitSystem units) {
        return switch (this) {
            case MEMBER -> text("column.member");
            case SECTION -> text("column.section");
            case RATIO -> text("column.ratio");
            case AXIAL -> text("column.axial");
            case MAJOR -> text("column.major");
            case MINOR -> text("column.minor");
            case SHEAR -> text("column.shear");
            case DEFLECTION -> text("column.deflection");
            case COMBINATION -> text("column.combination");
            case STATION -> text("column.station", units.display(Measure.LENGTH).label());
            case STATUS -> text("column.status");
        };
    }

    public boolean isNumeric() {
        return this != MEMBER && this != SECTION && this != COMBINATION && this != STATUS;
    }

    /** The combination and the station are those of the ratio. */
    public String cell(Summary row, UnitSystem units, Locale locale) {
        Optional<Outcome.Rated> combined = row.leading();
        Optional<Outcome.Parts> parts = combined.flatMap(Outcome.Rated::parts);
        return switch (this) {
            case MEMBER -> row.element();
            case SECTION -> row.section();
            case RATIO -> ratio(combined.map(Outcome.Rated::ratio));
            case AXIAL -> ratio(parts.map(Outcome.Parts::axial));
            case MAJOR -> ratio(parts.map(Outcome.Parts::major));
            case MINOR -> ratio(parts.map(Outcome.Parts::minor));
            case SHEAR -> ratio(row.governing(Role.SHEAR).map(Outcome.Rated::ratio));
            case DEFLECTION -> ratio(row.governing(Role.DEFLECTION).map(Outcome.Rated::ratio));
            case COMBINATION ->
                // The choices among a combination's envelopes are left to the working.
                combined.map(rated -> rated.combination().split(" \\[", 2)[0])
                        .filter(name -> !name.isEmpty())
                        .orElse(NONE);
            case STATION ->
                combined.filter(rated -> rated.station().isPresent())
                        .map(rated -> Numbers.fixed(
                                units.display(Measure.LENGTH)
                                        .fromSi(rated.station().getAsDouble()),
                                2))
                        .orElse(NONE);
            case STATUS -> row.worst().verdict().title().in(locale);
        };
    }

    private static String ratio(Optional<Double> value) {
        return value.map(ratio -> Numbers.fixed(ratio, 3)).orElse(NONE);
    }
}
