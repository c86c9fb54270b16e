package org.erlux.diagram;

import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.diagram.shape.Colour;

/** The colours of diagrams, on a light or a dark background. */
public enum Theme {
    LIGHT(0xffffff, 0xffffff, 0xf1f4f9, 0xaab4c3, 0x1c2430, 0x5b6677, 0x2f74d0, 0x14703c, 0xc22a20, 0x8f5f00),
    DARK(0x1e2126, 0x2f343c, 0x262a31, 0x5c6675, 0xe6eaf0, 0xa3adbb, 0x6fb0ff, 0x62d28e, 0xff8a80, 0xf0c050);

    private static final double TINT = 0.87;

    private final Colour background;
    private final Colour card;
    private final Colour panel;
    private final Colour outline;
    private final Colour text;
    private final Colour muted;
    private final Colour accent;
    private final Colour good;
    private final Colour bad;
    private final Colour doubtful;

    Theme(int... rgb) {
        background = new Colour(rgb[0]);
        card = new Colour(rgb[1]);
        panel = new Colour(rgb[2]);
        outline = new Colour(rgb[3]);
        text = new Colour(rgb[4]);
        muted = new Colour(rgb[5]);
        accent = new Colour(rgb[6]);
        good = new Colour(rgb[7]);
        bad = new Colour(rgb[8]);
        doubtful = new Colour(rgb[9]);
    }

    public Colour background() {
        return background;
    }

    /** The face of a port, a source or a switch in a network. */
    public Colour card() {
        return card;
    }

    /** The body of a switch. */
    public Colour panel() {
        return panel;
    }

    public Colour outline() {
        return outline;
    }

    public Colour text() {
        return text;
    }

    public Colour muted() {
        return muted;
    }

    /** The selection, and recommendations. */
    public Colour accent() {
        return accent;
    }

    public Colour good() {
        return good;
    }

    public Colour bad() {
        return bad;
    }

    public Colour doubtful() {
        return doubtful;
    }

    /** The colour of a finding's text. */
    public Colour of(Finding finding) {
        return finding.stale() ? muted : of(finding.verdict());
    }

    Colour of(Verdict verdict) {
        return switch (verdict) {
            case MET -> good;
            case MISSED -> bad;
            case UNDECIDED -> doubtful;
            case NONE -> text;
        };
    }

    /** A wash of a colour, on which text of that colour can be read. */
    public Colour tint(Colour colour) {
        return colour.towards(background, TINT);
    }
}
