package dev.validr.jackson.internal;

import dev.validr.internal.engine.input.Input;
import dev.validr.jackson.internal.patch.JsonTree;
import dev.validr.jackson.internal.patch.PatchRead;
import dev.validr.jackson.internal.patch.PatchSource;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects the text of a patch to the mapper that reads it. */
record PatchText(JsonReading reading, Type type, @Nullable Class<?> view, String text) implements PatchSource {
    /** Numbers of up to this many characters are shared, since a body can hold millions of them. */
    private static final int SHORT = 3;

    @Override
    public ValueMapping mapping() {
        return reading.dialect().patchMapping(type);
    }

    @Override
    public String onLargeEnoughStack(Supplier<String> work) {
        return reading.onLargeEnoughStack(text, work);
    }

    @Override
    public Input read(String json, PatchRead state) {
        return reading.readPatch(json, type, view, state);
    }

    @Override
    public @Nullable Object parse(String json) {
        try (TokenStream<?> tokens = reading.dialect().tokens(json)) {
            return value(tokens.next(), tokens, new HashMap<>());
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("The mapper cannot read JSON that it has checked or written", e);
        }
    }

    private static <X extends Exception> @Nullable Object value(
            Token token, TokenStream<X> tokens, Map<String, JsonTree.Literal> shared) throws X {
        if (token == Token.OBJECT) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>(2);
            while (tokens.next() == Token.NAME) {
                String key = tokens.text();
                object.remove(key); // The last of a repeated key counts, also among its aliases.
                object.put(key, value(tokens.next(), tokens, shared));
            }
            return object;
        } else if (token == Token.ARRAY) {
            List<@Nullable Object> array = new ArrayList<>();
            for (Token next = tokens.next(); next != Token.END; next = tokens.next()) {
                array.add(value(next, tokens, shared));
            }
            return array;
        } else if (token == Token.NULL || token == Token.STRING) {
            return token == Token.NULL ? null : tokens.text();
        }
        String text = tokens.text();
        return text.length() <= SHORT || token == Token.OTHER
                ? shared.computeIfAbsent(text, JsonTree.Literal::new)
                : new JsonTree.Literal(text);
    }
}
