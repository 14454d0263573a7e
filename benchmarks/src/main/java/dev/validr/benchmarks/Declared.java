package dev.validr.benchmarks;

import static dev.validr.Checks.accepted;
import static dev.validr.Checks.future;
import static dev.validr.Checks.length;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.notNull;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.capitalize;
import static dev.validr.Modifiers.collapseSpaces;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.lowercase;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Modifiers.uppercase;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.forAll;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The payloads as validr declares them. */
public final class Declared {
    private Declared() {}

    public record SignUp(
            String name,
            String email,
            String username,
            String city,
            Integer age,
            String password,
            String passwordConfirm,
            Boolean terms)
            implements Validation<SignUp> {
        @Override
        public List<Modifier<SignUp>> modifiers() {
            return List.of(
                    modify(SignUp::name, trim(), capitalize()),
                    modify(SignUp::email, trim(), lowercase()),
                    modify(SignUp::username, trim()));
        }

        @Override
        public List<Rule<SignUp>> rules() {
            return List.of(
                    field(SignUp::name, required(), length(2, 50)),
                    field(SignUp::email, required(), Formats.email()),
                    field(SignUp::username, required(), length(3, 20)),
                    field(SignUp::city, maxLength(50)),
                    field(SignUp::age, range(18, 130)),
                    field(SignUp::password, required(), minLength(12)),
                    equalTo(SignUp::passwordConfirm, SignUp::password),
                    field(SignUp::terms, accepted()));
        }
    }

    /** The same, with its lists in constants. */
    public record StaticSignUp(
            String name,
            String email,
            String username,
            String city,
            Integer age,
            String password,
            String passwordConfirm,
            Boolean terms)
            implements Validation<StaticSignUp> {
        private static final List<Modifier<StaticSignUp>> MODIFIERS = List.of(
                modify(StaticSignUp::name, trim(), capitalize()),
                modify(StaticSignUp::email, trim(), lowercase()),
                modify(StaticSignUp::username, trim()));
        private static final List<Rule<StaticSignUp>> RULES = List.of(
                field(StaticSignUp::name, required(), length(2, 50)),
                field(StaticSignUp::email, required(), Formats.email()),
                field(StaticSignUp::username, required(), length(3, 20)),
                field(StaticSignUp::city, maxLength(50)),
                field(StaticSignUp::age, range(18, 130)),
                field(StaticSignUp::password, required(), minLength(12)),
                equalTo(StaticSignUp::passwordConfirm, StaticSignUp::password),
                field(StaticSignUp::terms, accepted()));

        @Override
        public List<Modifier<StaticSignUp>> modifiers() {
            return MODIFIERS;
        }

        @Override
        public List<Rule<StaticSignUp>> rules() {
            return RULES;
        }
    }

    public record Order(String reference, List<Line> lines) implements Validation<Order> {
        @Override
        public List<Modifier<Order>> modifiers() {
            return List.of(modify(Order::reference, trim()));
        }

        @Override
        public List<Rule<Order>> rules() {
            return List.of(field(Order::reference, required(), maxLength(20)), field(Order::lines, required()));
        }
    }

    public record Line(String sku, Integer quantity, BigDecimal price) implements Validation<Line> {
        @Override
        public List<Modifier<Line>> modifiers() {
            return List.of(modify(Line::sku, trim()));
        }

        @Override
        public List<Rule<Line>> rules() {
            return List.of(
                    field(Line::sku, required(), length(3, 20)),
                    field(Line::quantity, required(), range(1, 99)),
                    field(Line::price, required(), min(0)));
        }
    }

    /** The same, with the lists of its lines in constants. */
    public record StaticOrder(String reference, List<StaticLine> lines) implements Validation<StaticOrder> {
        @Override
        public List<Modifier<StaticOrder>> modifiers() {
            return List.of(modify(StaticOrder::reference, trim()));
        }

        @Override
        public List<Rule<StaticOrder>> rules() {
            return List.of(
                    field(StaticOrder::reference, required(), maxLength(20)), field(StaticOrder::lines, required()));
        }
    }

    public record StaticLine(String sku, Integer quantity, BigDecimal price) implements Validation<StaticLine> {
        private static final List<Modifier<StaticLine>> MODIFIERS = List.of(modify(StaticLine::sku, trim()));
        private static final List<Rule<StaticLine>> RULES = List.of(
                field(StaticLine::sku, required(), length(3, 20)),
                field(StaticLine::quantity, required(), range(1, 99)),
                field(StaticLine::price, required(), min(0)));

        @Override
        public List<Modifier<StaticLine>> modifiers() {
            return MODIFIERS;
        }

        @Override
        public List<Rule<StaticLine>> rules() {
            return RULES;
        }
    }

    public record Team(String name, List<Member> members) implements Validation<Team> {
        @Override
        public List<Rule<Team>> rules() {
            return List.of(field(Team::name, required(), maxLength(50)), field(Team::members, required()));
        }
    }

    public record Member(String name, Home home) implements Validation<Member> {
        @Override
        public List<Modifier<Member>> modifiers() {
            return List.of(modify(Member::name, trim()));
        }

        @Override
        public List<Rule<Member>> rules() {
            return List.of(field(Member::name, required(), length(2, 50)), field(Member::home, notNull()));
        }
    }

    public record Home(String street, String zip) implements Validation<Home> {
        @Override
        public List<Modifier<Home>> modifiers() {
            return List.of(modify(Home::street, trim()));
        }

        @Override
        public List<Rule<Home>> rules() {
            return List.of(field(Home::street, required(), maxLength(80)), field(Home::zip, required(), length(4, 10)));
        }
    }

    public record Article(String title, List<String> tags) implements Validation<Article> {
        @Override
        public List<Modifier<Article>> modifiers() {
            return List.of(modify(Article::title, trim()));
        }

        @Override
        public List<Rule<Article>> rules() {
            return List.of(
                    field(Article::title, required(), maxLength(100)),
                    field(Article::tags, maxSize(10), forAll(required(), length(2, 20))));
        }
    }

    public record Login(String user, String password) implements Validation<Login> {
        @Override
        public List<Modifier<Login>> modifiers() {
            return List.of(modify(Login::user, trim(), lowercase()));
        }

        @Override
        public List<Rule<Login>> rules() {
            return List.of(field(Login::user, required(), Formats.email()), field(Login::password, required()));
        }
    }

    public record Comment(String text, Integer stars) implements Validation<Comment> {
        @Override
        public List<Modifier<Comment>> modifiers() {
            return List.of(modify(Comment::text, collapseSpaces()));
        }

        @Override
        public List<Rule<Comment>> rules() {
            return List.of(field(Comment::text, maxLength(500)), field(Comment::stars, notNull(), range(1, 5)));
        }
    }

    public record Booking(LocalDate day, Long seats) implements Validation<Booking> {
        @Override
        public List<Modifier<Booking>> modifiers() {
            return List.of(defaultTo(Booking::seats, 1L));
        }

        @Override
        public List<Rule<Booking>> rules() {
            return List.of(field(Booking::day, future()), field(Booking::seats, positive()));
        }
    }

    public record Coupon(String code, BigDecimal amount) implements Validation<Coupon> {
        @Override
        public List<Modifier<Coupon>> modifiers() {
            return List.of(modify(Coupon::code, uppercase()));
        }

        @Override
        public List<Rule<Coupon>> rules() {
            return List.of(field(Coupon::code, matches("[A-Z]+")), field(Coupon::amount, min(0)));
        }
    }
}
