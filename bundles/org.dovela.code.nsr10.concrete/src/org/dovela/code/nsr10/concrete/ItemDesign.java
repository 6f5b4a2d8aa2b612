package org.dovela.code.nsr10.concrete;

import java.util.List;
import java.util.Set;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;

/** An item at work: its rules, and the ways of filling in what it leaves open. Its rules read the item as it stands. */
interface ItemDesign {
    List<Rule> rules();

    /** Its bars as they stand, drawn for the item of a model that it works on a copy of. */
    List<BarDrawing> drawings(Model model, DesignItem item);

    default List<Choice> choices() {
        return List.of();
    }

    /** Whether no rule of some topics fails. */
    static boolean passes(List<Rule> rules, Set<Topic> among) {
        return rules.stream().noneMatch(rule -> among.contains(rule.topic()) && rule.fails());
    }

    /**
     * Fills in every open choice with its first candidate that passes. Later rounds only move on, since a thicker
     * footing is a heavier one, and a larger one needs more bars.
     *
     * @return whether they all pass
     */
    default boolean complete(List<Choice> open) {
        int[] chosen = new int[open.size()];
        open.forEach(choice -> choice.candidates().getFirst().run());
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int k = 0; k < chosen.length; k++) {
                Choice choice = open.get(k);
                while (chosen[k] + 1 < choice.candidates().size() && !passes(rules(), choice.topics())) {
                    choice.candidates().get(++chosen[k]).run();
                    moved = true;
                }
            }
        }
        List<Rule> rules = rules();
        return open.stream().allMatch(choice -> passes(rules, choice.topics()));
    }
}
