package dev.validr.internal.message;

import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names and the texts with which errors are shown.
 *
 * @param reader the language in which Jackson writes the message
 * @param fullMessages whether Jackson writes the message with its field's label
 */
public record ErrorFormatter(
        FieldNames names,
        @Nullable BiFunction<String, Locale, @Nullable String> overrides,
        Locale reader,
        boolean fullMessages) {
    public ErrorFormatter(FieldNames names, @Nullable BiFunction<String, Locale, @Nullable String> overrides) {
        this(names, overrides, Locale.ENGLISH, false);
    }

    /** These messages name their fields themselves. */
    private static final Set<String> WHOLE_SENTENCES = Set.of("at_least_one_of", "exactly_one_of", "request");

    public static final FieldNames JAVA_NAMES = path -> path;
    public static final ErrorFormatter PLAIN = new ErrorFormatter(JAVA_NAMES, null);

    /** The same texts with other names. */
    public ErrorFormatter with(FieldNames other) {
        return other == names ? this : new ErrorFormatter(other, overrides, reader, fullMessages);
    }

    public List<Segment> name(List<Segment> path) {
        List<Segment> named = names.name(path);
        for (int i = 0; i < named.size(); i++) {
            if (named.get(i) instanceof Segment.Key key && !(key.key() instanceof String)) {
                named = new ArrayList<>(named);
                named.set(i, new Segment.Key(names.spell(key.key())));
            }
        }
        return named;
    }

    public Map<String, Object> params(ErrorMessage phrase, List<Segment> path) {
        if (phrase.params().isEmpty()) {
            return Map.of();
        }
        Map<String, Object> params = new LinkedHashMap<>();
        phrase.params().forEach((name, value) -> params.put(name, spell(value, path)));
        return Collections.unmodifiableMap(params);
    }

    private Object spell(Object param, List<Segment> path) {
        if (param instanceof String || param instanceof Number) {
            return param;
        } else if (param instanceof Segment.Name named) {
            return named.name();
        } else if (param instanceof Segment.Field sibling) {
            List<Segment> named = names.name(beside(path, sibling));
            return Paths.token(named.isEmpty() ? sibling : named.get(named.size() - 1));
        } else if (param instanceof Collection<?> values) {
            return values.stream().map(value -> spell(value, path)).toList();
        }
        return param instanceof TemporalAccessor && !(param instanceof Enum<?>) ? param.toString() : names.spell(param);
    }

    private static List<Segment> beside(List<Segment> path, Segment sibling) {
        return Paths.join(path.subList(0, Math.max(0, path.size() - 1)), List.of(sibling));
    }

    /** The message as a sentence that starts with the field's label, unless its text has the label already. */
    public String fullMessage(ErrorMessage phrase, List<Segment> path, Locale locale) {
        String message = message(phrase, path, locale);
        String label = label(path, locale);
        if (label.isEmpty() || usesLabel(phrase, path, locale, message)) {
            return message;
        } else if (phrase.template() == null && WHOLE_SENTENCES.contains(phrase.textKey())) {
            return Labels.capitalized(message);
        }
        // "Please enter a name" cannot follow a label as "is required" can.
        boolean isSentence = message.length() > 1
                && Character.isUpperCase(message.charAt(0))
                && !Character.isUpperCase(message.charAt(1));
        return new Template(
                        ShippedMessages.of(locale).orEnglishFor(message).word(isSentence ? "before_sentence" : "full"))
                .fillOrKeep(slot -> slot.equals("field") ? label : message);
    }

    /** A text has the slot {@code {field}} if another label would change it. */
    private boolean usesLabel(ErrorMessage phrase, List<Segment> path, Locale locale, String message) {
        return (overrides != null
                        || phrase.template() != null
                        || !phrase.parts().isEmpty())
                && !phrase.params().containsKey("field")
                && !message(phrase.withParam("field", ""), path, locale).equals(message);
    }

    private String label(List<Segment> path, Locale locale) {
        String own = ownLabel(path, locale);
        return own != null ? own : Labels.fromName(name(path));
    }

    private @Nullable String ownLabel(List<Segment> path, Locale locale) {
        return overrides == null ? null : Labels.lookUp(overrides, names.name(path), locale);
    }

    /** The first text whose slots can all be filled: the application's, the check's own, then the shipped one. */
    public String message(ErrorMessage phrase, List<Segment> path, Locale locale) {
        String known =
                overrides == null && phrase.template() == null && phrase.parts().isEmpty()
                        ? ShippedMessages.of(locale).recent(phrase.textKey(), phrase.params())
                        : null;
        return known != null ? known : compose(phrase, path, locale);
    }

    private String compose(ErrorMessage phrase, List<Segment> path, Locale locale) {
        Function<String, @Nullable String> slots = slots(phrase, path, locale);
        String text = override(phrase.code(), path, locale, slots);
        if (text == null && phrase.template() != null) {
            return new Template(lookUp(phrase.template(), locale)).fillOrKeep(slots);
        }
        if (text == null && !phrase.textKey().equals(phrase.code())) {
            text = override(phrase.textKey(), path, locale, slots);
        }
        text = text == null && !phrase.parts().isEmpty() ? combine(phrase, path, locale) : text;
        return text != null ? text : shipped(phrase, path, locale);
    }

    private Function<String, @Nullable String> slots(ErrorMessage phrase, List<Segment> path, Locale locale) {
        return slots(phrase, path, locale, locale);
    }

    /** Labels are in the first locale, and numbers and times in the second. */
    private Function<String, @Nullable String> slots(
            ErrorMessage phrase, List<Segment> path, Locale locale, Locale notation) {
        return name -> {
            Object param = phrase.params().get(name);
            if (param == null) {
                return name.equals("field") ? label(path, locale) : null;
            }
            return ParamFormatter.show(isTime(param) ? param : forPeople(param, path, locale), notation);
        };
    }

    /** As {@link #spell}, but another field goes by the label that the application has given it. */
    private Object forPeople(Object param, List<Segment> path, Locale locale) {
        if (param instanceof Collection<?> values) {
            return values.stream().map(value -> forPeople(value, path, locale)).toList();
        }
        String label = param instanceof Segment sibling ? ownLabel(beside(path, sibling), locale) : null;
        return label != null ? label : spell(param, path);
    }

    private static boolean isTime(Object param) {
        return (param instanceof TemporalAccessor && !(param instanceof Enum<?>))
                || (param instanceof List<?> values && values.stream().allMatch(ErrorFormatter::isTime));
    }

    private String shipped(ErrorMessage phrase, List<Segment> path, Locale locale) {
        ShippedMessages bundle = ShippedMessages.of(locale);
        Function<String, @Nullable String> slots =
                slots(phrase, path, locale, bundle.isEnglish() ? Locale.ENGLISH : locale);
        Object unit = Set.of("range", "outside").contains(phrase.textKey())
                ? phrase.params().get("unit")
                : null;
        return bundle.text(
                phrase.textKey(),
                phrase.params(),
                unit == null
                        ? slots
                        : name -> {
                            String count = slots.apply(name);
                            return count == null ? null : new MessageCombiner(bundle).withUnit(count, unit.toString());
                        });
    }

    /** Any one alternative is enough, so those that do not say what to do are left out. Null if nothing is left. */
    private @Nullable String combine(ErrorMessage phrase, List<Segment> path, Locale locale) {
        MessageCombiner grammar = new MessageCombiner(ShippedMessages.of(locale));
        ErrorMessage first = phrase.parts().get(0);
        List<String> demands = phrase.parts().stream()
                .filter(part -> isDemand(part, path, locale))
                .map(part -> message(part, path, locale))
                .toList();
        if (!phrase.textKey().equals("not")) {
            return demands.isEmpty() ? message(first, path, locale) : grammar.either(demands);
        } else if (demands.isEmpty()) {
            return null;
        }
        return first.textKey().equals("not")
                ? message(first.parts().get(0), path, locale)
                : grammar.negate(demands.get(0), first.parts().size() > 1);
    }

    /** Whether a text says what to do, as "must be even" does and "is not valid" does not. The user's own are trusted to. */
    private boolean isDemand(ErrorMessage phrase, List<Segment> path, Locale locale) {
        return new ErrorFormatter(names, null)
                        .message(phrase, path, Locale.ENGLISH)
                        .startsWith("must ")
                || phrase.template() != null
                || override(phrase.code(), path, locale, slots(phrase, path, locale)) != null;
    }

    /** A template that is just {@code {some.key}} stands for the application's text under that key, if there is one. */
    private String lookUp(String template, Locale locale) {
        boolean isKey = template.lastIndexOf('{') == 0 && template.indexOf('}') == template.length() - 1;
        String text = isKey && overrides != null
                ? overrides.apply(template.substring(1, template.length() - 1), locale)
                : null;
        return text == null ? template : text;
    }

    private @Nullable String override(
            String code, List<Segment> path, Locale locale, Function<String, @Nullable String> slots) {
        if (overrides == null) {
            return null;
        }
        String field = Paths.field(names.name(path), false);
        for (String scope : List.of(field + ".", field.substring(field.lastIndexOf('.') + 1) + ".", "")) {
            String template = overrides.apply("validr." + scope + code, locale);
            String text = template == null ? null : new Template(template).fill(slots);
            if (text != null) {
                return text;
            }
        }
        return null;
    }
}
