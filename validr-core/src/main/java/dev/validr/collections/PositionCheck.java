package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.checks.EachElementCheck;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Checks on the elements at certain positions, in one pass. */
final class PositionCheck {
    private PositionCheck() {}

    /** Each element from {@code start} on that is not skipped. Null is never skipped. */
    static <E> Check<Iterable<? extends E>> each(
            int start, @Nullable BiPredicate<Integer, ? super E> skip, Check<? super E> check) {
        return new EachElementCheck<E>(skip == null ? check : null) {
            @Override
            protected void check(Iterable<? extends E> elements, Report report) {
                int index = 0;
                for (Iterator<? extends E> each = elements.iterator(); !report.isFull() && each.hasNext(); index++) {
                    E element = each.next();
                    if (index >= start && (skip == null || element == null || !skip.test(index, element))) {
                        report.checkElement(elements, index, element, check);
                    }
                }
            }

            @Override
            public Description describe() {
                return start == 0 && skip == null ? Description.of("for_all", Map.of(), check) : super.describe();
            }
        };
    }

    static <E> Check<Iterable<? extends E>> allButLast(Check<? super E> check) {
        return new Check<>() {
            @Override
            protected void check(Iterable<? extends E> elements, Report report) {
                int index = 0;
                for (Iterator<? extends E> each = elements.iterator(); !report.isFull() && each.hasNext(); index++) {
                    E element = each.next();
                    if (each.hasNext()) {
                        report.checkElement(elements, index, element, check);
                    }
                }
            }
        };
    }

    static <E> Check<Iterable<? extends E>> fromStart(
            String code, Map<String, Object> params, int index, Check<? super E> check) {
        requirePosition(index);
        return new Check<>() {
            @Override
            protected void check(Iterable<? extends E> elements, Report report) {
                int at = 0;
                for (E element : elements) {
                    if (at++ == index) {
                        report.checkElement(elements, index, element, check);
                        return;
                    }
                }
                report.add(code, params);
            }
        };
    }

    static <E> Check<Iterable<? extends E>> fromEnd(
            String code, Map<String, Object> params, int offset, Check<? super E> check) {
        requirePosition(offset);
        return new Check<>() {
            @Override
            protected void check(Iterable<? extends E> elements, Report report) {
                List<? extends E> list = elements instanceof List<? extends E> given ? given : null;
                int size = list == null ? 0 : list.size();
                List<E> last = new ArrayList<>(); // A ring of the last offset + 1 elements.
                for (Iterator<? extends E> each = elements.iterator(); list == null && each.hasNext(); size++) {
                    if (size <= offset) {
                        last.add(each.next());
                    } else {
                        last.set(size % last.size(), each.next());
                    }
                }
                int index = size - 1 - offset;
                if (index < 0) {
                    report.add(code, params);
                } else {
                    report.checkElement(
                            elements, index, list == null ? last.get(index % last.size()) : list.get(index), check);
                }
            }
        };
    }

    private static void requirePosition(int position) {
        if (position < 0) {
            throw new IllegalArgumentException(
                    "The index passed to Quantifiers.at or fromEnd must not be negative, but is " + position);
        }
    }
}
