package org.dovela.design;

import java.util.List;
import org.dovela.design.record.Check;
import org.dovela.model.Combination;
import org.dovela.model.Member;
import org.dovela.model.validation.Problem;

/** A code at work on one model. */
public interface Checker {
    /** Combinations that it needs analysed beside the model's own, such as the sum of the live loads. */
    default List<Combination> combinations() {
        return List.of();
    }

    /** Whether this code is the one for a member; by its material, as a rule. */
    boolean covers(Member member);

    /** Every check that applies to a member that it covers, those that it cannot make among them. */
    List<Check> check(DesignMember member);

    /** What the engineer should know. It is asked once, after the last member. */
    default List<Problem> warnings() {
        return List.of();
    }
}
