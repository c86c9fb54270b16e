package org.erlux.ui.network;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.model.Network;
import org.erlux.study.cuts.CutRanking;

/** The last ranking of a model's links, kept with the model for as long as it is open but not saved in it. */
final class LastCuts extends AdapterImpl {
    private final CutRanking ranking;
    private final String fingerprint;

    private LastCuts(CutRanking ranking, String fingerprint) {
        this.ranking = ranking;
        this.fingerprint = fingerprint;
    }

    static Optional<LastCuts> of(Network network) {
        return Optional.ofNullable((LastCuts) EcoreUtil.getAdapter(network.eAdapters(), LastCuts.class));
    }

    /** Keeps a ranking, with the fingerprint of the inputs and targets that it was found for. */
    static void keep(Network network, CutRanking ranking, String fingerprint) {
        network.eAdapters().removeIf(LastCuts.class::isInstance);
        network.eAdapters().add(new LastCuts(ranking, fingerprint));
    }

    CutRanking ranking() {
        return ranking;
    }

    boolean isStale(Inputs now) {
        return !now.fingerprintWithTargets(now.network()).equals(Optional.of(fingerprint));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == LastCuts.class;
    }
}
