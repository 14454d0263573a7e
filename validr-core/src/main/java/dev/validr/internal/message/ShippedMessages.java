package dev.validr.internal.message;

import dev.validr.internal.value.Params;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The shipped messages of one language. A key is a code, or a variant of it: {@code code.value} where the first params have
 * those values ({@code length_min.1}), or {@code code.name} for errors with just those params ({@code range.min}).
 * The variants of {@code reason} serve every code with a param of that name.
 */
public final class ShippedMessages {
    private static final Set<String> TRANSLATED = Set.of(
            "ar cs da de el es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sv tr uk vi zh zh_TW".split(" ", -1));
    private static final Map<String, String> OTHER_NAMES = Map.of("no", "nb", "nn", "nb", "iw", "he", "in", "id");
    private static final Map<String, ShippedMessages> LOADED = new ConcurrentHashMap<>();
    private static final ShippedMessages ENGLISH = new ShippedMessages("");

    private final Map<String, MessageVariants> texts = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();
    private final RecentTexts recent = new RecentTexts();

    private ShippedMessages(String suffix) {
        Properties lines = new Properties();
        try (InputStream in = ShippedMessages.class.getResourceAsStream("messages" + suffix + ".properties")) {
            lines.load(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String key : lines.stringPropertyNames()) {
            String text = lines.getProperty(key, "");
            List<String> parts = List.of(key.split("\\.", -1));
            if (parts.get(0).equals("words")) {
                words.put(parts.get(1), text.replace('_', ' '));
            } else {
                texts.computeIfAbsent(parts.get(0), code -> new MessageVariants())
                        .add(parts.subList(1, parts.size()), new Template(text));
            }
        }
    }

    /** The locale's language, or else English; the JVM's own locale plays no part. */
    public static ShippedMessages of(Locale locale) {
        if (locale.equals(Locale.ENGLISH)) {
            return ENGLISH;
        }
        String language = isTraditionalChinese(locale)
                ? "zh_TW"
                : OTHER_NAMES.getOrDefault(locale.getLanguage(), locale.getLanguage());
        return TRANSLATED.contains(language)
                ? LOADED.computeIfAbsent(language, key -> new ShippedMessages("_" + key))
                : ENGLISH;
    }

    private static boolean isTraditionalChinese(Locale locale) {
        return locale.getLanguage().equals("zh")
                && (locale.getScript().isEmpty()
                        ? Set.of("TW", "HK", "MO").contains(locale.getCountry())
                        : locale.getScript().equals("Hant"));
    }

    /** English for a text in Latin letters if this language has another script, since the text is then not translated. */
    ShippedMessages orEnglishFor(String text) {
        return isInLatinLetters(text) && !isInLatinLetters(word("opposite")) ? ENGLISH : this;
    }

    private static boolean isInLatinLetters(String text) {
        return text.codePoints()
                .filter(Character::isLetter)
                .allMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN);
    }

    boolean isEnglish() {
        return this == ENGLISH;
    }

    public boolean has(String code) {
        return texts.containsKey(code);
    }

    /** The result of {@link #text} if it is cached, or else null. */
    @Nullable
    String recent(String code, Map<String, Object> params) {
        return params instanceof Params own ? recent.get(code, own) : null;
    }

    /** The message for a code, or the general one where there is none that the params can fill. */
    public String text(String code, Map<String, Object> params, Function<String, @Nullable String> slots) {
        if (!(params instanceof Params own && own.areIntegers())) {
            return fill(code, params, slots);
        }
        String text = recent.get(code, own);
        if (text == null) {
            text = fill(code, params, slots);
            recent.put(code, own, text);
        }
        return text;
    }

    private String fill(String code, Map<String, Object> params, Function<String, @Nullable String> slots) {
        Template template = template(code, params);
        String text = template == null ? null : template.fill(slots);
        return text != null
                ? text
                : Objects.requireNonNull(template("invalid", Map.of())).fillOrKeep(slots);
    }

    private @Nullable Template template(String code, Map<String, Object> params) {
        MessageVariants reasons = params.containsKey("reason") ? texts.get("reason") : null;
        Template reason = reasons == null ? null : reasons.choose(params);
        MessageVariants own = texts.get(code);
        return reason != null || own == null ? reason : own.choose(params);
    }

    /** One of the words from which {@link MessageCombiner} builds sentences; empty if the language has no use for it. */
    String word(String name) {
        return words.getOrDefault(name, "");
    }
}
