package org.erlux.cli.slurm;

/** The parts of a study, numbered from 0, as the folder that they share shows them. */
interface Parts {
    int count();

    /** The number of points in a part. */
    int size(int part);

    /** How many of them are done. */
    int kept(int part);

    /** What a part's job said last, and where to read more, in whole sentences. */
    String lastWords(int part);
}
