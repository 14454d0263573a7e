package dev.validr.formats;

import dev.validr.internal.reflect.Reflection;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tests JSON text with whichever Jackson is there. Each nested class is loaded only if its Jackson is. Neither
 * canonicalizes names, since a factory would then keep thousands of the keys that clients have sent. */
final class JsonTexts {
    private static final @Nullable Format<String> FORMAT = find();

    private JsonTexts() {}

    static Format<String> format() {
        if (FORMAT == null) {
            throw new IllegalStateException("Formats.json() needs Jackson: add tools.jackson.core:jackson-databind");
        }
        return FORMAT;
    }

    private static @Nullable Format<String> find() {
        Predicate<String> test = Reflection.isPresent("tools.jackson.core.json.JsonFactory")
                ? new Jackson3()
                : Reflection.isPresent("com.fasterxml.jackson.core.JsonFactory") ? new Jackson2() : null;
        return test == null
                ? null
                : new PlainFormat<>("json", Integer.MAX_VALUE, text -> test.test(text) ? text : null, text -> text);
    }

    private static final class Jackson3 implements Predicate<String> {
        private final tools.jackson.core.json.JsonFactory factory = tools.jackson.core.json.JsonFactory.builder()
                .disable(tools.jackson.core.TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .build();

        @Override
        public boolean test(String text) {
            try (var parser = factory.createParser(tools.jackson.core.ObjectReadContext.empty(), text)) {
                return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
            } catch (tools.jackson.core.JacksonException e) {
                return false;
            }
        }
    }

    private static final class Jackson2 implements Predicate<String> {
        private final com.fasterxml.jackson.core.JsonFactory factory = com.fasterxml.jackson.core.JsonFactory.builder()
                .disable(com.fasterxml.jackson.core.JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();

        @Override
        public boolean test(String text) {
            try (var parser = factory.createParser(text)) {
                return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
            } catch (IOException e) {
                return false;
            }
        }
    }
}
