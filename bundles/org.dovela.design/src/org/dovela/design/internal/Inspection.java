package org.dovela.design.internal;

import static org.dovela.design.internal.GuardedChecker.topic;
import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.Checker;
import org.dovela.design.Extension;
import org.dovela.design.engine.Element;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Topic;
import org.dovela.model.CodeSettings;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Shell;
import org.dovela.model.Uninstalled;
import org.dovela.model.UninstalledCode;
import org.dovela.model.UninstalledItem;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EObject;

/** Runs the codes over everything in a model, and accounts for whatever no code checks. */
public final class Inspection {
    /**
     * A code at work.
     *
     * @param fallback whether the model does not name it, so that it takes only what no named code covers
     */
    public record Active(Extension code, CodeSettings settings, GuardedChecker checker, boolean fallback) {}

    private static final Topic SHELL = new Topic("", "shell", "", text("topic.shell"), Topic.Role.OTHER);

    private final Model model;
    private final AnalysedModel analysed;
    private final List<Active> codes;
    private final Consumer<Problem> warnings;
    private final Set<Active> used = new LinkedHashSet<>();
    private final List<Element> elements = new ArrayList<>();

    public Inspection(Model model, AnalysedModel analysed, List<Active> codes, Consumer<Problem> warnings) {
        this.model = model;
        this.analysed = analysed;
        this.codes = codes;
        this.warnings = warnings;
    }

    public List<Element> run(Progress progress) {
        for (Active code : codes) {
            code.checker.begin(analysed);
            add(List.of(code.settings), code.checker.checks(code.code.name(), Checker::checkStructure));
        }
        members(progress);
        Set<Shell> covered = new HashSet<>();
        model.getItems().forEach(item -> covered.addAll(item(item)));
        model.getShells().stream()
                .filter(shell -> !covered.contains(shell))
                .forEach(shell -> add(
                        List.of(shell), List.of(Check.notChecked(shell.getName(), SHELL, text("check.noShellCode")))));
        for (CodeSettings settings : model.getCodes()) {
            if (settings instanceof UninstalledCode code) {
                missing(code, code.getTypeName());
            }
        }
        for (Active code : codes) {
            if (code.fallback && used.contains(code)) {
                warnings.accept(Problem.general(text("warning.defaultCode", code.code.name())));
            }
            if (!code.fallback || used.contains(code)) {
                code.checker.warnings().forEach(warnings);
            }
        }
        return List.copyOf(elements);
    }

    private void add(List<EObject> subjects, List<Check> checks) {
        if (!checks.isEmpty()) {
            elements.add(new Element(subjects, List.copyOf(checks)));
        }
    }

    private void missing(Uninstalled subject, String name) {
        add(
                List.of(subject),
                List.of(Check.notChecked(
                        name, topic(subject.getTypeName()), text("code.missing", subject.getTypeName()))));
    }

    /** Whether a default would be given a member or an item, beside some other codes. */
    public static boolean needs(Model model, List<Active> others, Active fallback) {
        List<Active> all = Stream.concat(others.stream(), Stream.of(fallback)).toList();
        return model.getMembers().stream()
                        .anyMatch(member ->
                                choose(all, checker -> checker.covers(member)).contains(fallback))
                || model.getItems().stream()
                        .anyMatch(item ->
                                choose(all, checker -> checker.covers(item)).contains(fallback));
    }

    /** The named codes that cover something, or else the defaults that do. */
    private static List<Active> choose(List<Active> codes, Predicate<Checker> covers) {
        List<Active> all =
                codes.stream().filter(code -> covers.test(code.checker)).toList();
        return all.stream().allMatch(Active::fallback)
                ? all
                : all.stream().filter(code -> !code.fallback).toList();
    }

    private List<Active> covering(Predicate<Checker> covers) {
        List<Active> chosen = choose(codes, covers);
        used.addAll(chosen);
        return chosen;
    }

    private void members(Progress progress) {
        List<String> excluded = new ArrayList<>();
        Text stage = text("progress.checking", model.getMembers().size());
        int done = 0;
        for (Member member : model.getMembers()) {
            progress.report(stage, (double) done++ / model.getMembers().size());
            if (analysed.isExcluded(member)) {
                excluded.add(member.getName());
                continue;
            }
            List<Check> checks = new ArrayList<>();
            for (Active code : covering(checker -> checker.covers(member))) {
                checks.addAll(code.checker.checks(member.getName(), checker -> {
                    if (!analysed.hasStrength()) {
                        throw new OutOfScopeException(text("check.noCombination"));
                    }
                    return checker.check(analysed.member(member));
                }));
            }
            if (checks.isEmpty()) {
                checks.add(Check.notChecked(
                        member.getName(),
                        topic(""),
                        text("check.noCode", member.getSection().getMaterial().getName())));
            }
            add(List.of(member), checks);
        }
        if (!excluded.isEmpty()) {
            warnings.accept(Problem.general(text("warning.excluded", Text.names(excluded))));
        }
    }

    /** Checks an item, and returns the shells that it answers for. */
    private List<Shell> item(DesignItem item) {
        List<Active> covering = covering(checker -> checker.covers(item));
        if (item instanceof UninstalledItem own) {
            missing(own, item.getName());
        } else if (covering.isEmpty()) {
            add(List.of(item), List.of(Check.notChecked(item.getName(), topic(""), text("check.noItemCode"))));
        }
        List<Shell> shells = covering.stream()
                .flatMap(code -> code.checker.shellsOf(item).stream())
                .toList();
        add(
                Stream.<EObject>concat(Stream.of(item), shells.stream()).toList(),
                covering.stream()
                        .flatMap(code -> code.checker.checks(item.getName(), checker -> checker.check(item)).stream())
                        .toList());
        return shells;
    }
}
