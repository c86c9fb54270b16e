package org.erlux.solver.network.advice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.model.Recommendation;
import org.erlux.study.cuts.Severance;

/** The wavelengths that meet every target in the intact network, and after any one link is cut both ways. */
public final class SurvivableWavelengths extends NetworkWavelengths {
    /** Links × demands. The routes of every cut are kept at once, which takes about a gigabyte here. */
    private static final long MOST_ROUTES = 20_000_000;

    @Override
    public String question() {
        return "survivable-wavelengths";
    }

    @Override
    public String title() {
        return "Wavelengths to Survive Any Cut";
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        long routes = (long) network.links().size() * network.demands().size();
        return super.objection(network)
                .or(() -> routes <= MOST_ROUTES
                        ? Optional.empty()
                        : Optional.of(String.format(
                                Locale.ROOT, "links × demands is %,d, and the limit is %,d", routes, MOST_ROUTES)));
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
