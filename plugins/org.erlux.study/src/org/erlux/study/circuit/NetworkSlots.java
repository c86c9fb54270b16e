package org.erlux.study.circuit;

import java.util.List;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.recommend.NetworkRecommender;

/** The fewest slots of a network. The number is given for each link, as wavelengths are under bursts. */
public sealed class NetworkSlots extends FewestSlots<NetworkSnapshot> implements NetworkRecommender
        permits SurvivableSlots {
    @Override
    CircuitSystem system(NetworkSnapshot network) {
        return CircuitSystem.of(network);
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public List<OutputPort> ports(Recommendation recommendation) {
        return Models.networkPorts(Models.networkOf(recommendation));
    }

    @Override
    public void apply(Recommendation recommendation) {
        NetworkAdvice.setWavelengths(ports(recommendation), recommendation.getProposed());
    }
}
