package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.study.recommend.Changes;

/** Asks every question that needs no settings, to tell what would make a port or a network meet its targets. */
public final class Remedies {
    /** Each step of a search is then a simulation, and these questions take the fewest steps. */
    private static final List<String> WORTH_SIMULATING = List.of("converters", "wavelengths");

    /** It asks for more than the targets, and solves a network for every link. */
    private static final String AFTER_CUTS = "survivable-wavelengths";

    private final Solvers solvers;
    private final Recommenders recommenders;
    private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
    private final Inputs inputs;
    private final Request request;

    /** Works on a copy of the model, since answers are stored to be described. */
    public Remedies(Solvers solvers, Recommenders recommenders, Network model, Request request) {
        this.request = request;
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.inputs = new Inputs((Network) copies.copy(model));
        copies.copyReferences();
    }

    /** The changes of which any one meets every target of a valid port that no demand crosses, or of the network. */
    public List<String> of(Subject original, Progress progress) {
        Subject subject = (Subject) copies.get(original);
        boolean simulated = subject instanceof OutputPort port
                && solvers.choose(inputs.snapshot(port), request).trust().equals(Optional.of(Trust.SIMULATED));
        List<String> questions = recommenders.questions().stream()
                .filter(question -> recommenders.require(question).settings().isEmpty())
                .filter(question -> !question.equals(AFTER_CUTS))
                .filter(question ->
                        !simulated || Circuits.areSwitchedIn(subject) || WORTH_SIMULATING.contains(question))
                .toList();
        List<String> changes = new ArrayList<>();
        for (int index = 0; index < questions.size(); index++) {
            Progress own = progress.step(index, questions.size());
            // For the network, the selection of a part of it leaves out the ports that stand alone.
            List<? extends Subject> selection = subject instanceof Network network ? partOf(network) : List.of(subject);
            Advice advice = new Consultation(
                            solvers,
                            recommenders,
                            inputs,
                            selection,
                            new Topic(questions.get(index), Optional.empty(), request))
                    .run(own);
            own.checkpoint(1);
            for (Recommendation found : advice.store()) {
                if (found.isFeasible() && Changes.exist(found)) {
                    changes.add(recommenders.describe(found));
                }
            }
        }
        return changes;
    }

    private static List<? extends Subject> partOf(Network network) {
        return (network.getDemands().isEmpty() ? Models.networkPorts(network) : network.getDemands()).subList(0, 1);
    }
}
