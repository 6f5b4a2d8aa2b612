package org.dovela.model.io;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.derived.Omissions;
import org.dovela.model.internal.Schema;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/**
 * What became of a foreign file.
 *
 * @param leftOut what Dovela lacks; whatever depends on it is not solved
 * @param passedOver the parts of the file that change no result
 */
public record Account(List<Problem> approximated, List<Problem> leftOut, List<String> passedOver) {
    /** How many of each thing a model holds. */
    public static Text read(Model model) {
        return text(
                "account.read",
                Text.join(
                        "; ",
                        model.eClass().getEAllContainments().stream()
                                .filter(list -> list.isMany() && model.eIsSet(list))
                                .map(list -> Text.join(
                                        " ",
                                        List.of(
                                                Labels.of(list),
                                                Text.plain("("
                                                        + Schema.values(model, list)
                                                                .size() + ")"))))
                                .toList()));
    }

    /** All of it, a line each. */
    public List<Text> lines(Model model, String file) {
        List<Text> lines = new ArrayList<>(List.of(read(model)));
        lines.add(approximated.isEmpty() ? text("account.exact") : text("account.approximated"));
        approximated.forEach(each -> lines.add(Text.join("", List.of(Text.plain("  "), each.in(file)))));
        lines.add(leftOut.isEmpty() ? text("account.whole") : text("account.leftOut"));
        leftOut.forEach(each -> lines.add(Text.join("", List.of(Text.plain("  "), each.in(file)))));
        Set<Loading> unsolved = Omissions.of(model).keySet();
        if (!unsolved.isEmpty()) {
            lines.add(text(
                    "account.unsolved",
                    unsolved.stream().map(Named::getName).distinct().collect(Collectors.joining(", "))));
        }
        if (!passedOver.isEmpty()) {
            lines.add(text("account.passedOver", String.join("; ", passedOver)));
        }
        return lines;
    }
}
