package org.erlux.acceptance.figures;

import java.util.List;
import org.erlux.model.Demand;
import org.erlux.model.Fit;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Search;
import org.erlux.model.Switch;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;

/** Turns a random model of bursts into one of circuits, leaning toward one width and one hop, which are exact. */
final class RandomCircuits {
    private final Dice dice;
    private final Network network;

    private RandomCircuits(long seed) {
        dice = new Dice(31 * seed);
        network = RandomModels.draw(seed);
        network.setSwitching(Switching.CIRCUIT);
        network.setFit(Fit.get(Math.floorMod(seed, Fit.VALUES.size())));
    }

    static Network draw(long seed) {
        return new RandomCircuits(seed).model();
    }

    private Network model() {
        network.setSearch(dice.oneOf(Search.VALUES));
        network.setPaths(dice.chance(0.8) ? 1 : 3);
        network.setGuardSlots(dice.chance(0.7) ? 0 : 1);
        network.setSharedSpectrum(dice.chance(0.4));
        int width = dice.oneOf(List.of(1, 1, 2, 3));
        addSizes(width);
        int taken = width + network.getGuardSlots();
        for (OutputPort port : Models.portsOf(network)) {
            port.getWavelengths().setCount(port.getWavelengths().getCount() * taken + dice.between(0, taken - 1));
            port.getWavelengths().setTuningRange(null);
            port.setConverterPool(null);
        }
        for (Switch node : network.getSwitches()) {
            node.setConverterPool(null);
            node.getSources().removeIf(source -> !(source instanceof PoissonSource));
        }
        if (network.isSharedSpectrum()) {
            network.getLinks()
                    .forEach(link -> makeAlike(link, network.getLinks().get(0)));
        }
        if (dice.chance(0.8)) {
            network.getDemands().forEach(this::shorten);
        }
        return network;
    }

    private void addSizes(int width) {
        boolean rates = dice.chance(0.35);
        if (rates) {
            network.setSlotWidth(25);
            network.getModulations().add(Circuits.modulation("near", 2, 1000.0));
            network.getModulations().add(Circuits.modulation("far", 1, null));
        }
        for (TrafficClass each : network.getClasses()) {
            if (rates) {
                each.setRates((50 * width - dice.between(1, 49)) + "," + 50 * width);
                each.setWeights("1," + dice.between(0, 3));
            } else {
                each.setWidths(dice.chance(0.9) ? Integer.toString(width) : "1:3:1");
            }
        }
    }

    private static void makeAlike(Link link, Link other) {
        link.setLength(other.getLength());
        link.getFrom().setFibres(other.getFrom().getFibres());
        link.getFrom()
                .getWavelengths()
                .setCount(other.getFrom().getWavelengths().getCount());
    }

    private void shorten(Demand demand) {
        Link link = dice.oneOf(network.getLinks());
        demand.setSource((Switch) link.getFrom().eContainer());
        demand.setDestination((Switch) link.getTo().eContainer());
        demand.getRoute().clear();
        demand.getRoute().add(link);
    }
}
