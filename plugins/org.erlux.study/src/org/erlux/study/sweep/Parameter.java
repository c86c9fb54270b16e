package org.erlux.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;

/**
 * What a study can vary: each setting of the metamodel that figures or advice depend on, and the quantities here that
 * stand for several settings at once.
 */
public final class Parameter {
    public static final Parameter CHANNELS = compound("channels", "Channels", "", Kind.WHOLE, ModelValue::channels);
    public static final Parameter THRESHOLD =
            compound("threshold", "Threshold", "", Kind.WHOLE_BY_CLASS, ModelValue::threshold);
    public static final Parameter SOURCES_PER_CHANNEL = compound(
            "sources-per-channel", "Sources per channel", "", Kind.REAL_BY_CLASS, ModelValue::sourcesPerChannel);
    public static final Parameter SHARE =
            compound("share", "Share of the load", "", Kind.REAL_BY_CLASS, ModelValue::share);
    public static final Parameter LOAD = compound("load", "Offered load", "Erl", Kind.REAL_BY_CLASS, ModelValue::load);
    public static final Parameter CHANNEL_LOAD =
            compound("channel-load", "Channel load", "", Kind.REAL_BY_CLASS, ModelValue::channelLoad);
    public static final Parameter LOAD_FACTOR =
            compound("load-factor", "Load factor", "", Kind.REAL_BY_CLASS, ModelValue::loadFactor);
    public static final Parameter MEAN_LENGTH =
            compound("mean-length", "Mean burst length", "s", Kind.REAL_BY_CLASS, ModelValue::meanLength);
    public static final Parameter LENGTH_LAW = new Parameter(
            "lengths", "Burst length law", "", Kind.WHOLE_BY_CLASS, ModelValue.LAW_NAMES, null, ModelValue::lengthLaw);

    private static final List<Parameter> ALL = inOrder();

    public static final Parameter WAVELENGTHS = named("wavelengths");
    public static final Parameter DELAY_LINES = named("delay-lines");
    public static final Parameter TARGET = named("target");
    static final Parameter SWITCHING = named("switching");

    private static final Map<String, String> LABELS_OF_CIRCUITS =
            Map.of("mean-length", "Mean holding time", "lengths", "Holding time law");

    private enum Kind {
        WHOLE,
        REAL,
        WHOLE_BY_CLASS,
        REAL_BY_CLASS
    }

    private final String id;
    private final String label;
    private final String unit;
    private final Kind kind;
    private final List<String> words;
    private final ModelSetting setting;
    private final Function<Scope, Stream<ModelValue>> valuesIn;

    private Parameter(
            String id,
            String label,
            String unit,
            Kind kind,
            List<String> words,
            ModelSetting setting,
            Function<Scope, Stream<ModelValue>> valuesIn) {
        this.id = id;
        this.label = label;
        this.unit = unit;
        this.kind = kind;
        this.words = words;
        this.setting = setting;
        this.valuesIn = valuesIn;
    }

    private static Parameter compound(
            String id, String label, String unit, Kind kind, Function<Scope, Stream<ModelValue>> valuesIn) {
        return new Parameter(id, label, unit, kind, List.of(), null, valuesIn);
    }

    /** A quantity to chart against, such as a cost, that stands for nothing in a model. */
    static Parameter unsettable(String name) {
        return compound(name, Names.capitalised(name), "", Kind.REAL, scope -> Stream.empty());
    }

    private static Parameter declared(ModelSetting setting) {
        boolean whole = setting.type().isWhole() || !setting.type().isNumber();
        boolean byClass =
                setting.owner() == Literals.TRAFFIC_CLASS || Literals.BURST_SOURCE.isSuperTypeOf(setting.owner());
        Kind real = byClass ? Kind.REAL_BY_CLASS : Kind.REAL;
        return new Parameter(
                setting.name(),
                setting.label(),
                setting.type().unit(),
                whole ? byClass ? Kind.WHOLE_BY_CLASS : Kind.WHOLE : real,
                setting.type().words(),
                setting,
                scope -> ModelValue.declared(scope, setting));
    }

