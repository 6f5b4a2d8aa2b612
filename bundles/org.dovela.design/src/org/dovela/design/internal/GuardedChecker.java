package org.dovela.design.internal;

import static org.dovela.design.internal.Texts.text;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovela.design.Checker;
import org.dovela.design.DesignModel;
import org.dovela.design.Extension;
import org.dovela.design.Proposal;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.model.Combination;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/**
 * Stands between the engine and a code's checker, which may throw anywhere. One that could not be made, or could not
 * prepare, leaves all that it covers not checked.
 */
public final class GuardedChecker implements Checker {
    /** Nothing is known of what it would have covered, so no default may take its place. */
    private static final Checker UNMADE = new Checker() {
        @Override
        public boolean covers(Member member) {
            return true;
        }
    };

    private final Extension code;
    private final Consumer<Problem> warnings;
    private final Checker checker;
    private Optional<Text> broken = Optional.empty();

    public GuardedChecker(Extension code, Supplier<Checker> maker, Consumer<Problem> warnings) {
        this.code = code;
        this.warnings = warnings;
        checker = essential(maker, UNMADE);
    }

    /** The topic of something that is not checked as a whole. */
    static Topic topic(String code) {
        return new Topic(code, "member", "", text("topic.member"), Topic.Role.OTHER);
    }

    private <T> T essential(Supplier<T> step, T otherwise) {
        return Fault.guard(step, reason -> {
            broken = broken.or(() -> Optional.of(Fault.blame(reason, code)));
            return otherwise;
        });
    }

    private <T> T optional(Supplier<T> step, T otherwise) {
        return Fault.guard(step, reason -> {
            warnings.accept(Problem.general(Fault.blame(reason, code)));
            return otherwise;
        });
    }

    /** The checks of an element, each fault among them with the name of the bundle. */
    List<Check> checks(String element, Function<Checker, List<Check>> checks) {
        if (broken.isPresent()) {
            return List.of(Check.notChecked(element, topic(code.name()), broken.get()));
        }
        return Fault.guard(
                () -> checks.apply(checker).stream().map(this::blamed).toList(),
                reason -> List.of(Check.notChecked(element, topic(code.name()), Fault.blame(reason, code))));
    }

    private Check blamed(Check check) {
        Objects.requireNonNull(check.element());
        Objects.requireNonNull(check.topic());
        return Objects.requireNonNull(check.outcome()) instanceof Outcome.NotChecked(Fault fault)
                ? Check.notChecked(check.element(), check.topic(), Fault.blame(fault, code))
                : check;
    }

    @Override
    public List<Combination> combinations() {
        return essential(() -> List.copyOf(checker.combinations()), List.of());
    }

    @Override
    public List<SectionCut> cuts() {
        return essential(() -> List.copyOf(checker.cuts()), List.of());
    }

    @Override
    public void begin(DesignModel analysed) {
        essential(
                () -> {
                    checker.begin(analysed);
                    return true;
                },
                false);
    }

    @Override
    public boolean covers(Member member) {
        return essential(() -> checker.covers(member), true);
    }

    @Override
    public boolean covers(DesignItem item) {
        return essential(() -> checker.covers(item), true);
    }

    @Override
    public Collection<Shell> shellsOf(DesignItem item) {
        return optional(() -> List.copyOf(checker.shellsOf(item)), List.of());
    }

    @Override
    public Proposal proposal() {
        return broken.isPresent() ? Proposal.NONE : optional(checker::proposal, Proposal.NONE);
    }

    @Override
    public List<BarDrawing> drawings() {
        return Fault.guard(
                () -> List.copyOf(checker.drawings()),
                reason -> List.of(BarDrawing.none(Text.plain(code.name()), List.of(), Fault.blame(reason, code))));
    }

    @Override
    public List<Problem> warnings() {
        return optional(() -> List.copyOf(checker.warnings()), List.of());
    }
}
