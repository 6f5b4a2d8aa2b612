package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Constraint;
import org.dovela.model.Floor;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.ReportSettings;
import org.dovela.model.Section;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.Spectrum;
import org.dovela.model.Uninstalled;
import org.dovela.model.internal.Schema;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An error in a model or a warning about it.
 *
 * @param subject the object that it is about, if it is about one
 * @param line the line of the file that it is at, or 0
 */
public record Problem(@Nullable EObject subject, int line, Text cause) {
    /** A problem of one object. */
    public static Problem of(EObject subject, Text cause) {
        return new Problem(subject, 0, cause);
    }

    /** A problem at a line of a file. */
    public static Problem at(int line, Text cause) {
        return new Problem(null, line, cause);
    }

    /** A problem of the whole model or file. */
    public static Problem general(Text cause) {
        return new Problem(null, 0, cause);
    }

    /** The name of the subject, or of the object that holds it; empty where there is none. */
    public String element() {
        for (EObject object = subject; object != null; object = object.eContainer()) {
            if (object instanceof Named named && named.getName() != null) {
                return named.getName();
            }
        }
        return "";
    }

    /** The object and the cause, such as "member B1: its ends are in the same place". */
    public Text message() {
        List<Text> path = new ArrayList<>();
        for (EObject object = subject; object != null && !(object instanceof Model); object = object.eContainer()) {
            path.addFirst(label(object));
        }
        return path.isEmpty() ? cause : Text.join(": ", List.of(Text.join(", ", path), cause));
    }

    /** The message after its file and line, as compilers print them. */
    public Text in(String file) {
        return Text.join(": ", List.of(Text.plain(line > 0 ? file + ":" + line : file), message()));
    }

    private static Text label(EObject object) {
        if (object instanceof Named named && named.getName() != null) {
            return namedLabel(named);
        }
        if (object instanceof CodeSettings && !(object instanceof Uninstalled) || object instanceof ReportSettings) {
            return Labels.of(object.eClass());
        }
        EStructuralFeature list = object.eContainingFeature();
        if (list == null) {
            return Text.plain(object.eClass().getName());
        }
        int position = Schema.values(object.eContainer(), list).indexOf(object) + 1;
        return list.isMany() ? text("label.entry", position, list.getName()) : Text.plain("\"" + list.getName() + "\"");
    }

    private static Text namedLabel(Named named) {
        return switch (named) {
            case Material _ -> text("label.material", named.getName());
            case Section _ -> text("label.section", named.getName());
            case Joint _ -> text("label.joint", named.getName());
            case Member _ -> text("label.member", named.getName());
            case ShellSection _ -> text("label.section", named.getName());
            case Shell _ -> text("label.shell", named.getName());
            case Floor _ -> text("label.floor", named.getName());
            case Link _ -> text("label.link", named.getName());
            case Constraint _ -> text("label.constraint", named.getName());
            case Spectrum _ -> text("label.spectrum", named.getName());
            case SectionCut _ -> text("label.cut", named.getName());
            case Group _ -> text("label.group", named.getName());
            case LoadPattern _ -> text("label.pattern", named.getName());
            case LoadCase _ -> text("label.case", named.getName());
            case Combination _ -> text("label.combination", named.getName());
            default -> Text.plain(named.getName());
        };
    }
}