    /** A law comes before its shape, and the settings before what is reckoned from them, as a channel load is. */
    private static List<Parameter> inOrder() {
        List<Parameter> compounds =
                List.of(CHANNELS, THRESHOLD, SOURCES_PER_CHANNEL, SHARE, LOAD, CHANNEL_LOAD, LOAD_FACTOR, MEAN_LENGTH);
        List<Parameter> all = new ArrayList<>(List.of(LENGTH_LAW));
        ModelSettings.all().stream()
                .filter(each -> each.declaration().affects() != Declaration.Affects.NOTHING)
                .filter(each -> each.type().isNumber() || !each.type().words().isEmpty())
                .filter(each -> compounds.stream().noneMatch(compound -> compound.id.equals(each.name())))
                .forEach(each -> all.add(declared(each)));
        all.addAll(compounds);
        return List.copyOf(all);
    }

    /** Every parameter, in the order in which a point of a study sets them. */
    public static List<Parameter> all() {
        return ALL;
    }

    /** The parameter of a name, in any letter case; a {@link SolverException} lists the names if there is none. */
    public static Parameter named(String name) {
        return find(name)
                .orElseThrow(() -> SolverException.refusal(
                        "There is no parameter “" + name + "”. Choose from: " + list(ALL) + "."));
    }

    /** The parameter of a name, if there is one. */
    public static Optional<Parameter> find(String name) {
        String given = String.valueOf(name);
        // As the option of calc is called.
        String id = ModelSettings.isSameName(given, "thresholds")
                ? THRESHOLD.id
                : ModelSettings.named(given).stream()
                        .map(ModelSetting::name)
                        .findFirst()
                        .orElse(given);
        return ALL.stream()
                .filter(each -> ModelSettings.isSameName(each.id, id))
                .findFirst();
    }

    static String list(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::id).collect(Collectors.joining(", "));
    }

    /** Those that mean something for valid subjects. */
    public static List<Parameter> of(Network network, List<Subject> subjects) {
        Scope scope = Scope.of(network, null, subjects);
        return ALL.stream()
                .filter(each -> each.setting == null
                        ? each.present(network, null, subjects).isPresent()
                        : scope.elements().anyMatch(each.setting::appliesTo))
                .toList();
    }

    /** The name in files and on the command line: "delay-lines". */
    public String id() {
        return id;
    }

    /** The name on a chart of bursts. */
    public String label() {
        return label;
    }

    /** The same, in the words of a model's way of switching. */
    public String label(Network model) {
        if (setting != null) {
            return setting.wordedFor(model).label();
        }
        return Circuits.areSwitchedIn(model) ? LABELS_OF_CIRCUITS.getOrDefault(id, label) : label;
    }

    /** Empty for a plain number. */
    public String unit() {
        return unit;
    }

    /** The words that it takes, whose indices are then its values; empty if it takes numbers. */
    public List<String> words() {
        return words;
    }

    public boolean isWhole() {
        return kind == Kind.WHOLE || kind == Kind.WHOLE_BY_CLASS;
    }

    /** Whether it can be confined to one class. */
    public boolean takesClass() {
        return kind == Kind.WHOLE_BY_CLASS || kind == Kind.REAL_BY_CLASS;
    }

    boolean isCompound() {
        return setting == null;
    }

    /** What it sets. Two parameters that set one thing in two ways would silently undo each other. */
    Object target() {
        if (setting != null) {
            return List.of(setting.part(), setting.attribute());
        }
        if (this == CHANNELS || this == SOURCES_PER_CHANNEL) {
            return named(this == CHANNELS ? "wavelengths" : "sources").target();
        }
        return this == CHANNEL_LOAD ? LOAD : this;
    }

    /**
     * The value that it has now; empty if there is no such parameter here.
     *
     * @param element the one element or class that it is confined to; null for that of every subject
     */
    public OptionalDouble present(Network network, Element element, List<Subject> subjects) {
        return valuesIn(network, element, subjects)
                .mapToDouble(ModelValue::present)
                .findFirst();
    }

    void set(Network network, Element element, List<Subject> subjects, double value) {
        valuesIn(network, element, subjects)
                .toList()
                .forEach(each -> each.setter().accept(value));
    }

    private Stream<ModelValue> valuesIn(Network network, Element element, List<Subject> subjects) {
        // What a link or a demand loses depends on everyone's traffic, so that is what the factor scales.
        boolean onAllTraffic = this == LOAD_FACTOR && subjects.stream().anyMatch(new Inputs(network)::isNetworked);
        return valuesIn.apply(Scope.of(network, element, onAllTraffic ? List.of(network) : subjects));
    }

    @Override
    public String toString() {
        return id;
    }
}
