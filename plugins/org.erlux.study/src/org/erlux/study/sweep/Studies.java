package org.erlux.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.query.Ids;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Recommender;

/** Keeps studies in a model. */
public final class Studies {
    private Studies() {}

    /** Adds a study to a model, in place of any of the same name. In an editor, call this inside a command. */
    public static void save(Network network, Study study) {
        replace(
                network,
                network.getStudies().stream()
                        .filter(held -> Names.of(held).equals(study.getName()))
                        .findFirst()
                        .orElse(null),
                study);
    }

    /** Puts a study in the place of another, or at the end if that is null or has left the model. */
    public static void replace(Network network, Study old, Study study) {
        int place = network.getStudies().indexOf(old);
        study.setId(place < 0 ? null : old.getId());
        if (place < 0) {
            network.getStudies().add(study);
        } else if (!EcoreUtil.equals(old, study)) {
            network.getStudies().set(place, study);
        }
        Ids.assignMissing(network);
    }

    /** The settings that some methods take, each name once. The default method takes none. */
    public static List<Setting> settingsOf(Solvers solvers, List<String> methods) {
        Map<String, Setting> byName = new LinkedHashMap<>();
        methods.stream()
                .flatMap(method -> solvers.methods(Request.of(method, Settings.NONE)).stream())
                .flatMap(method -> method.settings().stream())
                .forEach(setting -> byName.putIfAbsent(setting.name(), setting));
        return List.copyOf(byName.values());
    }

    /** The names of the settings that a study may give: any, if it has the default method, which may simulate. */
    public static List<String> settingsAllowed(
            Solvers solvers, List<String> methods, Optional<Recommender<?>> recommender) {
        boolean any = methods.isEmpty() || methods.contains(Sweep.DEFAULT_METHOD);
        return Stream.concat(
                        settingsOf(solvers, any ? Sweep.methodNames(solvers) : methods).stream(),
                        recommender.stream().flatMap(each -> each.settings().stream()))
                .map(Setting::name)
                .toList();
    }
}
