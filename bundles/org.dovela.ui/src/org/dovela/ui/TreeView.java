package org.dovela.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.Model;
import org.dovela.model.edit.Category;
import org.dovela.model.text.Labels;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The lists of the model and their objects. Choosing a list shows it in the table. */
public final class TreeView extends ModelView {
    public static final String ID = "org.dovela.ui.tree";

    /** A longer list is for the table alone. */
    private static final int MOST_LISTED = 300;

    @Override
    Content createContent(Composite parent) {
        return new Outliner(parent);
    }

    private static Object[] children(Object node) {
        if (node instanceof Category category) {
            return category.objects().size() > MOST_LISTED
                    ? new Object[0]
                    : category.objects().toArray();
        }
        return Category.of((EObject) node).toArray();
    }

    @NonNullByDefault({})
    private static final class Branches implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            Model model = ((OpenModel) input).model();
            return Stream.concat(Stream.of(model), Category.of(model).stream()).toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return node instanceof Model ? new Object[0] : children(node);
        }

        @Override
        public Object getParent(Object node) {
            if (node instanceof Category category) {
                return category.owner() instanceof Model ? null : category.owner();
            }
            return node instanceof EObject object ? Category.holding(object).orElse(null) : null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return getChildren(node).length > 0;
        }
    }

    private static final class Outliner implements Content {
        private final TreeViewer tree;
        private Optional<OpenModel> shown = Optional.empty();
        private int revision;
        private boolean following;

        Outliner(Composite parent) {
            tree = new TreeViewer(parent, SWT.MULTI);
            tree.setUseHashlookup(true);
            tree.setContentProvider(new Branches());
            tree.setLabelProvider(LabelProvider.createTextProvider(node -> node instanceof Category category
                    ? Words.of(category.title())
                            + (category.objects().isEmpty()
                                    ? ""
                                    : " (" + category.objects().size() + ")")
                    : Words.of(Labels.name((EObject) node))));
            tree.getTree().addListener(SWT.Selection, _ -> shown.ifPresent(this::choose));
            tree.getTree()
                    .addListener(
                            SWT.KeyDown,
                            event -> shown.filter(_ -> event.keyCode == SWT.DEL
                                            && !(tree.getStructuredSelection().getFirstElement() instanceof Category))
                                    .ifPresent(Edits::delete));
        }

        private void choose(OpenModel open) {
            following = true;
            if (tree.getStructuredSelection().getFirstElement() instanceof Category category) {
                open.open(category);
                Perspective.reveal(TableView.ID);
            } else {
                open.select(Stream.of(tree.getStructuredSelection().toArray())
                        .filter(EObject.class::isInstance)
                        .map(EObject.class::cast)
                        .toList());
                Perspective.reveal(PropertiesView.ID);
            }
            following = false;
        }

        @Override
        public Control control() {
            return tree.getControl();
        }

        @Override
        public void show(Optional<OpenModel> model) {
            if (!model.equals(shown)) {
                tree.setInput(model.orElse(null));
            } else if (model.isPresent() && model.get().revision() != revision) {
                tree.refresh();
            }
            shown = model;
            model.filter(_ -> !following).ifPresent(open -> {
                revision = open.revision();
                // Folded lists stay folded: their own row stands for what is selected in them.
                List<EObject> visible = open.selection().stream()
                        .filter(object -> Category.holding(object)
                                .filter(tree::getExpandedState)
                                .isPresent())
                        .toList();
                tree.setSelection(
                        new StructuredSelection(visible.isEmpty() ? List.of(open.category()) : visible),
                        !visible.isEmpty());
            });
        }
    }
}
