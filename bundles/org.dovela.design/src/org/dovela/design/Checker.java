package org.dovela.design;

import java.util.Collection;
import java.util.List;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Check;
import org.dovela.model.Combination;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.validation.Problem;

/** A code at work on one model. */
public interface Checker {
    /** Combinations that it needs analysed beside the model's own, such as the sum of the live loads. */
    default List<Combination> combinations() {
        return List.of();
    }

    /** Section cuts that it needs beside the model's own, such as those through a wall. */
    default List<SectionCut> cuts() {
        return List.of();
    }

    /** Is told the results, before it is asked for any check. */
    default void begin(DesignModel analysed) {}

    /** Whether this code is the one for a member; by its material, as a rule. */
    default boolean covers(Member member) {
        return false;
    }

    /** Whether this code is the one for an item. */
    default boolean covers(DesignItem item) {
        return false;
    }

    /** Every check that applies to a member that it covers, those that it cannot make among them. */
    default List<Check> check(DesignMember member) {
        return List.of();
    }

    /** The same for an item. One that only describes something, such as a floor's loads, has none. */
    default List<Check> check(DesignItem item) {
        return List.of();
    }

    /** The shells that the checks of an item answer for. */
    default Collection<Shell> shellsOf(DesignItem item) {
        return List.of();
    }

    /** The checks of the structure as a whole, such as its drifts. They all name one element. */
    default List<Check> checkStructure() {
        return List.of();
    }

    /** What it would fill in where the model leaves bars or sizes open. It is asked after the last check. */
    default Proposal proposal() {
        return Proposal.NONE;
    }

    /** The bars that it checked, drawn and scheduled. It is asked after the last check, and only if they are wanted. */
    default List<BarDrawing> drawings() {
        return List.of();
    }

    /** What the engineer should know. It is asked once, after the last check. */
    default List<Problem> warnings() {
        return List.of();
    }
}
