package dev.validr.spring.real;

import static dev.validr.Checks.greaterThan;
import static dev.validr.Checks.length;
import static dev.validr.Checks.lessThan;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.multipleOf;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.requiredIf;
import static dev.validr.Rules.requiredUnless;
import static dev.validr.Rules.requiredWith;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.keys;
import static dev.validr.collections.Quantifiers.unique;
import static dev.validr.collections.Quantifiers.values;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Modifier;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Payloads whose rules tempt a schema to refuse too much, beside a common one. Each route has its schema's name. */
@RestController
class Awkward {
    static final int[] LIMITS = {1};
    static final Set<String> COLOURS = ConcurrentHashMap.newKeySet();
    static volatile int limit = 1;

    record Common(String name, String slug, Integer age, BigDecimal price, List<String> tags, String size)
            implements Validation<Common> {
        @Override
        public List<Rule<Common>> rules() {
            return List.of(
                    field(Common::name, required(), length(2, 5)),
                    field(Common::slug, Formats.slug()),
                    field(Common::age, range(1, 100)),
                    field(Common::price, greaterThan(0), lessThan(100), multipleOf(0.5)),
                    field(Common::tags, maxSize(2), unique(), forAll(maxLength(2))),
                    field(Common::size, oneOf("a", "ab")));
        }
    }

    static class Initialized implements Validation<Initialized> {
        private String name = "none";

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public List<Rule<Initialized>> rules() {
            return List.of(field(Initialized::getName, required(), maxLength(5)));
        }
    }

    record Filled(String name, @JsonAlias("nick") String alias) implements Validation<Filled> {
        Filled {
            name = name == null ? "none" : name;
        }

        @Override
        public List<Rule<Filled>> rules() {
            return List.of(
                    field(Filled::name, required(), maxLength(5)), field(Filled::alias, required(), maxLength(5)));
        }
    }

    record Branching(Integer count, Integer level) implements Validation<Branching> {
        @Override
        public List<Modifier<Branching>> modifiers() {
            return level == null ? List.of() : List.of(defaultTo(Branching::count, 1));
        }

        @Override
        public List<Rule<Branching>> rules() {
            return List.of(field(Branching::count, required(), min(1)));
        }
    }

    record Spelled(
            @Schema(type = "string") LocalTime at,
            Map<Integer, Integer> byNumber,

            @Schema(
                    nullable = true,
                    types = {"string", "null"})
            String size,

            @ArraySchema(
                    schema =
                            @Schema(
                                    nullable = true,
                                    types = {"string", "null"}))
            List<String> gaps,

            String word)
            implements Validation<Spelled> {
        @Override
        public List<Rule<Spelled>> rules() {
            return List.of(
                    field(Spelled::at, oneOf(LocalTime.of(9, 0))),
                    field(Spelled::byNumber, keys(forAll(oneOf(1, 2)), maxSize(1)), values(forAll(min(1)))),
                    field(Spelled::size, oneOf("a", "ab")),
                    field(Spelled::gaps, unique()),
                    field(Spelled::word, matches("(?!.*\\s).+")));
        }
    }

    record Moving(Integer helper, Integer local, Integer array, String colour) implements Validation<Moving> {
        private static int current() {
            return limit;
        }

        @Override
        public List<Rule<Moving>> rules() {
            int bound = limit;
            return List.of(
                    field(Moving::helper, min(0), max(current())),
                    field(Moving::local, max(bound)),
                    field(Moving::array, max(LIMITS[0])),
                    field(Moving::colour, oneOf(COLOURS)));
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Strict.class)
    @JsonSubTypes(@JsonSubTypes.Type(value = Relaxed.class, name = "relaxed"))
    static class Strict implements Validation<Strict> {
        public String name;

        public String getName() {
            return name;
        }

        @Override
        public List<Rule<Strict>> rules() {
            return List.of(field(Strict::getName, required(), minLength(3), maxLength(5)));
        }
    }

    static class Relaxed extends Strict {
        @Override
        public List<Rule<Strict>> rules() {
            return List.of(field(Strict::getName, maxLength(5)));
        }
    }

    enum Delivery {
        POST,
        PICKUP
    }

    record Dependent(
            Boolean business,
            String vat,
            Delivery delivery,
            String street,
            String zip,
            boolean gift,
            String note,
            List<String> tags,
            Integer count)
            implements Validation<Dependent> {
        @Override
        public List<Modifier<Dependent>> modifiers() {
            return List.of(defaultTo(Dependent::count, 1));
        }

        @Override
        public List<Rule<Dependent>> rules() {
            return List.of(
                    requiredIf(Dependent::vat, Dependent::business, true).withCode("vat"),
                    requiredUnless(Dependent::street, Dependent::delivery, Delivery.PICKUP),
                    requiredWith(Dependent::zip, Dependent::street),
                    requiredUnless(Dependent::note, Dependent::gift, false),
                    requiredWith(Dependent::note, Dependent::tags),
                    requiredWith(Dependent::count, Dependent::zip),
                    field(Dependent::vat, maxLength(5)).withMessage("is at most " + limit));
        }
    }

    @PostMapping("/Dependent")
    void dependent(@RequestBody Dependent body) {}

    @PatchMapping("/Dependent")
    void patch(@RequestBody Patch<Dependent> body) {}

    @PostMapping("/Common")
    void common(@RequestBody Common body) {}

    @PostMapping("/Initialized")
    void initialized(@RequestBody Initialized body) {}

    @PostMapping("/Filled")
    void filled(@RequestBody Filled body) {}

    @PostMapping("/Branching")
    void branching(@RequestBody Branching body) {}

    @PostMapping("/Spelled")
    void spelled(@RequestBody Spelled body) {}

    @PostMapping("/Moving")
    void moving(@RequestBody Moving body) {}

    @PostMapping("/Relaxed")
    void relaxed(@RequestBody Strict body) {}
}
