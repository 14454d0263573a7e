package dev.validr.jackson;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.accepted;
import static dev.validr.Checks.even;
import static dev.validr.Checks.length;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.when;
import static dev.validr.collections.Quantifiers.exactlyOne;
import static dev.validr.collections.Quantifiers.exists;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.values;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.collections.NonEmptyList;
import dev.validr.formats.Formats;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Payload classes for the tests that run on both Jacksons. They use only the annotations that the two share. */
public final class Payloads {
    private Payloads() {}

    public record Person(String name, Integer age, String pw, String pw2) implements Validation<Person> {
        @Override
        public List<Modifier<Person>> modifiers() {
            return List.of(modify(Person::name, trim()));
        }

        @Override
        public List<Rule<Person>> rules() {
            return List.of(
                    field(Person::name, required()), field(Person::age, min(0)), equalTo(Person::pw2, Person::pw));
        }
    }

    public enum Size {
        @JsonProperty("s")
        SMALL,
        @JsonProperty("l")
        LARGE
    }

    @SuppressWarnings("ArrayRecordComponent") // Users' payloads have them.
    public record Scalars(
            Integer qty,
            Long big,
            Byte tiny,
            BigInteger huge,
            Double ratio,
            BigDecimal price,
            Boolean flag,
            String text,
            LocalDate day,
            Instant at,
            UUID id,
            Size size,
            Optional<Integer> maybe,
            int[] ints,
            double[] reals,
            List<Integer> list,
            String[] words,
            Map<Size, Integer> sizes,
            Map<Integer, Person> numbered,
            Object any)
            implements Validation<Scalars> {
        @Override
        public List<Rule<Scalars>> rules() {
            return List.of(
                    field(Scalars::ratio, min(0)),
                    field(Scalars::price, max(100)),
                    field(Scalars::list, maxSize(3), forAll(required(), positive()), exists(even())),
                    field(Scalars::sizes, values(forAll(positive()))));
        }
    }

    public record Counted(@JsonAlias("qty") Integer count, List<String> tags) implements Validation<Counted> {
        @Override
        public List<Modifier<Counted>> modifiers() {
            return List.of(modifyEach(Counted::tags, trim()));
        }

        @Override
        public List<Rule<Counted>> rules() {
            return List.of(field(Counted::count, required()), field(Counted::tags, forAll(required())));
        }
    }

    public record Primitives(
            int count,
            @JsonProperty(required = true) String a,
            @JsonProperty(required = true) String b,
            @JsonSetter(nulls = Nulls.FAIL) String c)
            implements Validation<Primitives> {
        @Override
        public List<Rule<Primitives>> rules() {
            return List.of(field(Primitives::count, positive()), field(Primitives::a, required()));
        }
    }

    public record Box<T>(T data) {}

    public record Group(Map<String, Person> by, Set<Person> set, Person lead) implements Validation<Group> {
        @Override
        public List<Rule<Group>> rules() {
            return List.of(
                    when(group -> group.lead() != null && group.lead().name().isEmpty(), field(Group::by, absent())));
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash")
    })
    public interface Payment {}

    public record Card(String number, Integer cvc) implements Payment, Validation<Card> {
        @Override
        public List<Rule<Card>> rules() {
            return List.of(field(Card::number, required()));
        }
    }

    public record Cash() implements Payment {}

    public record Checkout(
            Payment pay,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
            List<Payment> wrapped,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
            Payment pair,

            Integer tip) {}

    public static class External {
        public String kind;

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "kind")
        public Payment pay;
    }

    public record Flag(String code, boolean primary) implements Validation<Flag> {
        @Override
        public List<Rule<Flag>> rules() {
            return List.of(field(Flag::code, required()));
        }
    }

    public record Flags(List<Flag> flags) implements Validation<Flags> {
        @Override
        public List<Rule<Flags>> rules() {
            return List.of(field(Flags::flags, exactlyOne(Flag::primary)));
        }
    }

    public record Snake(
            String firstName, @JsonProperty("surname") String lastName, String firstNameAgain)
            implements Validation<Snake> {
        @Override
        public List<Rule<Snake>> rules() {
            return List.of(
                    field(Snake::firstName, required()),
                    field(Snake::lastName, minLength(2)),
                    equalTo(Snake::firstNameAgain, Snake::firstName));
        }
    }

    public static class Bean implements Validation<Bean> {
        private String uRL;
        private Boolean active;
        private List<String> tags = List.of();
        private String code;
        private final Map<String, Flag> others = new LinkedHashMap<>();

        public String getURL() {
            return uRL;
        }

        @JsonProperty("link")
        public void setURL(String link) {
            this.uRL = link;
        }

        public Boolean isActive() {
            return active;
        }

        public void setActive(Boolean active) {
            this.active = active;
        }

        public List<String> getTags() {
            return tags;
        }

        public void setTags(List<String> tags) {
            this.tags = List.copyOf(tags);
        }

        public String getCode() {
            return code;
        }

        public void setCode(String code) {
            this.code = length(2).require(code);
        }

        @JsonAnySetter
        public void other(String key, Flag flag) {
            others.put(key, flag);
        }

        @Override
        public List<Rule<Bean>> rules() {
            return List.of(field(Bean::getURL, Formats.url()), field(Bean::isActive, accepted()));
        }
    }

    public static class Flat {
        public Integer before;

        @JsonUnwrapped(prefix = "p_")
        public Person person;

        public Integer after;
    }

    public record Username(@JsonValue String value) {
        public Username {
            length(3, 20).require(value);
        }
    }

    public record Money(@JsonValue BigDecimal value) {
        public Money {
            positive().require(value);
        }
    }

    public record Legacy(String text, Integer number) {
        public Legacy {
            if (text.isEmpty()) {
                throw new IllegalArgumentException("secret");
            }
        }
    }

    public record Refined(
            Username user, List<Username> friends, Money price, NonEmptyList<Person> team, Legacy legacy, String name)
            implements Validation<Refined> {
        @Override
        public List<Rule<Refined>> rules() {
            return List.of(field(Refined::user, required()), field(Refined::name, minLength(2)));
        }
    }

    public record Lenient(ValidationResult<Username> nick, List<ValidationResult<Person>> rows, Integer count) {}

    public record Tags(List<String> tags, List<Integer> numbers) implements Validation<Tags> {
        @Override
        public List<Rule<Tags>> rules() {
            return List.of(field(Tags::tags, forAll(maxLength(3))));
        }
    }

    public record Tree(String name, Integer size, List<Tree> kids, Map<String, Tree> named)
            implements Validation<Tree> {
        @Override
        public List<Rule<Tree>> rules() {
            return List.of(field(Tree::name, required()), field(Tree::size, required(), min(0)));
        }
    }
}
