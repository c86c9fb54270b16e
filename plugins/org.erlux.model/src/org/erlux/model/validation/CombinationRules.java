package org.erlux.model.validation;

import java.util.List;
import org.erlux.model.Contention;
import org.erlux.model.ConverterPool;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Routing;
import org.erlux.model.Scheduler;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.util.ErluxSwitch;

/** Settings that mean nothing together. They are warnings, since the rest of the model can still be analysed. */
final class CombinationRules extends ErluxSwitch<Void> {
    private final Problems problems;

    CombinationRules(Problems problems) {
        this.problems = problems;
    }

    @Override
    public Void caseOutputPort(OutputPort port) {
        if (port.getContention() != Contention.DROP && isSlotted(port)) {
            problems.warning(
                    port,
                    Literals.OUTPUT_PORT__CONTENTION,
                    "The rule “" + port.getContention() + "” is for bursts, so this slotted port cannot be analysed."
                            + " Set it to drop, and give priority by a buffer's thresholds.");
        }
        return null;
    }

    @Override
    public Void caseSlottedSource(SlottedSource source) {
        List<Source> others = source.getOutput() == null ? List.of() : Models.sourcesOf(source.getOutput());
        if (source.getLoad() > 0
                && !Circuits.areSwitchedIn(source)
                && others.stream().anyMatch(other -> !(other instanceof SlottedSource) && other.getLoad() > 0)) {
            problems.warning(
                    source,
                    Literals.SOURCE__OUTPUT,
                    "Its slotted packets share " + Names.of(source.getOutput())
                            + " with bursts, so that port cannot be analysed. Give its sources one kind.");
        }
        return null;
    }

    @Override
    public Void caseConverterPool(ConverterPool pool) {
        if (!Declaration.of(pool.eContainmentFeature()).appliesTo(pool.eContainer())) {
            problems.warning(
                    pool,
                    Literals.CONVERTER_POOL__CONVERTERS,
                    "Its converters are not used, as "
                            + (pool.eContainer() instanceof OutputPort ? "its" : "every port's")
                            + " conversion is none. Turn conversion on, or remove them.");
        }
        return null;
    }

    @Override
    public Void caseWavelengths(Wavelengths wavelengths) {
        if (wavelengths.getTuningRange() != null && !Models.converts((OutputPort) wavelengths.eContainer())) {
            problems.warning(
                    wavelengths,
                    Literals.WAVELENGTHS__TUNING_RANGE,
                    "Its tuning range is not used, as its conversion is none. Turn conversion on, or clear the range.");
        }
        return null;
    }

    @Override
    public Void caseFdlBuffer(FdlBuffer buffer) {
        if (buffer.getScheduler() != Scheduler.HORIZON && isSlotted((OutputPort) buffer.eContainer())) {
            problems.warning(
                    buffer,
                    Literals.FDL_BUFFER__SCHEDULER,
                    "Void filling is not used, as slotted packets leave no voids. Set the scheduler to horizon.");
        }
        return null;
    }

    @Override
    public Void caseLink(Link link) {
        Network network = (Network) link.eContainer();
        if (network.getDemands().isEmpty()) {
            return null;
        }
        if (link.getFrom() != null && isSlotted(link.getFrom())) {
            problems.warning(
                    link,
                    Literals.LINK__FROM,
                    "It leaves the slotted port " + Names.path(link.getFrom())
                            + ", so a demand that crosses it gets no figure. Make that port's sources Poisson.");
        }
        if (network.getRouting() == Routing.LENGTH && link.getLength() == 0) {
            problems.warning(
                    link,
                    Literals.LINK__LENGTH,
                    "It has no length, so it counts as 0 km and attracts routes. Give it one, or route by hops.");
        }
        return null;
    }

    /** Under circuits a slotted source has a warning of its own. */
    private static boolean isSlotted(OutputPort port) {
        return Models.isSlotted(port) && !Circuits.areSwitchedIn(port);
    }
}
