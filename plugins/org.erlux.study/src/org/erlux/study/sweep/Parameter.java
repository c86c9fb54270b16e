package org.erlux.study.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;

/**
 * What a study can vary. At each point the parameters are set in the order given here, so that a channel load or a
 * number of sources a channel refers to the channels of that point.
 */
public enum Parameter {
    FIBRES("Fibres", Literals.OUTPUT_PORT__FIBRES, Kind.WHOLE),
    WAVELENGTHS("Wavelengths", Literals.WAVELENGTHS__COUNT, Kind.WHOLE),
    CHANNELS("Channels", "", Kind.WHOLE, Knob::channels),
    DELAY_LINES("Delay lines", Literals.FDL_BUFFER__DELAY_LINES, Kind.WHOLE),
    THRESHOLD("Threshold", "", Kind.WHOLE_BY_CLASS, Knob::threshold),
    INPUTS("Slotted inputs", Literals.SLOTTED_SOURCE__INPUTS, Kind.WHOLE),
    SOURCES("On-off sources", Literals.ON_OFF_SOURCE__POPULATION, Kind.WHOLE_BY_CLASS),
    SOURCES_PER_CHANNEL("Sources per channel", "", Kind.REAL_BY_CLASS, Knob::sourcesPerChannel),
    SHARE("Share of the load", "", Kind.REAL_BY_CLASS, Knob::share),
    LOAD("Offered load", "Erl", Kind.REAL_BY_CLASS, Knob::load),
    CHANNEL_LOAD("Channel load", "", Kind.REAL_BY_CLASS, Knob::channelLoad),
    LOAD_FACTOR("Load factor", "", Kind.REAL_BY_CLASS, Knob::loadFactor),
    MEAN_LENGTH("Mean burst length", "s", Kind.REAL_BY_CLASS, Knob::meanLength),
    STAGES("Erlang stages", Literals.ERLANG__STAGES, Kind.WHOLE_BY_CLASS),
    VARIATION("Coefficient of variation", Literals.LOGNORMAL__VARIATION, Kind.REAL_BY_CLASS),
    SHAPE("Pareto shape", Literals.PARETO__SHAPE, Kind.REAL_BY_CLASS),
    OFFSET_TIME("Offset time", Literals.TRAFFIC_CLASS__OFFSET_TIME, Kind.REAL_BY_CLASS),
    LONGEST_BURST("Longest burst", Literals.TRAFFIC_CLASS__LONGEST_BURST, Kind.REAL_BY_CLASS),
    HOP_LIMIT("Hop limit", Literals.TRAFFIC_CLASS__HOP_LIMIT, Kind.WHOLE_BY_CLASS),
    PROCESSING_TIME("Processing time", Literals.SWITCH__PROCESSING_TIME, Kind.REAL),
    SLOT_TIME("Slot time", Literals.FDL_BUFFER__SLOT_TIME, Kind.REAL),
    TARGET("Loss target", Literals.TRAFFIC_CLASS__LOSS_TARGET, Kind.REAL_BY_CLASS);

    private enum Kind {
        WHOLE,
        REAL,
        WHOLE_BY_CLASS,
        REAL_BY_CLASS
    }

    /** What the options of {@code erlux calc} and the model call some of them. */
    private static final Map<String, Parameter> ALIASES =
            Map.of("ports", INPUTS, "thresholds", THRESHOLD, "population", SOURCES, "losstarget", TARGET);

    private final String label;
    private final String unit;
    private final Kind kind;
    private final Function<Scope, Stream<Knob>> knobs;

    Parameter(String label, EAttribute attribute, Kind kind) {
        this(label, Names.unit(attribute).equals("s") ? "s" : "", kind, scope -> Knob.attribute(scope, attribute));
    }

    Parameter(String label, String unit, Kind kind, Function<Scope, Stream<Knob>> knobs) {
        this.label = label;
        this.unit = unit;
        this.kind = kind;
        this.knobs = knobs;
    }

    /** The parameter of a name, in any letter case; a {@link SolverException} lists the names if there is none. */
    public static Parameter named(String name) {
        return find(name)
                .orElseThrow(() -> SolverException.refusal(
                        "There is no parameter “" + name + "”. Choose from: " + list(List.of(values())) + "."));
    }

    /** The parameter of a name, if there is one. */
    public static Optional<Parameter> find(String name) {
        String letters = letters(String.valueOf(name));
        return Stream.of(values())
                .filter(parameter -> letters(parameter.name()).equals(letters))
                .findFirst()
                .or(() -> Optional.ofNullable(ALIASES.get(letters)));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    static String list(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::id).collect(Collectors.joining(", "));
    }

    /** Those that valid subjects have. */
    public static List<Parameter> of(Network network, List<Subject> subjects) {
        return Stream.of(values())
                .filter(parameter -> parameter.present(network, null, subjects).isPresent())
                .toList();
    }

    /** The name in files and on the command line: "delay-lines". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name on a chart. */
    public String label() {
        return label;
    }

    /** Empty for a plain number. */
    public String unit() {
        return unit;
    }

    public boolean isWhole() {
        return kind == Kind.WHOLE || kind == Kind.WHOLE_BY_CLASS;
    }

    /** Whether it can be confined to one class. */
    public boolean takesClass() {
        return kind == Kind.WHOLE_BY_CLASS || kind == Kind.REAL_BY_CLASS;
    }

    /**
     * The value that it has now; empty if there is no such parameter here.
     *
     * @param element as in {@link Axis#getElement}
     */
    public OptionalDouble present(Network network, Element element, List<Subject> subjects) {
        return knobs(network, element, subjects).mapToDouble(Knob::present).findFirst();
    }

    void set(Network network, Element element, List<Subject> subjects, double value) {
        knobs(network, element, subjects).toList().forEach(knob -> knob.setter().accept(value));
    }

    private Stream<Knob> knobs(Network network, Element element, List<Subject> subjects) {
        // What a link or a demand loses depends on everyone's traffic, so that is what the factor scales.
        boolean onAllTraffic = this == LOAD_FACTOR && subjects.stream().anyMatch(new Inputs(network)::isNetworked);
        return knobs.apply(Scope.of(network, element, onAllTraffic ? List.of(network) : subjects));
    }
}
