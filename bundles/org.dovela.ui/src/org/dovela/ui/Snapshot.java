package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.List;
import java.util.stream.Stream;
import org.dovela.design.engine.Checked;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.Problem;

/**
 * A model and what its last run found. It is replaced whole, so that no view can pair a model with stale checks.
 *
 * @param status a line that sums it up
 */
record Snapshot(Model model, List<Summary> rows, List<Problem> errors, List<Problem> warnings, Text status) {
    /** A model that has no results yet. */
    static Snapshot waiting(LoadedModel loaded, Text status) {
        return new Snapshot(loaded.model(), List.of(), List.of(), loaded.warnings(), status);
    }

    static Snapshot checked(LoadedModel loaded, Checked checked) {
        List<Summary> rows = Summary.of(loaded.model(), checked.checks());
        List<Problem> warnings = Stream.concat(loaded.warnings().stream(), loaded.locate(checked.warnings()).stream())
                .toList();
        return new Snapshot(
                loaded.model(),
                rows,
                List.of(),
                warnings,
                text("status.checked", Summary.tally(rows), warnings.size()));
    }

    static Snapshot failed(LoadedModel loaded, List<Problem> errors) {
        return new Snapshot(loaded.model(), List.of(), loaded.locate(errors), loaded.warnings(), text("status.failed"));
    }

    UnitSystem units() {
        return UnitSystem.of(model);
    }
}
