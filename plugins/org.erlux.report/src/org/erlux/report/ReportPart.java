package org.erlux.report;

/** What a report may hold or leave out. Its summary, results and sources are always there. */
public enum ReportPart {
    DIAGRAMS,
    INPUTS,
    RECOMMENDATIONS,
    /** The charts of the model's studies, which are run for the purpose. */
    STUDIES,
    /** The ranking of a network's links by what cutting them costs, which is worked out for the purpose. */
    CUTS
}
