package org.erlux.solver.lightpath;

import java.util.List;
import org.erlux.analysis.solver.Figure;

/**
 * What a method has found about the system of some {@code Lightpaths}, in its numbering. A metric is the loss or the
 * rate loss, and a rank is that of a class with traffic, or {@link Figure#TOTAL}.
 */
interface Blocking {
    Figure ofDemand(int demand, String metric);

    Figure ofClass(int rank, String metric);

    /** The erlangs that a class carries. */
    Figure throughput(int rank);

    /** The parts of the total loss, by why requests were blocked. */
    List<Figure> causes();

    Figure use(int spectrum);
}
