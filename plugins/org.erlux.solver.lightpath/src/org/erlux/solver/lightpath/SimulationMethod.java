package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.analysis.solver.SpectrumSource;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.model.Trust;
import org.erlux.routing.Lightpaths;
import org.erlux.routing.Spectra;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.LightpathResult;
import org.erlux.simulation.lightpath.LightpathSimulation;

/** Simulates each request, with the model's fit and search or with a user's allocator. */
final class SimulationMethod extends CircuitMethod implements SpectrumSource {
    private static final List<Setting> SETTINGS = Stream.concat(
                    RunOptions.SETTINGS.stream(), Stream.of(UserAllocator.SETTING))
            .toList();

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    public String description() {
        return "Simulates every request for a lightpath, slot by slot, with 95% intervals.";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    Applicability checkCircuits(NetworkSnapshot network) {
        return new Applicability.Applies(Trust.SIMULATED, false);
    }

    @Override
    Blocking find(Lightpaths lightpaths, Settings settings, Progress progress) {
        RunOptions options = new RunOptions(settings);
        CircuitNetwork system = lightpaths.system();
        LightpathResult result = lightpaths.simulate(() -> LightpathSimulation.run(
                system, lightpaths.allocator(settings), options.run(), RunOptions.monitor(progress)));
        return new SimulatedBlocking(
                system, result, new RunFigures(result.run(), options, ""), UserAllocator.isNamedIn(settings));
    }

    @Override
    public SpectrumPicture picture(NetworkSnapshot network, Settings settings, Progress progress) {
        RunOptions options = new RunOptions(settings);
        Lightpaths lightpaths = Lightpaths.of(network, progress.step(0, 2));
        CircuitNetwork system = lightpaths.system();
        RunSettings warmUpAlone = RunSettings.seeded(options.run().seed()).withArrivals(1);
        LightpathResult result = lightpaths.simulate(() -> LightpathSimulation.run(
                system, lightpaths.allocator(settings), warmUpAlone, RunOptions.monitor(progress.step(1, 2))));
        if (result.run().replications() == 0) {
            throw new CancellationException();
        }
        return new SpectrumPicture(rows(lightpaths, system, result.snapshot()), options.seeded());
    }

    private static List<SpectrumPicture.Row> rows(
            Lightpaths lightpaths, CircuitNetwork system, List<LightpathResult.Lightpath> held) {
        List<List<List<SpectrumPicture.Block>>> blocks = system.links().stream()
                .map(link -> Stream.<List<SpectrumPicture.Block>>generate(ArrayList::new)
                        .limit(link.fibres())
                        .toList())
                .toList();
        for (int number = 0; number < held.size(); number++) {
            LightpathResult.Lightpath lightpath = held.get(number);
            Lightpaths.Origin origin = lightpaths.origins().get(lightpath.demand());
            SpectrumPicture.Block block = new SpectrumPicture.Block(
                    lightpath.slot(), lightpath.width(), origin.demand(), origin.rank(), number);
            for (int hop = 0; hop < lightpath.links().size(); hop++) {
                blocks.get(lightpath.links().get(hop))
                        .get(lightpath.fibres().get(hop))
                        .add(block);
            }
        }
        Spectra spectra = lightpaths.spectra();
        List<SpectrumPicture.Row> rows = new ArrayList<>();
        for (int spectrum = 0; spectrum < spectra.count(); spectrum++) {
            CircuitNetwork.Link link = system.links().get(spectrum);
            for (int fibre = 0; fibre < link.fibres(); fibre++) {
                List<SpectrumPicture.Block> own = blocks.get(spectrum).get(fibre);
                own.sort(Comparator.comparingInt(SpectrumPicture.Block::slot));
                String name = spectra.name(spectrum) + (link.fibres() > 1 ? ", fibre " + (fibre + 1) : "");
                rows.add(new SpectrumPicture.Row(name, spectra.links(spectrum), link.slots(), own));
            }
        }
        return rows;
    }
}
