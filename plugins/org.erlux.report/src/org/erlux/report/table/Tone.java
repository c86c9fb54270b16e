package org.erlux.report.table;

import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;

/** What a text means beyond its words. Colour only repeats what the words or a symbol say. */
public enum Tone {
    PLAIN,
    GOOD,
    BAD,
    DOUBTFUL,
    MUTED;

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case MET -> GOOD;
            case MISSED -> BAD;
            case UNDECIDED -> DOUBTFUL;
            case NONE -> PLAIN;
        };
    }

    public static Tone of(Finding finding) {
        return finding.stale() ? MUTED : of(finding.verdict());
    }
}
