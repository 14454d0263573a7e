package dev.validr.jackson;

import static dev.validr.Checks.required;
import static dev.validr.Modifiers.transform;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.jackson.PatchMappingSamples.External;
import dev.validr.jackson.PatchMappingSamples.MutablePoint;
import dev.validr.jackson.PatchMappingSamples.Point;
import dev.validr.jackson.internal.JsonPatch;
import dev.validr.jackson.internal.JsonReading;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** What the copy keeps of the current value, and that nothing reaches the value itself. */
class PatchCopyTest {
    public record Holder(List<MutablePoint> points, Optional<MutablePoint> maybe) {}

    /** Its setter and its modifier change everything that they can reach. */
    @SuppressWarnings("JavaUtilDate") // A value that can change.
    public static class Invasive implements Validation<Invasive> {
        final SortedSet<String> sorted = new TreeSet<>(Comparator.reverseOrder());
        final List<String> shared = Collections.synchronizedList(new ArrayList<>());
        final Map<String, List<MutablePoint>> deep = new HashMap<>(Map.of("a", List.of(new MutablePoint())));
        final Holder holder = new Holder(new ArrayList<>(List.of(new MutablePoint())), Optional.of(new MutablePoint()));
        final Set<MutablePoint> hashed = new HashSet<>(Set.of(new MutablePoint()));
        final MutablePoint[] array = {new MutablePoint()};
        final int[] numbers = {0};
        final Date date = new Date(0);
        final AtomicInteger counter = new AtomicInteger();
        final transient List<String> events = new ArrayList<>();

        public void setTouch(int n) {
            sorted.addAll(List.of("a", "b"));
            shared.add("a");
            deep.get("a").get(0).x = n;
            holder.points().get(0).x = n;
            holder.points().add(new MutablePoint());
            holder.maybe().orElseThrow().x = n;
            hashed.iterator().next().x = n;
            array[0].x = n;
            numbers[0] = n;
            date.setTime(n);
            counter.set(n);
            events.add("touched");
        }

        public String name;

