package dev.validr.internal.message;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins and negates the messages of one language, for {@code anyOf} and {@code not}. It uses the {@code words.*} keys of
 * the language's bundle:
 *
 * <ul>
 *   <li>{@code must}, {@code must_be}, {@code must_not} and {@code end}: how messages start (their head) and end;
 *   <li>{@code or}: what stands between alternatives;
 *   <li>{@code negate}: pairs of {@code regex>replacement}, for a language that does not negate by changing the head;
 *   <li>{@code opposite}: a prefix for any message that cannot be negated in either way;
 *   <li>{@code bytes} and {@code bits}: a unit, as {@code singular;plural}.
 * </ul>
 */
record MessageCombiner(ShippedMessages bundle) {
    /** Demands as alternatives, with what they share said once: "must be an email address or a phone number". */
    String either(List<String> demands) {
        // "must not be A or B" would mean "neither", so negated messages go last and keep their own "not".
        List<String> messages = demands.stream()
                .distinct()
                .sorted(Comparator.comparing(this::isNegated))
                .toList();
        boolean anyNegated = messages.stream().anyMatch(this::isNegated);
        String head = isNegated(messages.get(0))
                ? ""
                : Stream.of(word("must_be"), word("must"))
                        .filter(start -> messages.stream().allMatch(message -> message.startsWith(start)))
                        .findFirst()
                        .orElse("");
        boolean sharesEnd = !anyNegated
                && messages.stream()
                        .allMatch(message -> message.startsWith(word("must"))
                                && message.endsWith(word("end"))
                                && (word("negate").isEmpty() || rewritten(message) != null));
        String tail = sharesEnd ? word("end") : "";
        return messages.stream()
                .map(message ->
                        message.substring(head.length(), Math.max(head.length(), message.length() - tail.length())))
                .collect(Collectors.joining(word("or"), head, tail));
    }

    private boolean isNegated(String message) {
        return !word("must_not").isEmpty() && message.startsWith(word("must_not"));
    }

    /** The opposite of a demand. One that lists alternatives is negated by its head only if they share it. */
    String negate(String demand, boolean hasAlternatives) {
        String negated = word("must_not");
        boolean repeatsHead = !negated.isEmpty()
                && (demand.contains(word("or") + word("must")) || demand.contains(word("or") + negated));
        if (!repeatsHead && isNegated(demand)) {
            return word("must") + demand.substring(negated.length());
        } else if (!repeatsHead && !negated.isEmpty() && demand.startsWith(word("must"))) {
            return negated + demand.substring(word("must").length());
        }
        String rewritten = hasAlternatives ? null : rewritten(demand);
        return rewritten != null ? rewritten : word("opposite") + demand;
    }

    private @Nullable String rewritten(String demand) {
        for (String pair :
                word("negate").isEmpty() ? new String[0] : word("negate").split(";", -1)) {
            Matcher found =
                    Pattern.compile(pair.substring(0, pair.indexOf('>'))).matcher(demand);
            if (found.find()) {
                return found.replaceFirst(pair.substring(pair.indexOf('>') + 1));
            }
        }
        return null;
    }

    /** A count with its unit, which is {@code bytes} or {@code bits}. */
    String withUnit(String count, String unit) {
        String[] forms = word(unit).split(";", -1);
        return count + forms[count.equals("1") ? 0 : forms.length - 1];
    }

    private String word(String name) {
        return bundle.word(name);
    }
}
