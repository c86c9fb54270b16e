package org.erlux.cli.calc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.erlux.cli.AnalysisOptions;
import org.erlux.cli.BadInput;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.ConverterPool;
import org.erlux.model.Element;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the kinds of {@code calc} share: each adds its traffic to a model of one port. */
abstract class Calc implements Callable<Integer> {
    static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    @Option(names = "--targets", split = ",", paramLabel = "T", description = "The loss target of each class.")
    List<Double> targets;

    @Option(names = "--save", paramLabel = "FILE", description = "Writes the model, with its results.")
    Path saveTo;

    @Mixin
    AnalysisOptions analysis;

    private final Network model = ModelFiles.create("Calculation");
    private final Switch node = named(FACTORY.createSwitch(), "Switch", model.getSwitches());
    private final OutputPort port = named(FACTORY.createOutputPort(), "out", node.getOutputPorts());

    /** Checks the options and sets the port up. */
    abstract void build(OutputPort output);

    @Override
    public Integer call() throws IOException {
        port.setWavelengths(FACTORY.createWavelengths());
        build(port);
        if (targets != null) {
            requireOneEach("--targets", targets, model.getClasses().size());
            for (int rank = 0; rank < targets.size(); rank++) {
                double target = targets.get(rank);
                require(target > 0 && target <= 1, "--targets", target, "above 0 and at most 1");
                model.getClasses().get(rank).setLossTarget(target);
            }
        }
        Ids.assignMissing(model);
        return analysis.run(model, null, saveTo);
    }

    void setChannels(int channels) {
        require(channels >= 1, "--channels", channels, "1 or more");
        port.getWavelengths().setCount(channels);
    }

    void setConverters(int converters) {
        require(converters >= 0, "--converters", converters, "0 or more");
        ConverterPool pool = FACTORY.createConverterPool();
        pool.setConverters(converters);
        port.setConverterPool(pool);
    }

    TrafficClass addClass(double meanLength) {
        TrafficClass trafficClass = FACTORY.createTrafficClass();
        trafficClass.setColour(ClassColours.unused(model));
        Exponential length = FACTORY.createExponential();
        length.setMean(meanLength);
        trafficClass.setBurstLength(length);
        return named(trafficClass, "class " + (model.getClasses().size() + 1), model.getClasses());
    }

    <T extends Source> T addSource(T source, double load) {
        int number = node.getSources().size() + 1;
        source.setLoad(load);
        source.setInput(named(FACTORY.createInputPort(), "in" + number, node.getInputPorts()));
        source.setOutput(port);
        return named(source, "source " + number, node.getSources());
    }

    void addPoissonClass(double load, double meanLength) {
        addSource(FACTORY.createPoissonSource(), load).setTrafficClass(addClass(meanLength));
    }

    static void require(boolean holds, String option, double value, String requirement) {
        BadInput.unless(holds, option + " has " + Numbers.exact(value) + ". Make it " + requirement + ".");
    }

    static void requireOneEach(String option, List<?> values, int classes) {
        BadInput.unless(
                values.size() == classes,
                option + " has " + Names.count(values.size(), "value") + " for " + Names.count(classes, "class")
                        + ". Give one for each.");
    }

    private static <T extends Element> T named(T element, String name, List<? super T> siblings) {
        element.setName(name);
        siblings.add(element);
        return element;
    }
}
