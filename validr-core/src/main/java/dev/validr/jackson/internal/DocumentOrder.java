package dev.validr.jackson.internal;

import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts failures as their keys appear in the document. Jackson reads unknown and unwrapped properties last. */
final class DocumentOrder {
    private final TokenStream<?> tokens;
    private int keysSeen;

    private DocumentOrder(TokenStream<?> tokens) {
        this.tokens = tokens;
    }

    /** A failure whose key is not in the document stays after the one before it. */
    static List<BindingFailure> sort(List<BindingFailure> failures, TokenStream<?> tokens) throws Exception {
        MarkedPaths root = new MarkedPaths();
        List<MarkedPaths> keys = new ArrayList<>();
        for (BindingFailure failure : failures) {
            int end = failure.path().size();
            while (end > 0 && failure.path().get(end - 1) instanceof Segment.Index) {
                end--;
            }
            keys.add(root.add(failure.path().subList(0, end)));
        }
        new DocumentOrder(tokens).numberKeys(tokens.next(), root);
        int[] order = new int[failures.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = keys.get(i).mark == MarkedPaths.UNMARKED && i > 0 ? order[i - 1] : keys.get(i).mark;
        }
        return IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> order[i]))
                .map(failures::get)
                .toList();
    }

    /** Reads to the end of the value that starts with a token, and marks each wanted key where it first appears. */
    private void numberKeys(Token first, @Nullable MarkedPaths wanted) throws Exception {
        for (int index = 0; first.opens() && tokens.next() != Token.END; index++) {
            boolean isKey = first == Token.OBJECT;
            Segment step = isKey ? new Segment.Name(tokens.text()) : new Segment.Index(index);
            MarkedPaths part = MarkedPaths.find(wanted, List.of(step));
            if (isKey && part != null && part.mark == MarkedPaths.UNMARKED) {
                part.mark = keysSeen++;
            }
            numberKeys(isKey ? tokens.next() : tokens.token(), part);
        }
    }
}
