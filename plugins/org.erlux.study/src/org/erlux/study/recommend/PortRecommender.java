package org.erlux.study.recommend;

import org.erlux.analysis.snapshot.PortSnapshot;

/** A recommender for one output port. It is asked only about ports that are offered some load and carry no demand. */
public non-sealed interface PortRecommender extends Recommender<PortSnapshot> {}
