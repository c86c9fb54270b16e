package org.erlux.study.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;

/** A study, checked and spelt out. It refers to the model by id, so that it holds for any copy. */
record Plan(
        List<Plan.Dial> dials,
        List<String> subjectIds,
        List<String> methods,
        Settings settings,
        String metric,
        Optional<String> question,
        Optional<String> questionClassId) {

    /** A variable, and the id of the element that it is confined to. */
    record Dial(Variable variable, Optional<String> elementId) {}

    /** The dial that runs along the chart. */
    Dial first() {
        return dials.get(0);
    }

    /** The dial whose values each get lines of their own. */
    Optional<Dial> second() {
        return dials.stream()
                .skip(1)
                .filter(dial -> dial.variable().values().size() > 1)
                .findFirst();
    }

    int columns() {
        return first().variable().values().size();
    }

    int rows() {
        return second().map(dial -> dial.variable().values().size()).orElse(1);
    }

    double value(Dial dial, int row, int column) {
        List<Double> values = dial.variable().values();
        return values.get(dial == first() ? column : values.size() > 1 ? row : 0);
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
                study.getAxes().stream()
                        .map(axis -> dial(network, axis, subjects))
                        .toList(),
                subjects.stream().map(Subject::getId).toList(),
                study.getMethods().isEmpty()
                        ? List.of(Sweep.DEFAULT_METHOD)
                        : study.getMethods().stream().distinct().toList(),
                Settings.parse(study.getSettings()),
                Measures.of(study),
                question,
                Optional.ofNullable(study.getQuestionClass()).map(Element::getId));
        plan.checkDials();
        plan.checkMethods(solvers);
        return plan;
    }

    private static Dial dial(Network network, Axis axis, List<Subject> subjects) {
        Parameter parameter = Parameter.named(axis.getParameter());
        Element element = axis.getElement();
        Variable variable = new Variable(parameter, element == null ? "" : Names.path(element), Axes.values(axis));
        if (element instanceof TrafficClass && !parameter.takesClass()) {
            throw SolverException.refusal(parameter.id() + " is the same for every class. Leave the class out.");
        }
        if (parameter.present(network, element, subjects).isEmpty()) {
            throw SolverException.refusal("There is no " + variable.id() + " to vary here. What there is: "
                    + Parameter.list(Parameter.of(network, subjects)) + ".");
        }
        return new Dial(variable, Optional.ofNullable(element).map(Element::getId));
    }

    private void checkDials() {
        if (dials.isEmpty()) {
            throw SolverException.refusal("The study varies nothing. Give it a parameter.");
        }
        if (dials.stream()
                        .skip(1)
                        .filter(dial -> dial.variable().values().size() > 1)
                        .count()
                > 1) {
            throw SolverException.refusal("A study varies one or two parameters. Hold the others at one value each.");
        }
        Set<String> seen = new HashSet<>();
        for (Dial dial : dials) {
            Variable variable = dial.variable();
            // These pairs set one number in two ways, so the later would silently undo the earlier.
            Parameter same =
                    switch (variable.parameter()) {
                        case CHANNEL_LOAD -> Parameter.LOAD;
                        case CHANNELS -> Parameter.WAVELENGTHS;
                        case SOURCES_PER_CHANNEL -> Parameter.SOURCES;
                        default -> variable.parameter();
                    };
            if (!seen.add(same + "@" + variable.element())) {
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

    private void checkMethods(Solvers solvers) {
        for (String method : methods) {
            if (solvers.methods(request(method)).isEmpty()) {
                throw SolverException.refusal("There is no method “" + method + "”. Choose from: "
                        + String.join(", ", Sweep.methodNames(solvers)) + ".");
            }
        }
        List<String> taken = Studies.settingsAllowed(solvers, methods);
        for (String name : settings.values().keySet()) {
            if (!taken.contains(name)) {
                throw SolverException.refusal("No method of the study takes the setting “" + name + "”."
                        + (taken.isEmpty() ? "" : " They take: " + String.join(", ", taken) + "."));
            }
        }
    }
}
