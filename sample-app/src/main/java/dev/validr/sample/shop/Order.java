package dev.validr.sample.shop;

import static dev.validr.Checks.anyOf;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.blankToNull;
import static dev.validr.Modifiers.collapseSpaces;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.distinct;
import static dev.validr.Modifiers.dropNulls;
import static dev.validr.Modifiers.lowercase;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.trim;
import static dev.validr.Modifiers.uppercase;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.uniqueBy;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.collections.NonEmptyList;
import dev.validr.formats.Formats;
import java.util.List;
import org.jspecify.annotations.Nullable;

record Order(
        Address address,
        NonEmptyList<Line> lines,
        Payment payment,
        @Nullable List<String> tags) implements Validation<Order> {
    @Override
    public List<Modifier<Order>> modifiers() {
        return List.of(
                modifyEach(Order::tags, trim(), lowercase(), blankToNull()),
                modify(Order::tags, dropNulls(), distinct()));
    }

    @Override
    public List<Rule<Order>> rules() {
        return List.of(
                field(Order::address, required()),
                field(Order::lines, required(), maxSize(100), uniqueBy(line -> line.sku())),
                field(Order::payment, required()),
                field(Order::tags, maxSize(5), forAll(maxLength(20))));
    }

    record Address(
            String street,
            String postalCode,
            String country,
            @Nullable String contact) implements Validation<Address> {
        @Override
        public List<Modifier<Address>> modifiers() {
            return List.of(
                    modify(Address::street, trim(), collapseSpaces()),
                    modify(Address::postalCode, trim(), uppercase()),
                    modify(Address::country, trim(), uppercase()),
                    modify(Address::contact, trim(), blankToNull()));
        }

        @Override
        public List<Rule<Address>> rules() {
            return List.of(
                    field(Address::street, required(), Formats.line().length(1, 100)),
                    field(Address::postalCode, required(), maxLength(10)),
                    field(Address::country, required(), Formats.countryCode()),
                    field(Address::contact, anyOf(Formats.email(), Formats.phone())));
        }
    }

    record Line(Sku sku, Integer quantity) implements Validation<Line> {
        @Override
        public List<Modifier<Line>> modifiers() {
            return List.of(defaultTo(Line::quantity, 1));
        }

        @Override
        public List<Rule<Line>> rules() {
            return List.of(field(Line::sku, required()), field(Line::quantity, range(1, 99)));
        }
    }
}
