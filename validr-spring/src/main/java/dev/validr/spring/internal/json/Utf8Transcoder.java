package dev.validr.spring.internal.json;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Turns text in another encoding into UTF-8 as it arrives. A character may be split between two chunks. */
final class Utf8Transcoder {
    private final CharsetDecoder decoder;
    private byte[] rest = new byte[0];
    private boolean broken;

    Utf8Transcoder(Charset charset) {
        this.decoder = charset.newDecoder();
    }

    /** The whole characters so far, up to the first bytes that are none. */
    byte[] feed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.allocate(rest.length + bytes.length)
                .put(rest)
                .put(bytes)
                .flip();
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(in.remaining() * (double) decoder.maxCharsPerByte()));
        broken = broken || decoder.decode(in, out, false).isError();
        rest = new byte[broken ? 0 : in.remaining()];
        in.get(rest);
        return out.flip().toString().getBytes(StandardCharsets.UTF_8);
    }

    boolean isBroken() {
        return broken;
    }

    /** Whether the bytes so far end inside a character. */
    boolean isInCharacter() {
        return rest.length > 0;
    }
}
