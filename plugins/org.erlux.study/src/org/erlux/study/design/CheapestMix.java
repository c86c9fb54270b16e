package org.erlux.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.edit.Buffers;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Conversion;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Threshold;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.study.advice.ModelCheck;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The cheapest {@link Mix} that meets every target. Its values are the cost, then the three counts of the mix. */
public final class CheapestMix implements PortRecommender, ModelCheck {
    private static final List<String> VALUES = List.of("cost", "wavelengths", "converters", "delay lines");

    @Override
    public String question() {
        return "cheapest";
    }

    @Override
    public String title() {
        return "Cheapest Mix";
    }

    @Override
    public List<Setting> settings() {
        return Costs.SETTINGS;
    }

    @Override
    public List<String> valueNames() {
        return VALUES;
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return port.sharedPool().map(pool -> "it shares its converters with other ports");
    }

    @Override
    public void check(OutputPort port, Settings settings) {
        if (Costs.pricesConverters(settings)) {
            UnusedConverters.refuse(port);
        }
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        MixSearch search = new MixSearch(question, Costs.of(question.request().settings()), progress);
        if (!new Targets(port.classes()).existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(List.of());
        }
        Mix present = Mix.of(port);
        Solution before = search.solve(present).orElseThrow();
        List<Double> current = values(present, search);
        Optional<Mix> cheapest = search.cheapest();
        String gap = search.obstacle().isEmpty()
                ? ""
                : " Some mixes could not be checked. " + Names.capitalised(search.obstacle());
        if (cheapest.isEmpty()) {
            String note =
                    "No mix of up to " + MixSearch.MOST_WAVELENGTHS + " wavelengths and " + MixSearch.MOST_DELAY_LINES
                            + " delay lines meets the targets. Give everything a cost, or lower the load.";
            return new Answer.Proposal(current, current, false, note + gap, before, before);
        }
        Mix best = cheapest.get();
        List<String> notes = otherChanges(port, best.on(port));
        if (search.isSimulated()) {
            notes.add("The losses are simulated, so a mix up to " + Numbers.exact(100 * MixSearch.SIMULATED_MARGIN)
                    + "% cheaper may do too.");
        }
        return new Answer.Proposal(
                current,
                values(best, search),
                true,
                (String.join(" ", notes) + gap).strip(),
                before,
                search.solve(best).orElseThrow(),
                search.frontier().stream()
                        .map(mix -> new Answer.Choice(
                                values(mix, search), search.solve(mix).orElseThrow()))
                        .toList());
    }

    /** What goes with a mix, beside its three counts. */
    private static List<String> otherChanges(PortSnapshot present, PortSnapshot built) {
        List<String> notes = new ArrayList<>();
        if (present.conversion() != built.conversion() && built.conversion() == Conversion.NONE) {
            notes.add("Conversion is turned off"
                    + (present.tuningRange().isPresent() ? ", and the tuning range is cleared." : "."));
        }
        if (built.buffer().isEmpty()) {
            present.buffer().ifPresent(buffer -> notes.add("The buffer is removed."));
            return notes;
        }
        BufferSnapshot buffer = built.buffer().get();
        if (buffer.policy() != BufferPolicy.FIFO && !present.buffer().equals(built.buffer())) {
            notes.add("Each threshold changes with the number of lines.");
        }
        if (!present.isSlotted()) {
            notes.add(
                    "The granularity is " + Quantities.format(buffer.slotTime(), "s", 3) + "; another may lose less.");
        }
        return notes;
    }

    private static List<Double> values(Mix mix, MixSearch search) {
        return List.of(
                search.cost(mix), (double) mix.wavelengths(), (double) mix.converters(), (double) mix.delayLines());
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        List<Double> values = recommendation.getProposed();
        PortSnapshot present = new Inputs(Models.networkOf(port)).snapshot(port);
        PortSnapshot built = new Mix(
                        values.get(1).intValue(),
                        values.get(2).intValue(),
                        values.get(3).intValue())
                .on(present);
        if (built.conversion() == Conversion.FULL) {
            UnusedConverters.refuse(port);
        }
        port.getWavelengths().setCount(built.wavelengths());
        if (built.conversion() == Conversion.FULL || present.conversion() == Conversion.FULL) {
            port.getWavelengths().setConversion(built.conversion());
            port.getWavelengths()
                    .setTuningRange(
                            built.tuningRange().stream().boxed().findFirst().orElse(null));
            ModelSettings.named(PortSnapshot.CONVERTERS)
                    .get(0)
                    .set(port, built.converters().stream().boxed().findFirst().orElse(null));
        }
        built.buffer().ifPresentOrElse(buffer -> apply(buffer, port), () -> port.setBuffer(null));
    }

    private static void apply(BufferSnapshot built, OutputPort port) {
        FdlBuffer buffer = port.getBuffer() == null ? Buffers.addPlain(port) : port.getBuffer();
        buffer.setDelayLines(built.delayLines());
        buffer.setSlotTime(built.slotTime());
        for (Threshold threshold : buffer.getThresholds()) {
            int inForce =
                    built.thresholds().get(Models.networkOf(port).getClasses().indexOf(threshold.getTrafficClass()));
            // FIFO ignores thresholds, so those that the user typed are kept as far as they fit.
            threshold.setPlaces(
                    built.policy() == BufferPolicy.FIFO ? Math.min(inForce, threshold.getPlaces()) : inForce);
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        List<Double> current = List.copyOf(recommendation.getCurrent());
        List<Double> proposed = List.copyOf(recommendation.getProposed());
        List<String> changes = new ArrayList<>();
        for (int index = 0; index < Math.min(VALUES.size(), proposed.size()); index++) {
            if (index == 0 || !current.get(index).equals(proposed.get(index))) {
                changes.add(VALUES.get(index) + " "
                        + Changes.arrow(
                                current.subList(index, index + 1),
                                proposed.subList(index, index + 1),
                                value -> Numbers.rounded(value, 6)));
            }
        }
        return String.join(", ", changes);
    }
}
