package org.erlux.study.circuit;

import java.util.List;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.model.Recommendation;
import org.erlux.study.cuts.Severance;

/** The slots that meet every target in the intact network, and after any one link is cut both ways. */
public final class SurvivableSlots extends NetworkSlots {
    @Override
    public String question() {
        return "survivable-wavelengths";
    }

    @Override
    public String title() {
        return "Slots to Survive Any Cut";
    }

    @Override
    List<Severance> cuts(NetworkSnapshot network) {
        return Severance.all(network, false);
    }

    @Override
    public String describe(Recommendation recommendation) {
        return super.describe(recommendation) + ", for any cut";
    }
}
