package dev.validr.growth;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Inputs of any size, each kind under a name that says which way it grows. */
final class Inputs {
    /** A bean with the usual equals and hashCode. Each comparison is counted. */
    static final class Bean {
        private final Object value;
        private final Counter counter;

        Bean(Object value) {
            this.value = value;
            this.counter = new Counter();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Bean bean && counter.equals(bean.counter) && Objects.equals(value, bean.value);
        }

        @Override
        public int hashCode() {
            return Objects.hash(value);
        }
    }

    /** All counters are equal, so one can stand in any record or bean. */
    static final class Counter {
        @Override
        public boolean equals(Object other) {
            Growth.operations++;
            return other instanceof Counter;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    /** A record compares its components in no promised order, so there is a counter on each side. */
    record Holder(Counter first, Object value, Counter last) {
        Holder(Object value) {
            this(new Counter(), value, new Counter());
        }
    }

    private Inputs() {}

    /** Different texts with one hash code. */
    static String colliding(int number) {
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < 16; bit++) {
            text.append((number >> bit & 1) == 0 ? "Aa" : "BB");
        }
        return text.toString();
    }

    static Map<String, IntFunction<String>> texts() {
        Map<String, IntFunction<String>> all = new LinkedHashMap<>();
        for (String unit : Growth.textUnits()) {
            all.put("repeated " + unit, length -> Growth.repeat(unit, length));
            all.put("sigma, then repeated " + unit, length -> "aΣ" + Growth.repeat(unit, length) + "!");
        }
        return all;
    }

    /** A size of 1,000 gives 100 digits, or an exponent of 200 million. */
    static Map<String, IntFunction<Number>> numbers() {
        return Map.of(
                "digits", size -> new BigInteger("7".repeat(size / 10)),
                "decimals", size -> new BigDecimal("0." + "7".repeat(size / 10)),
                "trailing zeros", size -> new BigDecimal("7." + "0".repeat(size / 10)),
                "exponent", size -> BigDecimal.valueOf(7, -size * 200_000),
                "negative exponent", size -> BigDecimal.valueOf(-7, size * 200_000),
                "zero with an exponent", size -> BigDecimal.valueOf(0, size * 200_000),
                "extreme exponent", size -> BigDecimal.valueOf(1_000, Integer.MIN_VALUE),
                "double", size -> Math.pow(1.07, size));
    }

    static Map<String, IntFunction<List<Object>>> lists() {
        Map<String, IntFunction<Object>> elements = new LinkedHashMap<>();
        elements.put("different elements", i -> new Bean(i));
        elements.put("repeats", i -> new Bean(i % 3));
        elements.put("nulls", i -> null);
        elements.put("random repeats", i -> new Bean(new Random(i).nextInt(i + 1)));
        elements.put("colliding beans", i -> new Bean(colliding(i)));
        elements.put("colliding beans in beans", i -> new Bean(List.of(new Bean(colliding(i)))));
        elements.put("colliding records", i -> new Holder(colliding(i)));
        elements.put("colliding longs", i -> new Holder((long) i << 32 | i));
        elements.put("colliding instants", i -> new Holder(Instant.ofEpochSecond(51L * (100_000 - i), i)));
        elements.put("colliding optionals", i -> Optional.of(new Holder(Optional.of(colliding(i)))));
        elements.put("colliding sets", i -> new Holder(Set.of(i, -i - 1)));
        elements.put("colliding maps", i -> new Holder(Map.of(i, i)));
        elements.put("colliding arrays", i -> new Object[] {new Counter(), colliding(i)});
        elements.put("one number in many scales", i -> new Holder(List.of(one(i % 100), one(i / 100))));
        elements.put("differences deep down", i -> nested(i, 12));
        Map<String, IntFunction<List<Object>>> all = new LinkedHashMap<>();
        elements.forEach((name, element) -> all.put(
                name,
                size -> new ArrayList<>(
                        IntStream.range(0, size).mapToObj(element).toList())));
        return all;
    }

    private static BigDecimal one(int scale) {
        return BigDecimal.ONE.setScale(scale);
    }

    private static Object nested(int value, int depth) {
        return depth == 0 ? value : new Holder(nested(value, depth - 1));
    }

    /** A view without random access, which counts each step through it. */
    static <E> Collection<E> counting(Collection<E> elements) {
        return new AbstractCollection<>() {
            @Override
            public Iterator<E> iterator() {
                return counting(elements.iterator());
            }

            @Override
            public int size() {
                return elements.size();
            }
        };
    }

    static <E> Iterator<E> counting(Iterator<E> each) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return each.hasNext();
            }

            @Override
            public E next() {
                Growth.operations++;
                return each.next();
            }
        };
    }
}
