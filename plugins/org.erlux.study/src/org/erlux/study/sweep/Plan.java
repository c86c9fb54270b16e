package org.erlux.study.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;

/** A study, checked and spelt out. It refers to the model by id, so that it holds for any copy. */
record Plan(
        List<Plan.BoundVariable> variables,
        List<String> subjectIds,
        List<String> methods,
        Settings settings,
        String metric,
        Optional<String> question,
        Optional<String> questionClassId) {

    /** A variable, and the id of the element that it is confined to. */
    record BoundVariable(Variable variable, Optional<String> elementId) {}

    /** The bound that runs along the chart. */
    BoundVariable first() {
        return variables.get(0);
    }

    /** The bound whose values each get lines of their own. */
    Optional<BoundVariable> second() {
        return variables.stream()
                .skip(1)
                .filter(bound -> bound.variable().values().size() > 1)
                .findFirst();
    }

    int columns() {
        return first().variable().values().size();
    }

    int rows() {
        return second().map(bound -> bound.variable().values().size()).orElse(1);
    }

    double value(BoundVariable bound, int row, int column) {
        List<Double> values = bound.variable().values();
        return values.get(bound == first() ? column : values.size() > 1 ? row : 0);
    }

    Request request(String method) {
        return method.equals(Sweep.DEFAULT_METHOD)
                ? new Request(Optional.empty(), Optional.empty(), settings)
                : Request.of(method, settings);
    }

    /** Checks a study; a {@link SolverException} says what is wrong with it. */
    static Plan of(Solvers solvers, Recommenders recommenders, Inputs inputs, Study study) {
        Network network = inputs.network();
        List<Subject> subjects = Sweep.subjectsOf(network, study);
        if (subjects.isEmpty()) {
            throw SolverException.refusal("There is nothing to chart: the model has no output port.");
        }
        for (Subject subject : subjects) {
            inputs.obstacle(subject).ifPresent(problem -> {
                throw SolverException.refusal(problem.describe());
            });
        }
        Optional<String> question = Optional.ofNullable(study.getQuestion());
        question.ifPresent(recommenders::require);
        Plan plan = new Plan(
                study.getAxes().stream().map(axis -> bind(network, study, axis)).toList(),
                subjects.stream().map(Subject::getId).toList(),
                study.getMethods().isEmpty()
                        ? List.of(Sweep.DEFAULT_METHOD)
                        : study.getMethods().stream().distinct().toList(),
                Settings.parse(study.getSettings()),
                Measures.of(study),
                question,
                Optional.ofNullable(study.getQuestionClass()).map(Element::getId));
        plan.checkVariables();
        plan.checkMethods(solvers, recommenders);
        return plan;
    }

    /** A study that sets the switching may vary what only the other way of switching has. */
    private static BoundVariable bind(Network network, Study study, Axis axis) {
        List<Subject> subjects = Sweep.subjectsOf(network, study);
        boolean switches =
                study.getAxes().stream().anyMatch(each -> Parameter.named(each.getParameter()) == Parameter.SWITCHING);
        if (!switches
                || Parameter.named(axis.getParameter())
                        .present(network, axis.getElement(), subjects)
                        .isPresent()) {
            return bind(network, axis, subjects);
        }
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Network other = (Network) copies.copy(network);
        copies.copyReferences();
        other.setSwitching(Circuits.areSwitchedIn(network) ? Switching.BURST : Switching.CIRCUIT);
        Axis same = EcoreUtil.copy(axis);
        same.setElement((Element) copies.get(axis.getElement()));
        return bind(
                other,
                same,
                subjects.stream().map(subject -> (Subject) copies.get(subject)).toList());
    }

    static BoundVariable bind(Network network, Axis axis, List<Subject> subjects) {
        Parameter parameter = Parameter.named(axis.getParameter());
        Element element = axis.getElement();
        Variable variable = new Variable(
                parameter,
                parameter.label(network),
                element == null ? "" : Names.path(element),
                Axes.values(axis),
                Axes.words(axis));
        if (element instanceof TrafficClass && !parameter.takesClass()) {
            throw SolverException.refusal(parameter.id() + " is the same for every class. Leave the class out.");
        }
        if (parameter.present(network, element, subjects).isEmpty()) {
            throw SolverException.refusal("There is no " + variable.id() + " to vary here. What there is: "
                    + Parameter.list(Parameter.of(network, subjects)) + ".");
        }
        return new BoundVariable(variable, Optional.ofNullable(element).map(Element::getId));
    }

    private void checkVariables() {
        if (variables.isEmpty()) {
            throw SolverException.refusal("The study varies nothing. Give it a parameter.");
        }
        if (variables.stream()
                        .skip(1)
                        .filter(bound -> bound.variable().values().size() > 1)
                        .count()
                > 1) {
            throw SolverException.refusal("A study varies one or two parameters. Hold the others at one value each.");
        }
        Set<Object> seen = new HashSet<>();
        for (BoundVariable bound : variables) {
            Variable variable = bound.variable();
            if (UserAllocator.isNamedIn(settings)
                    && List.of("fit", "search").contains(variable.parameter().id())) {
                throw SolverException.refusal("An allocator replaces the fit and the search, so " + variable.id()
                        + " would have no effect. Drop one of the two.");
            }
            if (!seen.add(List.of(variable.parameter().target(), variable.element()))) {
                throw SolverException.refusal(
                        variable.id() + " sets what another parameter of the study does. Drop one.");
            }
        }
        Axes.requireWithinLimit((double) columns() * rows());
        long solutions = (long) columns() * rows() * subjectIds.size() * methods.size();
        if (solutions > Sweep.MAX_SOLUTIONS) {
            throw SolverException.refusal("The study's points × elements × methods come to " + solutions
                    + ", and the limit is " + Sweep.MAX_SOLUTIONS + ". Chart fewer elements, or take fewer points.");
        }
    }

    private void checkMethods(Solvers solvers, Recommenders recommenders) {
        for (String method : methods) {
            if (solvers.methods(request(method)).isEmpty()) {
                throw SolverException.refusal("There is no method “" + method + "”. Choose from: "
                        + String.join(", ", Sweep.methodNames(solvers)) + ".");
            }
        }
        List<String> taken = Studies.settingsAllowed(solvers, methods, question.map(recommenders::require));
        for (String name : settings.values().keySet()) {
            if (!taken.contains(name)) {
                throw SolverException.refusal("No method of the study takes the setting “" + name + "”."
                        + (taken.isEmpty() ? "" : " They take: " + String.join(", ", taken) + "."));
            }
        }
    }
}
