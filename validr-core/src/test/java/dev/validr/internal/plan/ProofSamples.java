package dev.validr.internal.plan;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.past;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.extend;
import static dev.validr.Rules.field;
import static dev.validr.Rules.when;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.formats.Formats;
import dev.validr.formats.Policy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists for the proof. The name of each method says what it must find. */
@SuppressWarnings({"serial", "UnusedMethod"}) // javac distrusts every method reference in a package named internal.
class ProofSamples {
    enum Size {
        S,
        M
    }

    record Item(String name, Integer count, Size size, UUID id, List<String> tags) {}

    private static final Set<String> FIXED = Set.of("a", "b");
    private static final Set<String> GROWING = new HashSet<>();
    private static final Set<String> VIEW = Collections.unmodifiableSet(GROWING);
    private static final int[] LIMITS = {5};
    private static final AtomicInteger COUNTER = new AtomicInteger();
    private static final ThreadLocal<Integer> LOCAL = ThreadLocal.withInitial(() -> 1);
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Check<CharSequence> SHORT = maxLength(5);
    private static final List<Rule<Item>> SHARED = List.of(field(Item::name, SHORT));
    private static final long LARGE = Long.parseLong("7");
    static int mutable = 3;
    int limit;

    private static Check<Number> within(long min, double max) {
        return range(min * 2 + LARGE, max / 2 + 100);
    }

    private static int viaHelper() {
        return mutable;
    }

    private Check<CharSequence> ownHelper() {
        return minLength(1);
    }

    int overridable() {
        return 4;
    }

    List<Rule<Item>> constantInline() {
        return List.of(
                field(
                        Item::name,
                        required(),
                        Formats.email().local(Policy.FORBID).withCode("x"),
                        matches(WORD),
                        oneOf(FIXED)),
                field(Item::count, within(1, 9.5), min(new BigDecimal("1.5")), Check.of("odd", n -> n != mutable)),
                field(Item::size, oneOf(EnumSet.of(Size.S)), oneOf(Size.values()), oneOf(Size.M)),
                when(item -> item.count() != null, Rules.on(Item.class, field(Item::id, absent()))));
    }

    List<Rule<Item>> constantStatic() {
        return extend(SHARED, Item.class, field(Item::name, ownHelper(), maxLength(overridable())));
    }

    List<Rule<Item>> constantBuiltUp() {
        int most = 9;
        List<Rule<Item>> rules = new ArrayList<>(SHARED);
        rules.add(field(Item::count, Check.of("many", n -> n < most)));
        rules.addAll(Arrays.asList(field(Item::id, required()), field(Item::size, required())));
        return rules;
    }

    List<Modifier<Item>> constantModifiers() {
        return List.of(
                modify(Item::name, trim(), String::strip),
                defaultTo(Item::tags, List.of("a")),
                defaultTo(Item::size, Size.S));
    }

    List<Rule<Item>> constantStreams() {
        return Stream.concat(SHARED.stream(), Stream.of(field(Item::id, required())))
                .toList();
    }

    List<Rule<Item>> constantFlattenedStreams() {
        return Stream.of(SHARED, constantInline()).flatMap(List::stream).collect(Collectors.toList());
    }

    List<Rule<Item>> constantComputations() {
        long seconds = Duration.ofHours(1).plusMinutes(LARGE).toSeconds();
        return List.of(
                field(Item::count, max(seconds), min(Math.max(LARGE, TimeUnit.DAYS.toHours(2)))),
                field(Item::name, maxLength(3).withMessage("at most %d".formatted(3))),
                field(Item::name, required().withMessage(String.format(Locale.ROOT, "%s %s", "a", 1.5) + seconds)),
                field(Item::count, Check.of("long", n -> n < seconds), max(BigDecimal.TEN.movePointRight(2))));
    }

    List<Rule<Item>> varyingStream() {
        return Stream.concat(SHARED.stream(), Stream.of(field(Item::count, max(mutable))))
                .toList();
    }

    List<Rule<Item>> varyingFilteredStream() {
        return SHARED.stream().filter(rule -> mutable > 0).toList();
    }

