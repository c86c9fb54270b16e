package org.erlux.analysis.solver;

import java.util.List;

/**
 * What the spectrum of a network of circuits holds at one instant of a simulation.
 *
 * @param rows one for each fibre of each link, in the order of the links; two that share a spectrum have one together
 * @param settings those that repeat the picture, such as its seed
 */
public record SpectrumPicture(List<SpectrumPicture.Row> rows, Settings settings) {
    public SpectrumPicture {
        rows = List.copyOf(rows);
    }

    /**
     * The spectrum of one fibre.
     *
     * @param name such as "A → B", "A ↔ B" or "A → B, fibre 2"
     * @param links the one or two links that use it, by their index in the snapshot
     * @param blocks from the lowest slot up
     */
    public record Row(String name, List<Integer> links, int slots, List<Block> blocks) {
        public Row {
            links = List.copyOf(links);
            blocks = List.copyOf(blocks);
        }
    }

    /**
     * The slots that one lightpath holds on one fibre.
     *
     * @param slot the lowest of them, counted from 0
     * @param width their number, guard slots included
     * @param demand its index in the snapshot, or {@link #LOCAL}
     * @param rank its class
     * @param lightpath the same for all the blocks of a lightpath between two converting ports
     */
    public record Block(int slot, int width, int demand, int rank, int lightpath) {
        /** In place of a demand, for a request from a source at the link's own port. */
        public static final int LOCAL = -1;
    }
}
