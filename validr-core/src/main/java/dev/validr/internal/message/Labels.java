package dev.validr.internal.message;

import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a field is called in a message for people, such as "First name" for {@code first_name}. */
final class Labels {
    private Labels() {}

    /** The application's text {@code validr.label.<field>}, by the path without indexes and then by the last name; or null. */
    static @Nullable String lookUp(
            BiFunction<String, Locale, @Nullable String> texts, List<Segment> named, Locale locale) {
        String field = Paths.field(named, false);
        String label = field.isEmpty() ? null : texts.apply("validr.label." + field, locale);
        int dot = field.lastIndexOf('.');
        return label != null || dot < 0 ? label : texts.apply("validr.label." + field.substring(dot + 1), locale);
    }

    /** The last name of a path in words. Where there is no name, it is the last key of a map, or else empty. */
    static String fromName(List<Segment> named) {
        String key = null;
        for (int i = named.size() - 1; i >= 0; i--) {
            if (Paths.isName(named.get(i))) {
                return inWords(Paths.token(named.get(i)));
            } else if (key == null && named.get(i) instanceof Segment.Key) {
                key = Paths.token(named.get(i));
            }
        }
        return key == null ? "" : key;
    }

    /** An abbreviation keeps its capitals, as in {@code homeURL}, unless the whole name is written in them. */
    private static String inWords(String name) {
        List<String> words = split(name);
        boolean allCapitals = words.size() > 1 && name.codePoints().noneMatch(Character::isLowerCase);
        words.replaceAll(word -> !allCapitals && word.codePoints().skip(1).anyMatch(Character::isUpperCase)
                ? word
                : word.toLowerCase(Locale.ROOT));
        return words.isEmpty() ? name : capitalized(String.join(" ", words));
    }

    private static List<String> split(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            boolean separator = i == name.length() || "_- ".indexOf(name.charAt(i)) >= 0;
            if (separator || (i > start && startsWord(name, i))) {
                if (i > start) {
                    words.add(name.substring(start, i));
                }
                start = separator ? i + 1 : i;
            }
        }
        return words;
    }

    /** A digit after a word, a capital after a small letter, or the last of several capitals before one, as the P of {@code URLPath}. */
    private static boolean startsWord(String name, int index) {
        if (Character.isDigit(name.charAt(index))) { // "addressLine2", but not a code such as "x1" or "SHA256".
            return index > 1
                    && Character.isLowerCase(name.charAt(index - 1))
                    && Character.isLetter(name.charAt(index - 2));
        }
        return Character.isUpperCase(name.charAt(index))
                && (Character.isLowerCase(name.charAt(index - 1))
                        || (index + 1 < name.length() && Character.isLowerCase(name.charAt(index + 1))));
    }

    static String capitalized(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + text.substring(Character.charCount(first));
    }
}
