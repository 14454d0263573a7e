package dev.validr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The schemes that a URL or URI may have; none listed means any. */
record Schemes(List<String> names) {
    private static final Ascii SCHEME = new Ascii("+-.");

    static Schemes of(String... names) {
        if (names.length == 0) {
            throw new IllegalArgumentException("schemes() needs at least one scheme, such as \"https\"");
        }
        List<String> lower = new ArrayList<>(names.length);
        for (String name : names) {
            if (name.isEmpty() || end(name) != name.length()) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is not a valid URI scheme: write it as in schemes(\"https\")");
            }
            lower.add(name.toLowerCase(Locale.ROOT));
        }
        return new Schemes(List.copyOf(lower));
    }

    /** RFC 3986, section 3.1. */
    private static int end(String text) {
        int i = 0;
        while (i < text.length() && (i == 0 ? Ascii.isLetter(text.charAt(i)) : SCHEME.has(text.charAt(i)))) {
            i++;
        }
        return i;
    }

    /** The index of the colon after an allowed scheme, or -1. */
    int colon(String text) {
        int end = end(text);
        if (end == 0 || end == text.length() || text.charAt(end) != ':') {
            return -1;
        }
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).length() == end && Ascii.hasAt(text, 0, names.get(i))) {
                return end;
            }
        }
        return names.isEmpty() ? end : -1;
    }
}
