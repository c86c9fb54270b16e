package org.erlux.solver.lightpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.Trust;
import org.erlux.model.file.ModelFiles;

/** Writes a small model of circuits, whose switches are single letters, and analyses it as the product does. */
final class Sketch {
    static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("lightpath", "Lightpaths", new LightpathSolver())));
    static final String EXPONENTIAL = "xsi:type='erlux:Exponential' mean='1'";

    private final String settings;
    private final StringBuilder parts = new StringBuilder();
    private final Map<Character, StringBuilder> switches = new TreeMap<>();

    /** The network's attributes, as a file has them. */
    Sketch(String settings) {
        this.settings = settings;
    }

    static Request simulation(int requests) {
        return Request.of("simulation", Settings.NONE.with("arrivals", requests).with("threads", 1));
    }

    Sketch trafficClass(String id, String attributes, String holdingTime) {
        return with("<classes id='%s' %s><burstLength %s/></classes>".formatted(id, attributes, holdingTime));
    }

    Sketch with(String element) {
        parts.append(element);
        return this;
    }

    /** A port of the switch that its id starts with. */
    Sketch port(String id, int fibres, String wavelengths) {
        return at(
                id,
                "<outputPorts id='%s' fibres='%d'><wavelengths %s/></outputPorts>".formatted(id, fibres, wavelengths));
    }

    /** The link "toAB" from the port "AB". */
    Sketch link(String ends, int fibres, String wavelengths, double length) {
        at(ends.substring(1), "<inputPorts id='in%s'/>".formatted(ends));
        return port(ends, fibres, wavelengths)
                .with("<links id='to%1$s' from='%1$s' to='in%1$s' length='%2$s'/>".formatted(ends, length));
    }

    Sketch link(String ends, int slots) {
        return link(ends, 1, "count='" + slots + "'", 1);
    }

    Sketch source(String port, String trafficClass, double load) {
        return at(
                port,
                "<sources xsi:type='erlux:PoissonSource' output='%s' trafficClass='%s' load='%s'/>"
                        .formatted(port, trafficClass, load));
    }

    /** The demand "dAB". */
    Sketch demand(String ends, String trafficClass, double load, String... route) {
        return with("<demands id='d%s' source='%c' destination='%c' trafficClass='%s' load='%s' route='%s'/>"
                .formatted(ends, ends.charAt(0), ends.charAt(1), trafficClass, load, String.join(" ", route)));
    }

    /** Adds to the switch that a name starts with. */
    Sketch at(String name, String element) {
        switches.computeIfAbsent(name.charAt(0), none -> new StringBuilder()).append(element);
        return this;
    }

    Network model() {
        StringBuilder file = new StringBuilder("<erlux:Network xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xmlns:erlux='urn:erlux:model' id='all' formatVersion='2' switching='circuit' " + settings + ">");
        switches.forEach((id, held) -> file.append("<switches id='" + id + "'>" + held + "</switches>"));
        file.append(parts).append("</erlux:Network>");
        try {
            return ModelFiles.read(new ByteArrayInputStream(file.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    Found solve(Request request) {
        Network network = model();
        return new Found(new Analysis(SOLVERS, new Inputs(network), List.of(network), request).run(Progress.NONE));
    }

    /** The outcome of an analysis, by the ids of its subjects. The network's is "all". */
    record Found(Outcome outcome) {
        Solution of(String id) {
            return outcome.solutions().entrySet().stream()
                    .filter(entry -> entry.getKey().getId().equals(id))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(id + " has no figures: " + outcome.failures()));
        }

        Figure figure(String id, int rank, String metric) {
            return of(id).figure(rank, metric).orElseThrow();
        }

        double value(String id, int rank, String metric) {
            return figure(id, rank, metric).value().orElseThrow();
        }

        /** A formula's figure to 1e-9; a simulated one to four standard errors, if it is sharp enough to tell. */
        void expect(double truth, String id, int rank, String metric) {
            Figure figure = figure(id, rank, metric);
            Optional<Double> width = figure.interval().map(interval -> interval.high() - interval.low());
            assertEquals(figure.trust() == Trust.SIMULATED, width.isPresent());
            assertTrue(width.orElse(0.0) <= 0.25 * truth, figure::toString);
            assertEquals(truth, figure.value().orElseThrow(), width.orElse(1e-9 * truth), id + " " + figure);
        }

        void expectFailure(String id, String reason) {
            assertTrue(
                    outcome.failures().stream()
                            .anyMatch(failure -> failure.subject().getId().equals(id)
                                    && failure.refusal()
                                    && failure.reason().contains(reason)),
                    outcome.failures()::toString);
        }
    }
}
