package dev.validr.spring.app;

import static dev.validr.Checks.contains;
import static dev.validr.Checks.even;
import static dev.validr.Checks.length;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.multipleOf;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.capitalize;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.notEqualTo;
import static dev.validr.Rules.when;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.keys;
import static dev.validr.collections.Quantifiers.unique;
import static dev.validr.collections.Quantifiers.values;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.web.bind.annotation.BindParam;

/** The payloads of the test application. */
public final class Payloads {
    private Payloads() {}

    public interface Brief {}

    public record Person(
            @JsonView(Brief.class) String firstName,
            @JsonView(Brief.class) Integer age,
            @JsonView(Person.class) String password)
            implements Validation<Person> {
        @Override
        public List<Modifier<Person>> modifiers() {
            return List.of(modify(Person::firstName, trim(), capitalize()));
        }

        @Override
        public List<Rule<Person>> rules() {
            return List.of(
                    field(Person::firstName, required(), minLength(2)),
                    field(Person::age, min(18)),
                    field(Person::password, minLength(12)));
        }
    }

    public record Plain(Integer age) {}

    public record Username(@JsonValue String value) {
        public Username {
            length(3, 20).require(value);
        }
    }

    public record Page(@JsonValue int value) {
        public Page {
            positive().require(value);
        }
    }

    public enum Sort {
        NAME,
        AGE
    }

    public record Query(@BindParam("q") String searchText, Integer pageSize, Sort sort, Username owner)
            implements Validation<Query> {
        @Override
        public List<Modifier<Query>> modifiers() {
            return List.of(modify(Query::searchText, trim()), defaultTo(Query::pageSize, 20));
        }

        @Override
        public List<Rule<Query>> rules() {
            return List.of(field(Query::searchText, required()), field(Query::pageSize, required(), range(1, 100)));
        }
    }

    public static class Form implements Validation<Form> {
        private String email;
        private int count;

        public String getEmail() {
            return email;
        }

        public void setEmail(String email) {
            this.email = email;
        }

        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            this.count = count;
        }

        @Override
        public List<Modifier<Form>> modifiers() {
            return List.of(modify(Form::getEmail, trim()));
        }

        @Override
        public List<Rule<Form>> rules() {
            return List.of(field(Form::getEmail, required(), Formats.email()), field(Form::getCount, positive()));
        }
    }

    public record Part(@NotBlank String partCode) {}

    public record Mixed(
            @Size(max = 3) String shortName,
            @jakarta.validation.constraints.NotNull Integer age,
            List<@Valid Part> parts,
            String email)
            implements Validation<Mixed> {
        @Override
        public List<Modifier<Mixed>> modifiers() {
            return List.of(modify(Mixed::shortName, trim()));
        }

        @Override
        public List<Rule<Mixed>> rules() {
            return List.of(field(Mixed::email, Formats.email()));
        }
    }

    /** Its rules are in a Validator bean. */
    public record Booking(String room, LocalDate day) {}

    public record Crate(String name, String role, Integer age, Double score, String pw, String pwAgain)
            implements Validation<Crate> {
        @Override
        public List<Rule<Crate>> rules() {
            return List.of(
                    field(Crate::name, minLength(2), contains("x")),
                    field(Crate::role, oneOf("a", "b")),
                    field(Crate::age, range(18, 130)),
                    field(Crate::score, min(18.0)),
                    equalTo(Crate::pwAgain, Crate::pw),
                    notEqualTo(Crate::pw, Crate::name));
        }
    }

    public record Listing(
            String title,
            BigDecimal unitPrice,
            Integer limit,
            Integer stock,
            List<String> tags,
            Map<String, Integer> sizes,
            Sort sort,
            String contact,
            Person seller)
            implements Validation<Listing> {
        @Override
        public List<Rule<Listing>> rules() {
            return List.of(
                    field(Listing::title, required(), length(1, 3), matches("[^x]+")),
                    field(Listing::unitPrice, positive(), max(10), multipleOf(0.05)),
                    field(Listing::stock, max(Objects.requireNonNullElse(limit, 0))),
                    field(Listing::tags, maxSize(2), unique(), forAll(maxLength(2))),
                    field(Listing::sizes, keys(forAll(maxLength(1))), values(forAll(even()))),
                    field(Listing::sort, oneOf(Sort.NAME)),
                    field(Listing::contact, Formats.email()),
                    when(listing -> listing.stock() != null, field(Listing::contact, required())));
        }
    }
}
