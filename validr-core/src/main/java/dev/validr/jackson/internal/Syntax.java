package dev.validr.jackson.internal;

import dev.validr.internal.value.Params;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes over the tokens of a body whose first read failed. */
final class Syntax {
    private Syntax() {}

    /** Throws unless the text is one JSON value or none; gives whether it holds a value other than null. */
    static boolean check(TokenStream<?> cursor, int maxDepth, Dialect dialect) throws UnreadableBodyException {
        int depth = 0;
        Token first;
        boolean trailing;
        try {
            first = cursor.next();
            depth += first.opens() ? 1 : 0;
            while (depth > 0 && depth <= maxDepth) {
                Token token = cursor.next();
                depth += token.opens() ? 1 : token == Token.END || token == Token.NONE ? -1 : 0;
            }
            trailing = depth == 0 && cursor.next() != Token.NONE;
        } catch (Exception e) {
            JacksonFailure mishap = dialect.explain(e);
            throw mishap.kind() == JacksonFailure.Kind.LIMIT
                    ? new UnreadableBodyException(mishap.limit(reached(cursor, e)))
                    : malformed(cursor, e);
        }
        if (depth > maxDepth || trailing) {
            throw trailing ? malformed(cursor, null) : tooDeep(maxDepth);
        }
        return first != Token.NONE && first != Token.NULL;
    }

    /** A name that is too long has no path of its own, so its object stands for it. */
    private static List<Segment> reached(TokenStream<?> cursor, Exception failure) {
        boolean inName = String.valueOf(failure.getMessage()).startsWith("Name");
        TokenStream.Slot slot = inName ? cursor.around(cursor.context()) : cursor.within(cursor.context());
        return slot == null ? List.of() : Objects.requireNonNullElse(cursor.stepsTo(slot, null), List.of());
    }

    /** The objects of well-formed JSON as maps, with an empty list for each array and a mark for any other value. */
    static <X extends Exception> @Nullable Object outline(TokenStream<X> cursor) throws X {
        Token token = cursor.next();
        if (token == Token.OBJECT) {
            Map<String, @Nullable Object> object = new HashMap<>();
            while (cursor.next() == Token.NAME) {
                object.put(cursor.text(), outline(cursor));
            }
            return object;
        }
        for (int depth = token == Token.ARRAY ? 1 : 0; depth > 0; ) {
            Token next = cursor.next();
            depth += next.opens() ? 1 : next == Token.END ? -1 : 0;
        }
        return token == Token.NULL ? null : token == Token.ARRAY ? List.of() : token;
    }

    private static UnreadableBodyException tooDeep(int max) {
        return new UnreadableBodyException("too_deep", Map.of("max", max));
    }

    // Jackson's own message would quote the input.
    private static UnreadableBodyException malformed(TokenStream<?> cursor, @Nullable Exception failure) {
        TokenStream.Position at = cursor.position(failure);
        return new UnreadableBodyException("malformed", Params.of("line", at.line(), "column", at.column()));
    }

    /** The failures in the order of their keys in the document. One whose key is not there stays after its neighbour. */
    static <X extends Exception> List<BindingFailure> inDocumentOrder(
            TokenStream<X> cursor, List<BindingFailure> failures) throws X {
        Set<String> names = new HashSet<>();
        Map<String, Integer> positions = new HashMap<>();
        List<String> pointers = new ArrayList<>();
        for (BindingFailure failure : failures) {
            StringBuilder pointer = new StringBuilder();
            int toLastName = 0;
            for (Segment segment : failure.path()) {
                String name = segment instanceof Segment.Name field
                        ? field.name()
                        : segment instanceof Segment.Key key ? key.key().toString() : null;
                pointer.append('/')
                        .append(
                                name != null
                                        ? name.replace("~", "~0").replace("/", "~1")
                                        : ((Segment.Index) segment).index());
                if (name != null) {
                    names.add(name);
                    toLastName = pointer.length();
                }
            }
            pointers.add(pointer.substring(0, toLastName));
            positions.put(pointer.substring(0, toLastName), -1);
        }
        int position = 0;
        for (Token token = cursor.next(); token != Token.NONE; token = cursor.next(), position++) {
            if (token == Token.NAME && names.contains(cursor.text())) {
                positions.replace(cursor.pointer(), -1, position);
            }
        }
        int[] order = new int[failures.size()];
        for (int i = 0; i < order.length; i++) {
            int found = positions.getOrDefault(pointers.get(i), -1);
            order[i] = found < 0 && i > 0 ? order[i - 1] : found;
        }
        return IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> order[i]))
                .map(failures::get)
                .toList();
    }
}
