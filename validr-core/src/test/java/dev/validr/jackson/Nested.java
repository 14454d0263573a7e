package dev.validr.jackson;

import static dev.validr.Checks.positive;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.unique;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Payloads that can hold themselves, in each of the ways that Jackson reads differently. */
final class Nested {
    private Nested() {}

    public record Chain(Integer n, Chain next) implements Validation<Chain> {
        @Override
        public List<Rule<Chain>> rules() {
            return List.of(field(Chain::n, positive()));
        }
    }

    public record Maybe(Integer n, Optional<Maybe> next) implements Validation<Maybe> {
        @Override
        public List<Rule<Maybe>> rules() {
            return List.of(field(Maybe::n, positive()));
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
    @JsonSubTypes(@JsonSubTypes.Type(value = Link.class, name = "link"))
    public interface Typed {}

    public record Link(Integer n, Typed next, List<Integer> numbers) implements Typed, Validation<Link> {
        @Override
        public List<Rule<Link>> rules() {
            return List.of(field(Link::n, positive()));
        }
    }

    public static class Inline {
        public Integer x;
        public List<Name> items;
    }

    /** A bean with one field of each kind. */
    public static class Bean implements Validation<Bean> {
        public Integer n;
        public String text;
        public Bean next;
        public Typed typed;
        public List<Name> names;
        public List<Integer> numbers;
        public Map<String, Name> named;
        public Map<Integer, String> numbered;
        public Set<Name> set;
        public List<Set<Integer>> sets;
        public List<ValidationResult<Name>> rows;
        public List<ValidationResult<Chain>> chains;
        public Object any;

        @SuppressWarnings("NonApiType") // It has no access by index, which is the point.
        public LinkedList<Name> linked;

        @JsonUnwrapped
        public Inline inline;

        private int strict;

        public void setStrict(Integer strict) {
            this.strict = strict;
        }

        public String getText() {
            return text;
        }

        public int getStrict() {
            return strict;
        }

        @Override
        public List<Modifier<Bean>> modifiers() {
            return List.of(modify(Bean::getText, trim()));
        }

        @Override
        public List<Rule<Bean>> rules() {
            return List.of(
                    field("n", bean -> bean.n, positive()),
                    field("numbers", bean -> bean.numbers, forAll(positive())),
                    field("sets", bean -> bean.sets, forAll(unique())));
        }
    }

    /** JSON of so many levels, with the given members in the innermost object and before each {@code next}. */
    static String json(int levels, String eachLevel, String innermost) {
        return (("{" + eachLevel + "'next':").repeat(levels - 1) + "{" + eachLevel + innermost + "}".repeat(levels))
                .replace('\'', '"');
    }
}
