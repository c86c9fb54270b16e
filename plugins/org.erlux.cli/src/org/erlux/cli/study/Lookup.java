package org.erlux.cli.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.model.Element;
import org.erlux.model.InputPort;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Finds the elements that options name. */
final class Lookup {
    private static final int NAMES_LISTED = 20;

    private Lookup() {}

    static TrafficClass trafficClass(Network model, String name) {
        return find(model.getClasses(), "class", name);
    }

    /** What follows the @ of a parameter or a setting: a class, or else an element. */
    static Element scope(Network model, String name) {
        if (model.getClasses().stream().map(Names::of).anyMatch(name::equals)) {
            return trafficClass(model, name);
        }
        List<Element> candidates = Models.elements(model).stream()
                .filter(each -> !(each instanceof Study || each instanceof InputPort))
                .toList();
        return find(candidates, "class or element", name);
    }

    /** The ports, demands or network of some names; a switch stands for its ports. */
    static List<Subject> subjects(Network model, List<String> names) {
        List<Element> candidates = Models.elements(model).stream()
                .filter(element -> element instanceof Subject || element instanceof Switch)
                .toList();
        return names.stream()
                .map(name -> find(candidates, "port, switch or demand", name))
                .<Subject>flatMap(found ->
                        found instanceof Switch node ? node.getOutputPorts().stream() : Stream.of((Subject) found))
                .toList();
    }

    /**
     * The one element with a path, or else a name, or else an id, or else a path in other letter case.
     *
     * @throws BadInput listing the names, if there is not exactly one
     */
    static <T extends Element> T find(List<T> candidates, String kind, String name) {
        List<Predicate<T>> readings = List.of(
                each -> Names.path(each).equals(name),
                each -> Names.of(each).equals(name),
                each -> name.equals(each.getId()),
                each -> Names.path(each).equalsIgnoreCase(name));
        for (Predicate<T> reading : readings) {
            List<T> found = candidates.stream().filter(reading).toList();
            BadInput.unless(
                    found.size() <= 1,
                    "“" + name + "” could be any of: "
                            + list(found, each -> Names.path(each) + " (id " + each.getId() + ")") + ".");
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        throw new BadInput("The model has no " + kind + " “" + name + "”."
                + (candidates.isEmpty() ? "" : " It has: " + list(candidates, Names::path) + "."));
    }

    private static <T> String list(List<T> elements, Function<T, String> name) {
        return elements.stream().limit(NAMES_LISTED).map(name).collect(Collectors.joining(", "))
                + (elements.size() > NAMES_LISTED ? " …" : "");
    }
}
