package org.erlux.study.circuit;

import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.study.recommend.PortRecommender;

/** The fewest slots of a port that has no link. */
public final class PortSlots extends FewestSlots<PortSnapshot> implements PortRecommender {
    @Override
    CircuitSystem system(PortSnapshot port) {
        return CircuitSystem.of(port);
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        port.getWavelengths().setCount(recommendation.getProposed().get(0).intValue());
    }
}
