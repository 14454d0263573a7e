package dev.validr.spring.internal.upload;

import dev.validr.formats.Formats;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * Recognises the kinds of text that have no fixed first bytes. A table can begin with any word, such as {@code MZ} or
 * {@code ID3}, so what counts is that the whole file is text, and that it does not begin as another kind of text does.
 */
final class TextFileTypes {
    private static final Set<String> JSON = Set.of("application/json");
    private static final Set<String> FREE_TEXT =
            Set.of("text/plain", "text/csv", "application/csv", "text/tab-separated-values", "text/markdown");

    /** Markup, PDF, PostScript, RTF and scripts. */
    private static final Pattern OTHER_KIND = Pattern.compile("<[a-zA-Z?!]|%PDF|%!|\\{\\\\rtf|#!");

    private static final Pattern STARTS_AS_JSON =
            Pattern.compile("\\{\\s*+[\"}]|\\[\\s*+([\"{\\[\\]\\d-]|true|false|null)");

    /** No more is kept in memory. Longer JSON is known by its first and last characters. */
    private static final int MAX_KEPT = 1 << 20;

    private static final boolean HAS_JACKSON = Stream.of("tools.jackson", "com.fasterxml.jackson")
            .anyMatch(name -> ClassUtils.isPresent(name + ".core.JsonParser", Formats.class.getClassLoader()));

    private TextFileTypes() {}

    static boolean knows(String type) {
        return JSON.contains(type) || FREE_TEXT.contains(type);
    }

    /** The types that a file may have. Empty if it is no text. */
    static Set<String> of(Content content) throws IOException {
        StringBuilder kept = new StringBuilder();
        char last = ' ';
        try (InputStream in = content.open();
                Reader reader = new InputStreamReader(in, charsetOf(in))) {
            char[] chunk = new char[8192];
            for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
                for (int i = 0; i < length; i++) {
                    if (isBinary(chunk[i])) {
                        return Set.of();
                    }
                    last = chunk[i] > ' ' ? chunk[i] : last;
                }
                kept.append(chunk, 0, Math.min(length, MAX_KEPT - kept.length()));
            }
        }
        String text = kept.toString().replaceFirst("^(\uFEFF|\u00EF\u00BB\u00BF)?\\s*+", "");
        if (last == ' '
                || (text.isEmpty() && kept.length() > 0)
                || OTHER_KIND.matcher(text).lookingAt()) {
            return Set.of();
        } else if (!STARTS_AS_JSON.matcher(text).lookingAt()) {
            return FREE_TEXT;
        }
        boolean closed = last == (text.charAt(0) == '{' ? '}' : ']');
        return closed && (kept.length() == MAX_KEPT || isWellFormed(text)) ? JSON : FREE_TEXT;
    }

    private static boolean isWellFormed(String json) {
        return !HAS_JACKSON || Formats.json().test(json);
    }

    /** Text has no control characters but white space, the escape of ISO 2022 and the end-of-file mark of DOS. */
    private static boolean isBinary(char c) {
        return c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B;
    }

    /**
     * Every common encoding but UTF-16 keeps the control characters of ASCII to themselves, so Latin-1 can stand for all
     * of them. UTF-16 is known by its byte-order mark, or by the zeros in its first two characters.
     */
    private static Charset charsetOf(InputStream in) throws IOException {
        in.mark(4);
        String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.matches("(?s)\u00FF\u00FE.*|([^\0]\0){2}")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(?s)\u00FE\u00FF.*|(\0[^\0]){2}")
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.ISO_8859_1;
    }
}
