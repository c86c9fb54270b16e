package org.erlux.analysis.solver;

import org.erlux.analysis.snapshot.NetworkSnapshot;

/** A {@link NetworkMethod} that can also show the spectrum of a network of circuits. */
public interface SpectrumSource {
    /**
     * The spectrum of a network that the method has accepted, once it has reached its steady state.
     *
     * @throws SolverException if there is no picture to give
     */
    SpectrumPicture picture(NetworkSnapshot network, Settings settings, Progress progress);
}
