package org.erlux.study.points;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The first 128 bits of the SHA-256 of some parts. Each goes in with its length, so "ab", "c" is not "a", "bc". */
public final class Digest {
    /** The length of a finished digest. */
    static final int DIGITS = 32;

    private final MessageDigest sha;

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }

    public Digest add(String... parts) {
        for (String part : parts) {
            add(part.getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    Digest add(byte[] part) {
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        sha.update(part);
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(sha.digest(), 0, DIGITS / 2);
    }
}
