package v0_1;

import static dev.validr.Checks.*;
import static dev.validr.Modifiers.*;
import static dev.validr.Rules.*;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Report;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.collections.Quantifiers;
import dev.validr.formats.Formats;
import java.util.List;
import java.util.Map;

/** A payload that uses each kind of rule and modifier. */
record Order(String name, String email, String again, Integer count, List<String> tags, Sku sku)
        implements Validation<Order> {
    record Sku(@JsonValue String value) {
        Sku {
            length(3, 8).require(value);
        }
    }

    private static final class NoDigits extends Check<String> {
        @Override
        protected void check(String value, Report report) {
            if (report.matches(value, matches(".*\\d.*"))) {
                report.add("digit", Map.of("max", 0), "may have {max} digits");
            }
        }
    }

    @Override
    public List<Modifier<Order>> modifiers() {
        return List.of(
                modify(Order::name, trim(), capitalize()),
                modifyEach(Order::tags, lowercase()),
                defaultTo(Order::count, 1),
                transform(order -> order));
    }

    @Override
    public List<Rule<Order>> rules() {
        return List.of(
                field(Order::name, required(), length(2, 5), new NoDigits()),
                field(Order::email, anyOf(Formats.email(), Formats.phone())),
                equalTo(Order::again, Order::email),
                atLeastOneOf(Order::email, Order::sku),
                when(order -> order.tags() != null, field(Order::tags, Quantifiers.unique())),
                custom(Order::count, (order, report) -> report.check(order.count(), range(1, 9))));
    }
}
