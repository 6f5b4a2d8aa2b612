package org.dovela.analysis.internal.dynamics;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.Equations;
import org.dovela.analysis.internal.Loads;
import org.dovela.analysis.internal.Masses;
import org.dovela.analysis.internal.StaticSolver;
import org.dovela.analysis.internal.Superposition;
import org.dovela.model.Axis;
import org.dovela.model.Excitation;
import org.dovela.model.InertiaLoad;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.SpectrumCase;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** The modal and spectrum cases of one run. */
public final class Dynamics {
    /** NSR-10 A.5.4.2, like most codes, asks the modes for this part of the mass. */
    private static final double ENOUGH_MASS = 0.9;

    private final Model model;
    private final StaticSolver solver;
    private final Superposition.Scene scene;
    private final double[] mass;
    private final Consumer<Problem> warnings;
    private final Map<ModalCase, Modes> modes = new HashMap<>();
    private final Map<SpectrumCase, Response> spectra = new HashMap<>();

    public Dynamics(
            Model model,
            StaticSolver solver,
            Superposition.Scene scene,
            Map<LoadPattern, Loads> loads,
            Consumer<Problem> warnings) {
        this.model = model;
        this.solver = solver;
        this.scene = scene;
        this.warnings = warnings;
        boolean accelerated = model.getPatterns().stream()
                .flatMap(pattern -> pattern.getLoads().stream())
                .anyMatch(load -> load instanceof InertiaLoad inertia && inertia.getWeightOf() == null);
        mass = accelerated || model.getCases().stream().anyMatch(ModalCase.class::isInstance)
                ? Masses.of(model, scene.structure(), loads, warnings)
                : new double[0];
    }

    public double[] mass() {
        return mass;
    }

    public Map<ModalCase, Modes> modes() {
        return modes;
    }

    public Response spectrum(SpectrumCase loadCase) {
        return spectra.get(loadCase);
    }

    /** Solves a modal case and the spectrum cases that use it. */
    public void solve(ModalCase modal, Equations.Factorised stiffness) throws UnstableException, InvalidModelException {
        Modes found = new ModalSolver(solver.equations(), stiffness, mass, text("progress.modes", modal.getName()))
                .solve(modal, scene);
        modes.put(modal, found);
        if (found.modes().size() < modal.getModes()) {
            warnings.accept(Problem.of(
                    modal,
                    text(
                            found.modes().isEmpty() ? "warning.noMass" : "warning.fewerModes",
                            found.modes().size())));
        }
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof SpectrumCase shaking && shaking.getModal() == modal) {
                spectra.put(shaking, solve(shaking, found, stiffness));
            }
        }
    }

    private Response solve(SpectrumCase loadCase, Modes found, Equations.Factorised stiffness)
            throws UnstableException, InvalidModelException {
        if (found.modes().isEmpty()) {
            throw new InvalidModelException(Problem.of(loadCase, text("spectrum.noModes")));
        }
        if (loadCase.getModal().getStiffnessOf() == null
                && (model.isPDelta() || scene.structure().hasContacts())) {
            warnings.accept(Problem.of(loadCase, text("warning.linearSpectrum")));
        }
        List<SpectrumResponse.Shaking> shakings = new ArrayList<>();
        for (Excitation excitation : loadCase.getExcitations()) {
            ModalSum sum = ModalSum.of(loadCase, excitation, found.modes());
            Vector3 direction = ModalSum.direction(excitation);
            warnOfMissingMass(loadCase, found, excitation);
            Optional<Response> torsion = Optional.empty();
            if (loadCase.getEccentricity() > 0 && excitation.getDirection() != Axis.Z) {
                Loads torques = new AccidentalTorsion(model, scene.structure(), mass)
                        .torques(loadCase.getEccentricity(), direction, sum, found.modes());
                torsion = Optional.of(scene.alone(
                        loadCase.getName(),
                        solver.solve(Map.of(loadCase, torques), stiffness).get(loadCase)));
            }
            shakings.add(new SpectrumResponse.Shaking(sum, torsion));
        }
        return new SpectrumResponse(loadCase, scene.structure(), found, shakings);
    }

    private void warnOfMissingMass(SpectrumCase loadCase, Modes found, Excitation excitation) {
        Vector3 d = ModalSum.direction(excitation);
        double free = Vector3.of(found.freeMass(), 0).dot(new Vector3(d.x() * d.x(), d.y() * d.y(), d.z() * d.z()));
        double moved = found.modes().stream()
                .mapToDouble(
                        mode -> Math.pow(Vector3.of(mode.participation(), 0).dot(d), 2))
                .sum();
        if (!(moved > ENOUGH_MASS * free)) {
            warnings.accept(Problem.of(
                    loadCase,
                    text("warning.missingMass", free > 0 ? (int) (100 * moved / free) : 0, excitation.getDirection())));
        }
    }
}