    List<Rule<Item>> varyingFormattedField() {
        return List.of(field(Item::name, required().withMessage("%d".formatted(mutable))));
    }

    List<Rule<Item>> varyingDecimalSeparator() {
        return List.of(field(Item::name, required().withMessage("%.1f".formatted(1.5))));
    }

    List<Rule<Item>> varyingGrouping() {
        return List.of(field(Item::name, required().withMessage(String.format("%s %,d", "a", 1_000))));
    }

    @SuppressWarnings("StringCaseLocaleUsage") // That is the point.
    List<Rule<Item>> varyingCase() {
        return List.of(field(Item::name, oneOf("i".toUpperCase())));
    }

    List<Rule<Item>> varyingToString() { // An enum's toString is the user's code.
        return List.of(field(Item::name, required().withMessage("%s".formatted(Size.S))));
    }

    List<Rule<Item>> varyingAdjuster() {
        return List.of(field(
                Item::count,
                max(LocalDate.EPOCH.with(day -> LocalDate.now(ZoneOffset.UTC)).getYear())));
    }

    List<Rule<Item>> varyingRandom() {
        return List.of(field(Item::count, max(Math.random())));
    }

    List<Rule<Item>> varyingTry() {
        try {
            return List.of(field(Item::count, max(Integer.parseInt("x"))));
        } catch (NumberFormatException e) {
            return List.of(field(Item::count, max(limit)));
        }
    }

    List<Rule<Item>> varyingField() {
        return List.of(field(Item::count, max(limit)));
    }

    List<Rule<Item>> varyingCapture() {
        return List.of(field(Item::count, Check.of("many", n -> n < limit)));
    }

    List<Rule<Item>> varyingLocal() {
        int most = viaHelper();
        return List.of(field(Item::name, required()), field(Item::count, max(most + 1)));
    }

    List<Rule<Item>> varyingSet() {
        return List.of(field(Item::name, oneOf(GROWING)));
    }

    List<Rule<Item>> varyingView() {
        return List.of(field(Item::name, oneOf(VIEW)));
    }

    List<Rule<Item>> varyingArray() {
        return List.of(field(Item::count, max(LIMITS[0])));
    }

    List<Rule<Item>> varyingNumber() {
        return List.of(field(Item::count, max(COUNTER)));
    }

    List<Rule<Item>> varyingThreadLocal() {
        return List.of(field(Item::count, max(LOCAL.get())));
    }

    List<Rule<Item>> varyingClock() {
        return List.of(field(Item::count, max(Year.now(ZoneOffset.UTC).getValue())));
    }

    List<Rule<Item>> varyingProperty() {
        return List.of(field(Item::count, max(Integer.getInteger("limit", 1))));
    }

    List<Rule<Item>> varyingVerdict() {
        return List.of(field(Item::name, Check.of("x" + past().test(Year.of(2030)), name -> true)));
    }

    List<Rule<Item>> varyingEffect() {
        COUNTER.incrementAndGet();
        return SHARED;
    }

    List<Rule<Item>> varyingBranch() {
        List<Rule<Item>> rules = new ArrayList<>();
        if (limit > 0) {
            rules.add(field(Item::id, required()));
        }
        return rules;
    }

    List<Rule<Item>> varyingLoop() {
        List<Rule<Item>> rules = new ArrayList<>();
        for (int i = 0; i < limit; i++) {
            rules.add(field(Item::id, required()));
        }
        return rules;
    }

    List<Rule<Item>> varyingAfterwards() {
        List<String> names = new ArrayList<>();
        Check<String> known = oneOf(names);
        names.addAll(GROWING);
        return List.of(field(Item::name, known));
    }

    List<Rule<Item>> varyingCapturedList() {
        List<String> seen = new ArrayList<>();
        return List.of(field(Item::name, Check.of("seen", seen::add)));
    }

    List<Modifier<Item>> varyingDefault() {
        return List.of(defaultTo(Item::id, UUID.randomUUID()));
    }

    List<Modifier<Item>> varyingSharedDefault() {
        return List.of(defaultTo(Item::tags, new ArrayList<>()));
    }

    static final class Overriding extends ProofSamples {
        @Override
        int overridable() {
            return limit;
        }
    }
}
