package org.erlux.study.recommend;

import org.erlux.analysis.snapshot.NetworkSnapshot;

/** A recommender for a network with demands. Its recommendation is stored on the network, and may change many ports. */
public non-sealed interface NetworkRecommender extends Recommender<NetworkSnapshot> {}
