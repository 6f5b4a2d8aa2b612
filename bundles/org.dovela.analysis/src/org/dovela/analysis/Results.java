package org.dovela.analysis;

import java.util.List;
import org.dovela.model.BucklingCase;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.Shell;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.Problem;

/** The results of one analysis. They never change, and know the state of the model that they came from. */
public interface Results {
    /** Every static, moving or spectrum case, then every combination. A pattern that no case loads counts as a case. */
    List<Loading> loadings();

    /** The result of a pattern, a case or a combination. */
    LoadingResult of(Loading loading);

    /** The cases that were run: the model's own, then those that a code generated. */
    List<LoadCase> cases();

    /** The modes of a modal case. */
    Modes modes(ModalCase modal);

    /** The influence lines of a moving case, and where its vehicles stand for each extreme. */
    Influences influences(MovingCase moving);

    /** The modes of a buckling case, the lowest factor first. */
    List<BucklingMode> buckling(BucklingCase buckling);

    /** The model's joints, then those that meshing added, which belong to no model. */
    List<Joint> joints();

    /** The mass at one of the {@link #joints}, in the order of {@link Dof}. Only a model with a modal case or an inertia load has any. */
    double[] massAt(Joint joint);

    /** The mesh of a shell. */
    ShellMesh meshOf(Shell shell);

    /** Those of the {@link #joints} that have a support or a spring. */
    List<Joint> groundedJoints();

    /** The joints that a member is connected to, from end I to end J. */
    List<Joint> jointsOf(Member member);

    /** The largest difference between loads and reactions in any case, as a fraction of its loads. */
    double imbalance();

    /** The loads of a pattern, summed as they were applied, and the reactions of its linear solution. */
    Statement statement(LoadPattern pattern);

    /** Two sums of forces, in global axes, that cancel in equilibrium. */
    record Statement(Vector3 loads, Vector3 reactions) {}

    /** What the engineer should know about how the model was analysed. */
    List<Problem> warnings();

    /** Whether the model is as it was when these results were computed. */
    boolean isCurrentFor(Model model);
}
