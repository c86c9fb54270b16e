package org.erlux.study.advice;

/** A recommender that is asked only where the model switches circuits, in place of the one for bursts. */
public interface ForCircuits {}
