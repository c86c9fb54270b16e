package org.erlux.model.text;

import java.text.Bidi;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Element;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** What the parts of a model are called wherever a user reads of them. */
public final class Names {
    private static final Map<String, String> IRREGULAR = Map.ofEntries(
            Map.entry("FdlBuffer", "FDL buffer"),
            Map.entry("PoissonSource", "Poisson source"),
            Map.entry("OnOffSource", "on-off source"),
            Map.entry("Erlang", "Erlang"),
            Map.entry("Pareto", "Pareto"),
            Map.entry("count", "wavelength count"),
            Map.entry("rates", "bit rates"),
            Map.entry("from", "start"),
            Map.entry("to", "end"),
            Map.entry("input", "input port"),
            Map.entry("output", "output port"),
            Map.entry("variation", "coefficient of variation"));

    private Names() {}

    /** An element's name, or its id if it has none. */
    public static String of(Element element) {
        String name = element.getName();
        return name == null || name.isBlank()
                ? Objects.requireNonNullElseGet(element.getId(), () -> of(element.eClass()))
                : name;
    }

    /** A class or feature of the metamodel in plain words, as in mid-sentence: "delay lines". */
    public static String of(ENamedElement concept) {
        String name = concept.getName();
        String irregular = IRREGULAR.get(name);
        return irregular != null
                ? irregular
                : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** The name that finds an object in its model: "Core/out1" for a port, and for its buffer too. */
    public static String path(EObject object) {
        Element element = Models.enclosing(object, Element.class);
        return element.eContainer() instanceof Switch node ? of(node) + "/" + of(element) : of(element);
    }

    /** The text with a capital first letter. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A clause or a message as a sentence, with its capital and its full stop. */
    public static String sentence(String text) {
        return capitalised(text) + (text.endsWith(".") ? "" : ".");
    }

    /** A message that may have a list in it, for a place that takes one line, such as a cell of a table. */
    public static String inOneLine(String message) {
        return message.replaceAll("\\s*\\R(- )?", " ");
    }

    /** A count with its noun: "1 fibre", "3 fibres". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s");
    }

    /** What the metamodel says of a class, feature or literal. */
    public static String help(EModelElement concept) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(concept), "");
    }

    /** The unit that a feature is stored in; empty for a plain number. */
    public static String unit(EStructuralFeature feature) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, "urn:erlux:quantity", "unit"), "");
    }

    /** The text as a CSV field that no spreadsheet will run: behind an apostrophe if it starts as a formula does. */
    public static String inert(String text) {
        // A text that looks guarded already gets one more, so that taking one off always gives it back.
        int first = (int) text.chars().takeWhile(letter -> letter == '\'').count();
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0 ? "'" + text : text;
    }

    /** A name that figures can follow. Unmarked, one that runs from right to left would tear "1.4e-5" in two. */
    public static String isolated(String name) {
        return Bidi.requiresBidi(name.toCharArray(), 0, name.length()) ? "\u200E" + name + "\u200E" : name;
    }

    /** The text without the characters that XML cannot hold, which a paste or an import may bring. */
    public static String storable(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "");
    }
}
