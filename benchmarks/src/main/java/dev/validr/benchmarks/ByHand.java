package dev.validr.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The floor: plain conditions for the measured payloads, with the laxest email test that a team would write. */
final class ByHand implements Contender {
    @Override
    public List<Found> errors(Object payload) {
        List<Found> found = new ArrayList<>(0);
        if (payload instanceof Annotated.SignUp signUp) {
            String email = signUp.email();
            expect(isText(signUp.name(), 2, 50), "name", found);
            expect(
                    isText(email, 3, 254)
                            && email.indexOf('@') > 0
                            && email.lastIndexOf('.') > email.indexOf('@')
                            && !email.contains(".."),
                    "email",
                    found);
            expect(isText(signUp.username(), 3, 20), "username", found);
            expect(signUp.city() == null || signUp.city().length() <= 50, "city", found);
            expect(signUp.age() == null || (signUp.age() >= 18 && signUp.age() <= 130), "age", found);
            expect(isText(signUp.password(), 12, Integer.MAX_VALUE), "password", found);
            expect(signUp.isPasswordConfirmed(), "passwordConfirm", found);
            expect(Objects.equals(signUp.terms(), true), "terms", found);
        } else if (payload instanceof AnnotatedBeans.Account account) {
            expect(isText(account.name, 1, 50), "name", found);
            for (AnnotatedBeans.Address address : account.addresses.values()) {
                expect(isText(address.street, 1, 80), "addresses.street", found);
                expect(isText(address.zip, 4, 10), "addresses.zip", found);
            }
            expect(
                    account.payment instanceof AnnotatedBeans.Invoice invoice
                            && invoice.days >= 1
                            && invoice.days <= 90,
                    "payment.days",
                    found);
        } else if (payload instanceof Annotated.Team team) {
            check(team, found);
        } else if (payload instanceof Annotated.Article article) {
            check(article, found);
        } else if (payload instanceof Annotated.Order order) {
            expect(isText(order.reference(), 1, 20), "reference", found);
            expect(!order.lines().isEmpty(), "lines", found);
            for (int i = 0; i < order.lines().size(); i++) {
                Annotated.Line line = order.lines().get(i);
                String wrong = !isText(line.sku(), 3, 20)
                        ? "sku"
                        : line.quantity() == null || line.quantity() < 1 || line.quantity() > 99
                                ? "quantity"
                                : line.price() == null || line.price().signum() < 0 ? "price" : null;
                if (wrong != null) {
                    expect(false, "lines[" + i + "]." + wrong, found);
                }
            }
        }
        return found;
    }

    private static void check(Annotated.Team team, List<Found> found) {
        expect(isText(team.name(), 1, 50), "name", found);
        expect(!team.members().isEmpty(), "members", found);
        for (int i = 0; i < team.members().size(); i++) {
            Annotated.Member member = team.members().get(i);
            String wrong = !isText(member.name(), 2, 50)
                    ? "name"
                    : !isText(member.home().street(), 1, 80)
                            ? "home.street"
                            : !isText(member.home().zip(), 4, 10) ? "home.zip" : null;
            if (wrong != null) {
                expect(false, "members[" + i + "]." + wrong, found);
            }
        }
    }

    private static void check(Annotated.Article article, List<Found> found) {
        expect(isText(article.title(), 1, 100), "title", found);
        expect(article.tags().size() <= 10, "tags", found);
        for (int i = 0; i < article.tags().size(); i++) {
            if (!isText(article.tags().get(i), 2, 20)) {
                expect(false, "tags[" + i + "]", found);
            }
        }
    }

    private static boolean isText(@Nullable String text, int min, int max) {
        return text != null && !text.isBlank() && text.length() >= min && text.length() <= max;
    }

    private static void expect(boolean holds, String field, List<Found> found) {
        if (!holds) {
            found.add(new Found(field, "is not valid"));
        }
    }
}
