package org.erlux.importer.internal.file;

import org.erlux.importer.ImportException;

/** The words of a text that nests by one kind of bracket, as GML and SNDlib's native format do. # begins a comment. */
public final class Tokens {
    /**
     * A word, a bracket, or a string with its quotation marks.
     *
     * @param text empty at the end of the file
     */
    public record Token(String text, int line) {
        public boolean is(String word) {
            return text.equals(word);
        }

        public boolean isEnd() {
            return text.isEmpty();
        }

        /** The fault of finding this token where something else belongs. */
        public ImportException unexpected(String wanted) {
            return ImportException.at(
                    line,
                    (isEnd() ? "the file ends" : "there is " + Words.quote(text)) + " where " + wanted + " belongs");
        }
    }

    private final String text;
    private final String brackets;
    private int position;
    private int line = 1;
    private int count;
    private Token ahead;

    /** The tokens of a text, with {@code brackets} the opening and the closing one. */
    public Tokens(String text, String brackets) {
        this.text = text;
        this.brackets = brackets;
        ahead = scan();
    }

    public Token peek() {
        return ahead;
    }

    public Token next() {
        Token token = ahead;
        ahead = scan();
        return token;
    }

    /** Takes the next token if it is this word. */
    public boolean skip(String word) {
        boolean found = ahead.is(word);
        if (found) {
            next();
        }
        return found;
    }

    /** Takes the next token, which must be this word. */
    public void expect(String word) {
        if (!skip(word)) {
            throw ahead.unexpected(Words.quote(word));
        }
    }

    /** Takes the next token, which must be neither a bracket nor the end. */
    public Token word(String wanted) {
        if (ahead.isEnd() || brackets.contains(ahead.text())) {
            throw ahead.unexpected(wanted);
        }
        return next();
    }

    private Token scan() {
        Limits.checkItems(++count, "words");
        skipSpaceAndComments();
        int start = position;
        int startLine = line;
        if (position == text.length()) {
            return new Token("", line);
        }
        char first = text.charAt(position++);
        if (first == '"') {
            int close = text.indexOf('"', position);
            if (close < 0) {
                throw ImportException.at(line, "a quotation mark is never closed");
            }
            advanceTo(close + 1);
        } else if (brackets.indexOf(first) < 0) {
            while (position < text.length()
                    && !isSpace(text.charAt(position))
                    && brackets.indexOf(text.charAt(position)) < 0) {
                position++;
            }
        }
        return new Token(text.substring(start, position), startLine);
    }

    private void skipSpaceAndComments() {
        while (position < text.length()) {
            if (text.charAt(position) == '#') {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (isSpace(text.charAt(position))) {
                advanceTo(position + 1);
            } else {
                return;
            }
        }
    }

    private void advanceTo(int end) {
        while (position < end) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
    }

    private static boolean isSpace(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter);
    }
}
