package org.dovela.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.analysis.Results;
import org.dovela.design.Proposal;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.engine.Checked;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.derived.Fingerprint;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What one run found. It was made on a copy of the model, so edits can go on meanwhile and cannot change it.
 *
 * @param twins the copy of each object that the model had
 * @param originals the reverse
 */
record Snapshot(
        Model model,
        Map<EObject, EObject> twins,
        Map<EObject, EObject> originals,
        Fingerprint state,
        Optional<Results> results,
        List<Summary> rows,
        Proposal proposal,
        List<BarDrawing> drawings,
        List<Problem> errors,
        List<Problem> warnings) {
    /** A copy to run. */
    static Snapshot of(Model model) {
        var copier = new EcoreUtil.Copier();
        Model copy = (Model) copier.copy(model);
        copier.copyReferences();
        Map<EObject, EObject> originals = new HashMap<>();
        copier.forEach((original, twin) -> originals.put(twin, original));
        return new Snapshot(
                copy,
                copier,
                originals,
                Fingerprint.of(model),
                Optional.empty(),
                List.of(),
                Proposal.NONE,
                List.of(),
                List.of(),
                List.of());
    }

    Snapshot checked(Checked checked) {

        List<Summary> sorted =
                Summary.of(checked).stream().sorted(Summary.worstFirst()).toList();
        return new Snapshot(
                model,
                twins,
                originals,
                state,
                Optional.of(checked.results()),
                sorted,
                checked.proposal(),
                checked.drawings().get(),
                List.of(),
                checked.warnings());
    }

    Snapshot failed(List<Problem> problems) {
        return new Snapshot(
                model,
                twins,
                originals,
                state,
                Optional.empty(),
                List.of(),
                Proposal.NONE,
                List.of(),
                problems,
                List.of());
    }

    /** The objects of the live model that a row is about. */
    List<EObject> subjects(Summary row) {
        return row.of().subjects().stream()
                .filter(originals::containsKey)
                .map(originals::get)
                .toList();
    }

    /** The row of an object of the live model. */
    Optional<Summary> row(EObject object) {
        EObject twin = twins.get(object);
        return twin == null
                ? Optional.empty()
                : rows.stream()
                        .filter(row -> row.of().subjects().contains(twin))
                        .findFirst();
    }

    /** The bar drawings of an object of the live model, or of the item that answers for it. */
    List<BarDrawing> drawings(EObject object) {
        Optional<EObject> subject = row(object).map(row -> row.of().subjects().getFirst());
        return drawings.stream()
                .filter(drawing -> subject.filter(drawing.subjects()::contains).isPresent())
                .toList();
    }
}
