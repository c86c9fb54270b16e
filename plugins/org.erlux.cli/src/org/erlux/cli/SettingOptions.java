package org.erlux.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each setting that an installed method declares, such as {@code --seed}. Use it as a mixin. */
@Command
public final class SettingOptions {
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    @Spec
    void addOptionsTo(CommandSpec mixin) {
        for (Method<?> method : Solvers.installed().methods(Request.DEFAULT)) {
            for (Setting setting : method.settings()) {
                options.computeIfAbsent(setting.name(), name -> {
                    OptionSpec option = OptionSpec.builder("--" + name)
                            .paramLabel("VALUE")
                            .type(String.class)
                            .description(setting.description().replace("%", "%%"))
                            .build();
                    mixin.addOption(option);
                    return option;
                });
            }
        }
    }

    /**
     * The settings given, for some methods.
     *
     * @param methods their names, each perhaps as "solver:method"; none for the default, which may come to any
     * @throws BadInput if a method is unknown, or a setting is given that none of them takes
     */
    public Settings forMethods(List<String> methods) {
        Set<String> accepted = new HashSet<>(methods.isEmpty() ? options.keySet() : Set.of());
        for (String name : methods) {
            List<Method<?>> meant = Solvers.installed().methods(Request.of(name, Settings.NONE));
            BadInput.unless(
                    !meant.isEmpty(),
                    "There is no method “" + name + "”. The methods are: " + namesOf(method -> true) + ".");
            meant.forEach(method -> method.settings().forEach(setting -> accepted.add(setting.name())));
        }
        Settings settings = Settings.NONE;
        for (Map.Entry<String, OptionSpec> option : options.entrySet()) {
            String name = option.getKey();
            String value = option.getValue().getValue();
            if (value != null) {
                BadInput.unless(accepted.contains(name), unused(name));
                boolean isAllocator = name.equals(Allocators.SETTING.name());
                settings = settings.with(name, isAllocator ? Allocators.load(value, Path.of("")) : value);
            }
        }
        return settings;
    }

    boolean hasAllocator() {
        OptionSpec option = options.get(Allocators.SETTING.name());
        return option != null && option.getValue() != null;
    }

    /** The request for one method, or for the default if its name is null. */
    public Request request(String method) {
        Settings settings = forMethods(method == null ? List.of() : List.of(method));
        return method == null
                ? new Request(Optional.empty(), Optional.empty(), settings)
                : Request.of(method, settings);
    }

    /** Throws if a setting is given that would go unused, as the default method simulates no part of a model. */
    void requireUsed(Request request, Inputs inputs) {
        BadInput.unless(
                !hasAllocator() || Circuits.areSwitchedIn(inputs.network()),
                "--allocator places lightpaths, but this model switches bursts.");
        if (request.method().isPresent() || request.settings().values().isEmpty()) {
            return;
        }
        Solvers solvers = Solvers.installed();
        Set<String> taken = new HashSet<>();
        Consumer<Candidate<?>> note =
                chosen -> chosen.method().settings().forEach(setting -> taken.add(setting.name()));
        Network network = inputs.network();
        if (Analysis.subjectsOf(inputs, List.of(network)).contains(network)) {
            Failure.attempt(network, () -> note.accept(solvers.choose(inputs.networkSnapshot(), request)));
        }
        for (OutputPort port : Models.portsOf(network)) {
            if (inputs.snapshot(port).offeredLoad() > 0) {
                Failure.attempt(port, () -> note.accept(solvers.choose(inputs.snapshot(port), request)));
            }
        }
        request.settings().values().keySet().forEach(name -> BadInput.unless(taken.contains(name), unused(name)));
    }

    private static String unused(String name) {
        return "--" + name + " goes only with these methods: "
                + namesOf(method -> method.settings().stream()
                        .anyMatch(setting -> setting.name().equals(name))) + ". Name one with --method.";
    }

    private static String namesOf(Predicate<Method<?>> wanted) {
        return Solvers.installed().methods(Request.DEFAULT).stream()
                .filter(wanted)
                .map(Method::name)
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
