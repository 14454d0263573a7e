package dev.validr.schema;

import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Rules.requiredIf;
import static dev.validr.Rules.requiredUnless;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.ValidationContext;
import dev.validr.Validator;
import dev.validr.Validr;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    enum Pay {
        CASH,
        CARD
    }

    record Order(Pay pay, String card) {}

    private static String conditions(Rule<Order> rule) {
        Validator<Order> validator = Validator.of(Order.class)
                .modifiers(defaultTo(Order::pay, Pay.CASH))
                .rules(rule);
        return RuleSchemas.of(Validr.builder().register(validator).build())
                .conditions(Order.class, path -> path, ValidationContext.of())
                .toString();
    }

    @Test
    void aDecidingFieldWithADefaultMayBeAbsentOrNull() {
        assertThat(conditions(requiredUnless(Order::card, Order::pay, Pay.CASH)))
                .isEqualTo("[{if={properties={pay={enum=[CASH, null]}}}, else={required=[card]}}]");
    }

    @Test
    void aValueThatCanNeverMatchIsNotPublished() {
        assertThat(conditions(requiredIf(Order::card, Order::pay, Pay.CARD)))
                .isEqualTo("[{if={properties={pay={enum=[CARD]}}, required=[pay]}, then={required=[card]}}]");
        assertThat(conditions(dev.validr.Rules.<Order, Object>requiredIf(Order::card, Order::pay, "CARD")))
                .isEqualTo("[]");
    }
}
