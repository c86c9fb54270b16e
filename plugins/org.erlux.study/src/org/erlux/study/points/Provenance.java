package org.erlux.study.points;

import java.util.stream.Stream;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.edit.Values;
import org.erlux.model.Network;
import org.erlux.routing.Routes;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.teletraffic.ErlangB;

/** The part of a point's key that says how it is solved: the method, its settings, and the code at hand. */
public final class Provenance {
    private static final String THREADS = "threads";

    /**
     * The code that solvers and recommenders call, by a class of each bundle. A release that corrects nothing may still
     * change a simulation's digits, and a study must not mix the points of two.
     */
    private static final String[] SHARED_CODE = Stream.concat(
                    Stream.of(
                                    ErlangB.class,
                                    Allocator.class,
                                    Network.class,
                                    Solvers.class,
                                    Values.class,
                                    Routes.class,
                                    Provenance.class)
                            .map(Code::around),
                    Stream.of(Code.ofDropIns()))
            .toArray(String[]::new);

    private Provenance() {}

    /** Adds a request, and every solver: one that is not asked for may still solve the ports of a network. */
    public static void add(Digest key, Solvers solvers, Request request) {
        key.add(SHARED_CODE);
        key.add(request.solver().orElse(""), request.method().orElse(""));
        request.settings().values().forEach((name, value) -> {
            // A good number of threads changes no figure, and differs from one machine to the next.
            if (!(name.equals(THREADS) && value.matches("[1-9]\\d{0,8}"))) {
                key.add(name, value);
            }
        });
        for (InstalledSolver solver : solvers.all()) {
            key.add("solver", solver.id());
            solver.methods().forEach(method -> key.add(method.name()));
            addCodeOf(key, solver.solver());
        }
    }

    /** Adds the code of a solver or a recommender. */
    public static void addCodeOf(Digest key, Object extension) {
        key.add(Code.around(extension.getClass()));
    }
}
