package org.erlux.importer;

/** What stands before the decimals of a number; the other of the two may then part its thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private final char symbol;

    DecimalMark(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }
}
