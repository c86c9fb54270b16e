package org.erlux.acceptance.figures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Contention;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Routing;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;

/**
 * Draws a whole valid model: a switch, or a small network. Loads are high, so that a short simulation measures every
 * loss, and choices lean toward what some formula solves exactly or nearly does. A new setting is drawn in the method
 * of its element, here or in {@link RandomPorts}.
 */
final class RandomModels {
    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    private final Dice dice;
    private final Network network = ModelFiles.create("random");
    private final RandomPorts ports;

    private RandomModels(long seed) {
        dice = new Dice(seed);
        ports = new RandomPorts(dice, network.getClasses());
    }

    static Network draw(long seed) {
        return new RandomModels(seed).model();
    }

    private Network model() {
        network.setRouting(dice.oneOf(Routing.VALUES));
        double kind = dice.uniform(0, 1);
        addClasses(kind < 0.08);
        if (kind < 0.14) {
            ports.addWithConverters(addSwitch(), kind < 0.08);
        } else if (kind < 0.24) {
            ports.addWithDelayLines(addSwitch());
        } else if (kind < 0.55) {
            Switch node = addSwitch();
            for (int count = dice.between(1, 2); count > 0; count--) {
                ports.addAlone(node, dice.oneOf(Contention.VALUES));
            }
        } else {
            addNetwork();
        }
        Ids.assignMissing(network);
        return network;
    }

    private void addClasses(boolean alike) {
        boolean exponential = alike || dice.chance(0.4);
        boolean oneMean = alike || dice.chance(0.4);
        boolean oneOffset = dice.chance(0.12);
        for (int rank = dice.between(1, 3); rank > 0; rank--) {
            TrafficClass added = FACTORY.createTrafficClass();
            added.setName("class" + network.getClasses().size());
            double means = oneMean ? 1 : dice.oneOf(List.of(0.25, 1.0, 3.0));
            added.setBurstLength(ports.distribution(means * Dice.TIME, exponential));
            if (dice.chance(0.5)) {
                added.setLongestBurst(means * Dice.TIME * dice.oneOf(List.of(0.5, 1.0, 2.0, 20.0)));
            }
            if (dice.chance(0.25)) {
                added.setHopLimit(dice.between(1, 4));
            }
            if (oneOffset || dice.chance(0.25)) {
                added.setOffsetTime(Dice.TIME * (oneOffset ? 8 : dice.oneOf(List.of(0, 2, 5, 10, 40))));
            }
            network.getClasses().add(added);
        }
    }

    private Switch addSwitch() {
        Switch node = FACTORY.createSwitch();
        node.setName("S" + network.getSwitches().size());
        node.setProcessingTime(Dice.TIME * dice.oneOf(List.of(0.0, 0.1, 1.0, 2.0)));
        if (ports.hasLaterSettings() && dice.chance(0.2)) {
            node.setConverterPool(ports.converterPool());
        }
        network.getSwitches().add(node);
        return node;
    }

    /** A line, so that routes from one switch differ in length, and some more links. */
    private void addNetwork() {
        int size = dice.between(2, 4);
        for (int count = 0; count < size; count++) {
            addSwitch();
        }
        Contention usual = dice.chance(0.4) ? Contention.OFFSET : dice.oneOf(Contention.VALUES);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (to == from + 1 || to != from && dice.chance(0.25)) {
                    addLink(from, to, dice.chance(0.75) ? usual : dice.oneOf(Contention.VALUES));
                }
            }
        }
        for (int count = dice.between(1, 4); count > 0; count--) {
            int from = dice.chance(0.6) ? 0 : dice.between(0, size - 1);
            addDemand(from, (from + dice.between(1, size - 1)) % size);
        }
    }

    private void addLink(int from, int to, Contention rule) {
        Link link = FACTORY.createLink();
        link.setFrom(ports.addLinked(network.getSwitches().get(from), rule));
        link.setTo(FACTORY.createInputPort());
        link.setLength(dice.oneOf(List.of(0.0, 1.0, 3.0, 20.0)));
        network.getSwitches().get(to).getInputPorts().add(link.getTo());
        network.getLinks().add(link);
    }

    private void addDemand(int from, int to) {
        Demand demand = FACTORY.createDemand();
        demand.setName("D" + network.getDemands().size());
        demand.setSource(network.getSwitches().get(from));
        demand.setDestination(network.getSwitches().get(to));
        demand.setTrafficClass(dice.oneOf(network.getClasses()));
        demand.setLoad(dice.chance(0.05) ? 0 : dice.uniform(0.5, 2.5));
        if (dice.chance(0.25)) {
            pinToWalk(demand);
        }
        network.getDemands().add(demand);
    }

    /** The walk may pass a switch twice, as a pinned route may. */
    private void pinToWalk(Demand demand) {
        List<Link> walk = new ArrayList<>();
        EObject reached = demand.getSource();
        for (int hops = dice.between(1, 5); hops > 0; hops--) {
            EObject here = reached;
            List<Link> leaving = network.getLinks().stream()
                    .filter(link -> link.getFrom().eContainer() == here && !walk.contains(link))
                    .toList();
            if (!leaving.isEmpty()) {
                walk.add(dice.oneOf(leaving));
                reached = walk.get(walk.size() - 1).getTo().eContainer();
            }
        }
        if (reached != demand.getSource()) {
            demand.setDestination((Switch) reached);
            demand.getRoute().addAll(walk);
        }
    }
}
