package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.erlux.analysis.Extensions;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Recommender;

/** The recommenders at hand. */
public final class Recommenders {
    private static final String EXTENSION_POINT = "org.erlux.study.recommenders";
    private static Recommenders installed;

    private final List<Recommender<?>> recommenders;
    private final List<String> loadFailures;

    private Recommenders(List<Recommender<?>> recommenders, List<String> loadFailures) {
        this.recommenders = List.copyOf(recommenders);
        this.loadFailures = List.copyOf(loadFailures);
    }

    /** A set of recommenders, the preferred first. */
    public static Recommenders of(Recommender<?>... recommenders) {
        return new Recommenders(List.of(recommenders), List.of());
    }

    /** Those that plug-ins contribute. One that cannot be loaded is left out, and named by {@link #require}. */
    public static synchronized Recommenders installed() {
        if (installed == null) {
            List<Recommender<?>> found = new ArrayList<>();
            List<String> failures = new ArrayList<>();
            for (IConfigurationElement element : Extensions.of(EXTENSION_POINT)) {
                try {
                    found.add((Recommender<?>) element.createExecutableExtension("class"));
                } catch (CoreException | RuntimeException | LinkageError broken) {
                    failures.add(" The recommender “" + element.getAttribute("id") + "” could not be loaded: "
                            + broken.getMessage());
                }
            }
            installed = new Recommenders(found, failures);
        }
        return installed;
    }

    /** The questions that can be asked, in menu order. */
    public List<String> questions() {
        return recommenders.stream().map(Recommender::question).distinct().toList();
    }

    /** The question that a user means by a word: under circuits, wavelengths are called slots. */
    public static String questionNamed(String word) {
        return word.equals("slots") ? "wavelengths" : word;
    }

    /** The title of a question in a model; a {@link SolverException} lists the questions if there is none. */
    public String title(String question, Network model) {
        return suited(question, Circuits.areSwitchedIn(model))
                .findFirst()
                .orElseGet(() -> require(question))
                .title();
    }

    /** The preferred recommender for a question; a {@link SolverException} lists the questions if there is none. */
    public Recommender<?> require(String question) {
        return answering(question)
                .findFirst()
                .orElseThrow(() -> SolverException.refusal("There is no recommendation for “" + question
                        + "”. Choose from: " + String.join(", ", questions()) + "." + String.join("", loadFailures)));
    }

    /**
     * The recommender that answers a question about a subject.
     *
     * @throws SolverException with the reason, if none does
     */
    public Recommender<?> choose(String question, Inputs inputs, Subject subject) {
        return subject instanceof OutputPort port
                ? forPort(question, inputs.snapshot(port))
                : forNetwork(question, inputs.networkSnapshot());
    }

    /** The recommender that answers a question about a port; a {@link SolverException} says why none does. */
    public PortRecommender forPort(String question, PortSnapshot port) {
        if (port.offeredLoad() == 0) {
            throw SolverException.refusal("It is offered no traffic.");
        }
        return choose(suited(question, port.circuits().isPresent()), PortRecommender.class, port, "a port");
    }

    NetworkRecommender forNetwork(String question, NetworkSnapshot network) {
        return choose(
                suited(question, network.circuits().isPresent()),
                NetworkRecommender.class,
                network,
                "a network with demands");
    }

    private static <S, R extends Recommender<S>> R choose(
            Stream<Recommender<?>> suited, Class<R> kind, S system, String subject) {
        String reason = "it is not offered for " + subject;
        for (R candidate : suited.filter(kind::isInstance).map(kind::cast).toList()) {
            Optional<String> objection =
                    LaterSettings.objection(system, candidate.honours()).or(() -> candidate.objection(system));
            if (objection.isEmpty()) {
                return candidate;
            }
            reason = objection.get();
        }
        throw SolverException.refusal(Names.capitalised(reason) + ".");
    }

    /** The recommenders for a question, the preferred first. */
    public Stream<Recommender<?>> answering(String question) {
        return recommenders.stream().filter(each -> each.question().equals(question));
    }

    /** Leaves out those for the other way of switching, whose objection would hide the one that matters. */
    private Stream<Recommender<?>> suited(String question, boolean circuits) {
        if (!circuits) {
            return answering(question).filter(each -> !(each instanceof ForCircuits));
        }
        Predicate<Recommender<?>> able = each -> each.honours().contains(PortSnapshot.SWITCHING);
        return answering(question).anyMatch(able) ? answering(question).filter(able) : answering(question);
    }

    private Optional<Recommender<?>> authorOf(Recommendation recommendation) {
        boolean onPort = recommendation.eContainer() instanceof OutputPort;
        return suited(recommendation.getParameter(), Circuits.areSwitchedIn(recommendation))
                .filter(each -> each instanceof PortRecommender == onPort)
                .findFirst();
    }

    /** The change in a few words: "threshold 12 → 11". */
    public String describe(Recommendation recommendation) {
        // A file may have been edited by hand, or come from an installation with other plug-ins.
        boolean whole = !recommendation.getProposed().isEmpty()
                && recommendation.getProposed().size()
                        == recommendation.getCurrent().size();
        return authorOf(recommendation)
                .filter(author -> whole)
                .map(author -> author.describe(recommendation))
                .orElseGet(() -> recommendation.getParameter() + " "
                        + Changes.arrow(recommendation.getCurrent(), recommendation.getProposed()));
    }

    /** The port of each value of an up-to-date recommendation that changes many; empty for any other. */
    public List<OutputPort> ports(Recommendation recommendation) {
        return authorOf(recommendation)
                .map(author -> author.ports(recommendation))
                .filter(ports -> ports.size() == recommendation.getCurrent().size()
                        && ports.size() == recommendation.getProposed().size())
                .orElse(List.of());
    }

    /** What each value of a recommendation is; empty unless its recommender names them. */
    public List<String> valueNames(Recommendation recommendation) {
        return authorOf(recommendation).map(Recommender::valueNames).orElse(List.of());
    }

    /** Whether the value of a recommendation is a list, and not its first number alone. */
    public boolean isList(Recommendation recommendation) {
        return authorOf(recommendation).map(Recommender::isList).orElse(true);
    }

    /**
     * Makes the change that a recommendation proposes, and removes it. In an editor, call this inside a command.
     *
     * @throws SolverException if it is stale, or its plug-in is not installed; nothing is then changed
     */
    public void apply(Recommendation recommendation) {
        Subject subject = (Subject) recommendation.eContainer();
        Findings findings = new Findings(Models.networkOf(subject));
        if (findings.isStale(recommendation)) {
            throw SolverException.refusal("The recommendation for " + Names.path(subject)
                    + " is stale: the model has changed since. Ask for it again.");
        }
        require(recommendation.getParameter());
        choose(recommendation.getParameter(), findings.inputs(), subject).apply(recommendation);
        subject.getRecommendations().remove(recommendation);
    }
}
