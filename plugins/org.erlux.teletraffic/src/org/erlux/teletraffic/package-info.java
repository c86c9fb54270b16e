/**
 * Loss, throughput and delay at an output port of an optical packet or burst switch: numbers in, numbers out.
 *
 * <pre>{@code
 * double dropped = ErlangB.loss(32, 20.0);
 * double cut = Segmentation.loss(32, 20.0);
 * double finite = new OnOffSources(32, 128, 20.0).loss();
 * ClassLosses byClass = PriorityPool.of(32, new double[] {4, 40}, new double[] {3, 0.3}).exact();
 * BufferPerformance pbso = FdlBuffer.pbso(15, 11).exact(SlottedTraffic.of(16, 0.8, 0.5, 0.5));
 * double converted = new SharedConverters(32, 8, 19.2).exact().loss();
 * }</pre>
 *
 * <p>Loads are in erlangs. Classes are indexed from 0, highest priority first; messages count them from 1. Every loss
 * is accurate to 1e-9 relative down to 1e-290, and one too small for a {@code double} is 0. Arguments that make no
 * sense raise {@link java.lang.IllegalArgumentException}; a sound case that a method cannot answer raises {@link
 * org.erlux.teletraffic.UnsolvableException}. All public types are immutable and may be shared between threads.
 */
package org.erlux.teletraffic;
