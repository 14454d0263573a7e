package dev.validr.benchmarks;

import am.ik.yavi.builder.ValidatorBuilder;
import am.ik.yavi.core.ConstraintViolations;
import am.ik.yavi.core.Validator;
import dev.validr.benchmarks.Annotated.Booking;
import dev.validr.benchmarks.Annotated.Comment;
import dev.validr.benchmarks.Annotated.Coupon;
import dev.validr.benchmarks.Annotated.Line;
import dev.validr.benchmarks.Annotated.Login;
import dev.validr.benchmarks.Annotated.Order;
import dev.validr.benchmarks.Annotated.SignUp;
import java.math.BigDecimal;
import java.util.List;

/** Each validator is built once, when it is first needed, as a constant in its payload's class would be. */
final class WithYavi implements Contender {
    private static final Validator<SignUp> SIGN_UP = ValidatorBuilder.<SignUp>of()
            ._string(
                    SignUp::name,
                    "name",
                    c -> c.notBlank().greaterThanOrEqual(2).lessThanOrEqual(50))
            ._string(SignUp::email, "email", c -> c.notBlank().email())
            ._string(
                    SignUp::username,
                    "username",
                    c -> c.notBlank().greaterThanOrEqual(3).lessThanOrEqual(20))
            ._string(SignUp::city, "city", c -> c.lessThanOrEqual(50))
            ._integer(SignUp::age, "age", c -> c.greaterThanOrEqual(18).lessThanOrEqual(130))
            ._string(SignUp::password, "password", c -> c.notBlank().greaterThanOrEqual(12))
            .constraintOnTarget(SignUp::isPasswordConfirmed, "passwordConfirm", "equal_to", "must match password")
            ._boolean(SignUp::terms, "terms", c -> c.notNull().isTrue())
            .build();

    private static final class Others {
        static final Validator<Line> LINE = ValidatorBuilder.<Line>of()
                ._string(
                        Line::sku,
                        "sku",
                        c -> c.notBlank().greaterThanOrEqual(3).lessThanOrEqual(20))
                ._integer(
                        Line::quantity,
                        "quantity",
                        c -> c.notNull().greaterThanOrEqual(1).lessThanOrEqual(99))
                ._bigDecimal(Line::price, "price", c -> c.notNull().greaterThanOrEqual(BigDecimal.ZERO))
                .build();
        static final Validator<Order> ORDER = ValidatorBuilder.<Order>of()
                ._string(Order::reference, "reference", c -> c.notBlank().lessThanOrEqual(20))
                ._collection(Order::lines, "lines", c -> c.notEmpty())
                .forEach(Order::lines, "lines", LINE)
                .build();
        static final Validator<Login> LOGIN = ValidatorBuilder.<Login>of()
                ._string(Login::user, "user", c -> c.notBlank().email())
                ._string(Login::password, "password", c -> c.notBlank())
                .build();
        static final Validator<Comment> COMMENT = ValidatorBuilder.<Comment>of()
                ._string(Comment::text, "text", c -> c.lessThanOrEqual(500))
                ._integer(
                        Comment::stars,
                        "stars",
                        c -> c.notNull().greaterThanOrEqual(1).lessThanOrEqual(5))
                .build();
        static final Validator<Booking> BOOKING = ValidatorBuilder.<Booking>of()
                ._localDate(Booking::day, "day", c -> c.future())
                ._long(Booking::seats, "seats", c -> c.positive())
                .build();
        static final Validator<Coupon> COUPON = ValidatorBuilder.<Coupon>of()
                ._string(Coupon::code, "code", c -> c.pattern("[A-Z]+"))
                ._bigDecimal(Coupon::amount, "amount", c -> c.greaterThanOrEqual(BigDecimal.ZERO))
                .build();
    }

    private static final class Nested {
        static final Validator<Annotated.Home> HOME = ValidatorBuilder.<Annotated.Home>of()
                ._string(Annotated.Home::street, "street", c -> c.notBlank().lessThanOrEqual(80))
                ._string(
                        Annotated.Home::zip,
                        "zip",
                        c -> c.notBlank().greaterThanOrEqual(4).lessThanOrEqual(10))
                .build();
        static final Validator<Annotated.Member> MEMBER = ValidatorBuilder.<Annotated.Member>of()
                ._string(
                        Annotated.Member::name,
                        "name",
                        c -> c.notBlank().greaterThanOrEqual(2).lessThanOrEqual(50))
                .nest(Annotated.Member::home, "home", HOME)
                .build();
        static final Validator<Annotated.Team> TEAM = ValidatorBuilder.<Annotated.Team>of()
                ._string(Annotated.Team::name, "name", c -> c.notBlank().lessThanOrEqual(50))
                ._collection(Annotated.Team::members, "members", c -> c.notEmpty())
                .forEach(Annotated.Team::members, "members", MEMBER)
                .build();
        static final Validator<String> TAG = ValidatorBuilder.<String>of()
                ._string(
                        tag -> tag,
                        "value",
                        c -> c.notBlank().greaterThanOrEqual(2).lessThanOrEqual(20))
                .build();
        static final Validator<Annotated.Article> ARTICLE = ValidatorBuilder.<Annotated.Article>of()
                ._string(Annotated.Article::title, "title", c -> c.notBlank().lessThanOrEqual(100))
                ._collection(Annotated.Article::tags, "tags", c -> c.lessThanOrEqual(10))
                .forEach(Annotated.Article::tags, "tags", TAG)
                .build();
    }

    private static final class Beans {
        static final Validator<AnnotatedBeans.Address> ADDRESS = ValidatorBuilder.<AnnotatedBeans.Address>of()
                ._string(address -> address.street, "street", c -> c.notBlank().lessThanOrEqual(80))
                ._string(
                        address -> address.zip,
                        "zip",
                        c -> c.notBlank().greaterThanOrEqual(4).lessThanOrEqual(10))
                .build();
        static final Validator<AnnotatedBeans.Invoice> INVOICE = ValidatorBuilder.<AnnotatedBeans.Invoice>of()
                ._integer(
                        invoice -> invoice.days,
                        "days",
                        c -> c.greaterThanOrEqual(1).lessThanOrEqual(90))
                .build();
        static final Validator<AnnotatedBeans.Account> ACCOUNT = ValidatorBuilder.<AnnotatedBeans.Account>of()
                ._string(account -> account.name, "name", c -> c.notBlank().lessThanOrEqual(50))
                .forEach((AnnotatedBeans.Account account) -> account.addresses.values(), "addresses", ADDRESS)
                .nest(account -> (AnnotatedBeans.Invoice) account.payment, "payment", INVOICE)
                .build();
    }

    @Override
    public List<Found> errors(Object payload) {
        return Contender.render(validate(payload), error -> new Found(error.name(), error.message()));
    }

    private static ConstraintViolations validate(Object payload) {
        if (payload instanceof SignUp signUp) {
            return SIGN_UP.validate(signUp);
        } else if (payload instanceof Order order) {
            return Others.ORDER.validate(order);
        } else if (payload instanceof AnnotatedBeans.Account account) {
            return Beans.ACCOUNT.validate(account);
        } else if (payload instanceof Annotated.Team team) {
            return Nested.TEAM.validate(team);
        } else if (payload instanceof Annotated.Article article) {
            return Nested.ARTICLE.validate(article);
        } else if (payload instanceof Login login) {
            return Others.LOGIN.validate(login);
        } else if (payload instanceof Comment comment) {
            return Others.COMMENT.validate(comment);
        }
        return payload instanceof Booking booking
                ? Others.BOOKING.validate(booking)
                : Others.COUPON.validate((Coupon) payload);
    }
}