        @Override
        public List<Modifier<Invasive>> modifiers() {
            return List.of(transform(value -> {
                value.setTouch(9);
                return value;
            }));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noSetterOrModifierReachesTheCurrentValue(Jackson jackson) {
        Invasive current = new Invasive();
        String before = FieldDump.of(current);
        for (String patch : List.of("{'touch':1}", "{'name':'a'}")) {
            Invasive result =
                    jackson.with().patch(patch, Invasive.class).applyTo(current).orThrow();
            assertThat(FieldDump.of(current)).isEqualTo(before);
            // What the setter did stays. What the transform did to fields that were not sent is undone.
            assertThat(result.sorted)
                    .containsExactlyElementsOf(patch.contains("touch") ? List.of("b", "a") : List.of());
            assertThat(result.holder.points()).hasSize(patch.contains("touch") ? 3 : 1);
            assertThat(result.hashed).contains(result.hashed.iterator().next());
        }
    }

    /** A list with a constructor and a state of its own. */
    static final class Growing extends AbstractList<MutablePoint> {
        private final List<MutablePoint> points = new ArrayList<>();
        private final int max;

        Growing(int max) {
            this.max = max;
        }

        @Override
        public MutablePoint get(int index) {
            while (points.size() <= Math.min(index, max)) {
                points.add(new MutablePoint());
            }
            return points.get(index);
        }

        @Override
        public int size() {
            return points.size();
        }
    }

    public static class Indirect {
        final MutablePoint home = new MutablePoint();
        final Growing growing = new Growing(5);
        final Supplier<MutablePoint> lambda = () -> home;
        final Runnable service = new AtomicInteger()::incrementAndGet;

        @SuppressWarnings("AnonymousToLambda") // It holds its outer instance in another way.
        final IntConsumer inner = new IntConsumer() {
            @Override
            public void accept(int y) {
                home.y = y;
            }
        };

        public void setTouch(int n) {
            lambda.get().x = n;
            inner.accept(n);
            growing.get(1).x = n;
        }
    }

    @ParameterizedTest
    @EnumSource
    void lambdasInnerClassesAndDelegatingListsLeadToTheCopy(Jackson jackson) {
        Indirect current = new Indirect();
        current.growing.get(0).x = 7;
        Indirect result = jackson.with()
                .patch("{'touch':1}", Indirect.class)
                .applyTo(current)
                .orThrow();
        assertThat(current).extracting("home.x", "home.y").containsOnlyNulls();
        assertThat(current.growing).map(point -> point.x).containsExactly(7);
        assertThat(result).extracting("home.x", "home.y").containsExactly(1, 1);
        assertThat(result.growing).map(point -> point.x).containsExactly(7, 1);
        assertThat(result.lambda.get()).isSameAs(result.home);
        assertThat(result.service).isSameAs(current.service);
    }

    public static class Trip {
        public MutablePoint from = new MutablePoint();
        public MutablePoint to = from;

        @JsonMerge
        public List<String> stops = new ArrayList<>(List.of("home"));

        public String colour = "red";

        @JsonSetter(nulls = Nulls.SKIP)
        public String size = "M";

        private final List<Name> tags = new ArrayList<>();
        private Map<String, String> secrets = Map.of("a", "1");

        /** It reuses the elements that it has. */
        public void setTags(List<Name> wanted) {
            tags.retainAll(wanted);
            wanted.stream().filter(tag -> !tags.contains(tag)).toList().forEach(tags::add);
        }

        public Map<String, String> getSecrets() {
            Map<String, String> masked = new HashMap<>(secrets);
            masked.replaceAll((key, value) -> "***");
            return masked;
        }

        public void setSecrets(Map<String, String> secrets) {
            this.secrets = secrets;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aChangeStaysInItsOwnField(Jackson jackson) {
        Trip current = new Trip();
        current.size = "L";
        current.setTags(List.of(new Name("a"), new Name("b")));
        Trip trip = jackson.with()
                .patch(
                        "{'from':{'x':1},'stops':['a'],'colour':null,'size':null,'tags':[{'text':'b'}],'secrets':{'b':'2'}}",
                        Trip.class)
                .applyTo(current)
                .orThrow();
        assertThat(trip)
                .extracting("from.x", "to.x", "stops", "colour", "size")
                .containsExactly(1, null, List.of("a"), null, "L");
        assertThat(trip.to).isSameAs(current.to);
        assertThat(trip.tags).singleElement().isSameAs(current.tags.get(1));
        assertThat(trip.secrets).isEqualTo(Map.of("a", "1", "b", "2"));
    }

    public static class Stamped {
        public final int qty;
        public final String name;
        final int total;
        final UUID token = UUID.randomUUID();
        final long created = System.nanoTime();

        @JsonIgnore
        String status = "NEW";

        @JsonCreator
        Stamped(@JsonProperty("qty") int qty, @JsonProperty(value = "name", required = true) String name) {
            this.qty = qty;
            this.name = name;
            this.total = qty * 2;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCreatorDerivesOnlyWhatDependsOnItsArguments(Jackson jackson) {
        Stamped current = new Stamped(1, "a");
        current.status = "PAID";
        assertThat(jackson.with()
                        .patch("{'qty':3}", Stamped.class)
                        .applyTo(current)
                        .orThrow())
                .extracting("name", "total", "token", "created", "status")
                .containsExactly("a", 6, current.token, current.created, "PAID");
    }

    public static class Split {
        final String first;
        final String last;
        public String note;

        @JsonCreator
        Split(@JsonProperty("parts") List<String> parts) {
            this.first = parts.get(0);
            this.last = parts.get(1);
        }
    }

    public record HasSplit(Split name, PatchMappingSamples.Values values) {}

    @ParameterizedTest
    @EnumSource
    void aCreatorWhoseArgumentsAreLostIsNotCalled(Jackson jackson) {
        Split current = new Split(List.of("a", "b"));
        assertThat(jackson.with()
                        .patch("{'note':'n'}", Split.class)
                        .applyTo(current)
                        .orThrow())
                .extracting("first", "last", "note")
                .containsExactly("a", "b", "n");
        assertThatThrownBy(() ->
                        jackson.with().patch("{'parts':['c','d']}", Split.class).applyTo(current))
                .hasMessageContaining(
                        "Split cannot be patched, since the current value of \"parts\" cannot be read, and its creator");
    }

    @Test
    void startUpCanListSuchClasses() {
        for (Object binder : List.of(
                JsonValidator.of(JsonMapper.shared()).binder(),
                dev.validr.jackson2.JsonValidator.of(new com.fasterxml.jackson.databind.ObjectMapper())
                        .binder())) {
            JsonReading reading = (JsonReading) binder;
            assertThat(JsonPatch.problems(reading, HasSplit.class))
                    .singleElement()
                    .asString()
                    .contains("Split cannot be patched");
            assertThat(JsonPatch.problems(reading, PatchMappingSamples.Values.class))
                    .singleElement()
                    .asString()
                    .contains("as a single value");
            for (Class<?> type : List.of(
                    PatchTest.Stay.class,
                    PatchIdentityTest.Order.class,
                    PatchMappingSamples.Built.class,
                    External.class,
                    Map.class)) {
                assertThat(JsonPatch.problems(reading, type)).as(type.getName()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aValueWithAnExternalTypeIdCanBeCleared(Jackson jackson) {
        External current = new External();
        current.pet = new PatchMappingSamples.Cat("Tom", 9, new Point(1, 2));
        for (String patch : List.of("{'pet':null}", "{'pet':null,'kind':null}")) {
            assertThat(jackson.with()
                            .patch(patch, External.class)
                            .applyTo(current)
                            .orThrow()
                            .pet)
                    .isNull();
        }
        assertThat(codes(jackson.with().patch("{'kind':null}", External.class).applyTo(current)))
                .isEqualTo("/kind required");
    }

    public static class Strict implements Validation<Strict> {
        public Name first = new Name("a");
        public Name last = new Name("b");
        String code = "c";

        public void setCode(String code) {
            throw new IllegalArgumentException("no");
        }

        String code() {
            return code;
        }

        @Override
        public List<Rule<Strict>> rules() {
            return List.of(field(Strict::code, required()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theKeysAfterASetterThatThrowsAreStillMerged(Jackson jackson) {
        assertThat(codes(jackson.with()
                        .patch("{'code':'x','first':{},'last':{'text':' '}}", Strict.class)
                        .applyTo(new Strict())))
                .isEqualTo("/code invalid, /last/text required");
    }

    public record Guarded(
            @JsonIgnoreProperties("secret") Map<String, Object> ignoring,
            @JsonIncludeProperties("k") Map<String, String> including,
            @JsonSetter(nulls = Nulls.SKIP) String plan) {}

    @ParameterizedTest
    @EnumSource
    void whatTheMapperSkipsKeepsItsStoredValue(Jackson jackson) {
        Guarded stored = new Guarded(Map.of("secret", "s", "k", "v"), Map.of("secret", "s", "k", "v"), "pro");
        for (String value : List.of("'x'", "null", "'s'")) {
            String entries = "{'secret':" + value + ",'k':'w'}";
            String json = "{'ignoring':" + entries + ",'including':" + entries + ",'plan':null}";
            assertThat(jackson.with().patch(json, Guarded.class).applyTo(stored).orThrow())
                    .isEqualTo(new Guarded(Map.of("secret", "s", "k", "w"), Map.of("secret", "s", "k", "w"), "pro"));
        }
    }
}
