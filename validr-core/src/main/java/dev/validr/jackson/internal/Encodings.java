package dev.validr.jackson.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a body into text, or reports where they are not valid in their encoding. */
final class Encodings {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private Encodings() {}

    /** Whether Jackson can read the bytes as they are. Its own UTF-8 decoder lets some ill-formed bytes through. */
    static boolean isPlainAscii(byte[] body, @Nullable Charset declared) {
        ByteBuffer bytes = ByteBuffer.wrap(body);
        long all = 0;
        int i = 0;
        for (; i <= body.length - Long.BYTES; i += Long.BYTES) {
            all |= bytes.getLong(i);
        }
        for (; i < body.length; i++) {
            all |= body[i];
        }
        return (all & 0x8080808080808080L) == 0 && detect(body, declared).equals(StandardCharsets.UTF_8);
    }

    /** Goes by a byte-order mark, then by the zero bytes around the first character (RFC 4627, 3), then as declared. */
    static Charset detect(byte[] body, @Nullable Charset declared) {
        int head = 0;
        for (int i = 0; i < 4; i++) {
            head = (head << 8) | (i < body.length ? body[i] & 0xFF : 1);
        }
        if (head >>> 8 == 0xEFBBBF) {
            return StandardCharsets.UTF_8;
        } else if (head == 0xFEFF || head == 0xFFFE0000) {
            return head == 0xFEFF ? UTF_32BE : UTF_32LE;
        } else if (head >>> 16 == 0xFEFF || head >>> 16 == 0xFFFE) {
            return head >>> 16 == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        } else if (head >>> 8 == 0 || (head & 0xFFFFFF) == 0) {
            return head >>> 8 == 0 ? UTF_32BE : UTF_32LE;
        } else if (head >>> 24 == 0 || (head & 0xFF0000) == 0) {
            return head >>> 24 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return declared == null ? StandardCharsets.UTF_8 : declared;
    }

    static String decode(byte[] body, @Nullable Charset declared) throws UnreadableBodyException {
        Charset charset = detect(body, declared);
        String text = new String(body, charset);
        boolean wrongWidth = declared != null
                && charset.equals(declared)
                && charset.name().matches("(?i).*UTF-(16|32).*")
                && body.length > 0
                && detect(body, null).equals(StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0 && !wrongWidth) {
            return text;
        }
        // The replacement character stands for bad bytes, unless the client sent it.
        CharBuffer good = CharBuffer.allocate(text.length() + 2);
        if (!wrongWidth
                && !charset.newDecoder()
                        .decode(ByteBuffer.wrap(body), good, true)
                        .isError()) {
            return text;
        }
        String before = good.flip().toString();
        Map<String, Object> params = new LinkedHashMap<>();
        params.put("encoding", charset.name());
        params.put("line", (int) before.chars().filter(c -> c == '\n').count() + 1);
        params.put("column", before.length() - before.lastIndexOf('\n'));
        throw new UnreadableBodyException("malformed", params);
    }
}
