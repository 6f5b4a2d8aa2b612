package org.dovela.design.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.dovela.model.UninstalledCode;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Which of the installed extensions apply to a model, and with what settings. */
record Uses(Model model, List<Extension> extensions) {
    /** An extension and the settings that it is applied with. */
    record Use<T extends Extension>(T extension, CodeSettings settings) {}

    <T extends Extension> List<Use<T>> named(Class<T> kind) {
        List<Use<T>> uses = new ArrayList<>();
        for (CodeSettings settings : model.getCodes()) {
            for (Extension extension : extensions) {
                if (kind.isInstance(extension) && extension.settingsType() == settings.eClass()) {
                    uses.add(new Use<>(kind.cast(extension), settings));
                }
            }
        }
        return uses;
    }

    /** No default stands in for a code that the model names and that is not installed. */
    <T extends Extension> List<Use<T>> defaults(Class<T> kind) {
        return extensions.stream()
                .filter(each -> kind.isInstance(each) && each.isDefault())
                .filter(each -> model.getCodes().stream()
                        .noneMatch(code -> code instanceof UninstalledCode
                                || each.settingsType().isInstance(code)))
                .map(each -> new Use<T>(kind.cast(each), (CodeSettings) EcoreUtil.create(each.settingsType())))
                .toList();
    }

    <T extends Extension> List<Use<T>> namedAndDefault(Class<T> kind) {
        return Stream.concat(named(kind).stream(), defaults(kind).stream()).toList();
    }
}
