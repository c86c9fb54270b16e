package org.erlux.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Study;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.sweep.Axes;
import org.erlux.study.sweep.Parameter;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Models to report on, and a solver whose loss is the port's load ÷ 24. */
final class Sample {
    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    private static final Solvers SOLVERS = new Solvers(List.of(new InstalledSolver("test", "Test", new Solver() {
        @Override
        public List<PortMethod> portMethods() {
            return List.of(new Proportional());
        }

        @Override
        public List<String> sources() {
            return List.of("A. Author, “A Title”");
        }
    })));

    private static final class Proportional implements PortMethod {
        @Override
        public String name() {
            return "exact";
        }

        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public Applicability check(PortSnapshot port) {
            return new Applicability.Applies(Trust.EXACT, true);
        }

        @Override
        public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
            return IntStream.of(port.loadedRanks())
                    .mapToObj(rank -> Figure.exact(rank, Metrics.LOSS, port.offeredLoad() / 24))
                    .toList();
        }
    }

    private Sample() {}

    static Reports reports(Network model) {
        return new Reports(SOLVERS, Recommenders.of(), model, EnumSet.allOf(ReportPart.class));
    }

    /** One port with an erlang of each class, and a study. The first class misses its target; the second meets it. */
    static Network analysed(String... classNames) {
        Network model = ModelFiles.create("Sample");
        Switch node = addSwitch(model, "S");
        for (String name : classNames) {
            PoissonSource source = FACTORY.createPoissonSource();
            source.setTrafficClass(addClass(model, name));
            source.setLoad(1);
            source.setOutput(node.getOutputPorts().get(0));
            node.getSources().add(source);
        }
        model.getClasses().get(0).setLossTarget(1e-3);
        model.getClasses().get(1).setLossTarget(0.5);
        Study study = FACTORY.createStudy();
        study.getAxes().add(Axes.parse(Parameter.LOAD, "1:5:1"));
        model.getStudies().add(study);
        Ids.assignMissing(model);
        new Analysis(SOLVERS, new Inputs(model), List.of(model), Request.DEFAULT)
                .run(Progress.NONE)
                .store();
        return model;
    }

    /** Demands that all miss their target, the last by most. */
    static Network network(int switches, int demands) {
        Network model = ModelFiles.create("Large");
        addClass(model, "bursts").setLossTarget(1e-6);
        IntStream.range(0, switches).forEach(index -> addSwitch(model, "S" + index));
        for (int index = 0; index < demands; index++) {
            Demand demand = FACTORY.createDemand();
            demand.setName("demand " + index);
            demand.setSource(model.getSwitches().get(0));
            demand.setDestination(model.getSwitches().get(1));
            demand.setTrafficClass(model.getClasses().get(0));
            model.getDemands().add(demand);
        }
        Ids.assignMissing(model);
        String fingerprint = new Inputs(model).fingerprint(model).orElseThrow();
        for (int index = 0; index < demands; index++) {
            Solution solution =
                    new Solution("test", "exact", List.of(Figure.exact(0, Metrics.LOSS, (index + 1.0) / demands)));
            model.getDemands().get(index).getResults().addAll(solution.toResults(model.getClasses(), fingerprint));
        }
        return model;
    }

    private static TrafficClass addClass(Network model, String name) {
        TrafficClass trafficClass = FACTORY.createTrafficClass();
        trafficClass.setName(name);
        Exponential length = FACTORY.createExponential();
        length.setMean(1e-5);
        trafficClass.setBurstLength(length);
        model.getClasses().add(trafficClass);
        return trafficClass;
    }

    private static Switch addSwitch(Network model, String name) {
        Switch node = FACTORY.createSwitch();
        node.setName(name);
        OutputPort port = FACTORY.createOutputPort();
        port.setName("out");
        port.setWavelengths(FACTORY.createWavelengths());
        node.getOutputPorts().add(port);
        model.getSwitches().add(node);
        return node;
    }

    static Document parse(String xml) throws IOException, SAXException, ParserConfigurationException {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
    }
}
