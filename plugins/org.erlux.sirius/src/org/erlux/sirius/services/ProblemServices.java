package org.erlux.sirius.services;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.erlux.analysis.Findings;
import org.erlux.model.Element;
import org.erlux.model.Switch;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.erlux.ui.OpenModel;

/** The model's own validation, for Sirius's validation rules. A severity is named as in {@link Problem.Severity}. */
public final class ProblemServices {
    /** Sirius asks about each element in turn, and the model is checked once for all of them. */
    private record Check(Findings state, List<Problem> problems) {}

    private Check last;

    /** What is wrong with an element itself, in sentences; empty if nothing is. */
    public String problems(Element element, String severity) {
        return describe(element, severity, problem -> problem.element() == element);
    }

    /** What is wrong with the ports and sources of a switch, which the network diagram does not show. */
    public String problemsInside(Switch node, String severity) {
        return describe(node, severity, problem -> problem.element().eContainer() == node);
    }

    private String describe(Element element, String severity, Predicate<Problem> concerned) {
        Problem.Severity wanted = Problem.Severity.valueOf(severity);
        return check(OpenModel.of(element).findings()).stream()
                .filter(problem -> problem.severity() == wanted)
                .filter(concerned)
                .map(Problem::describe)
                .collect(Collectors.joining(" "));
    }

    private synchronized List<Problem> check(Findings state) {
        if (last == null || last.state() != state) {
            last = new Check(state, Validation.check(state.network()));
        }
        return last.problems();
    }
}
