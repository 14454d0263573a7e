package dev.validr.sample.shop;

import static dev.validr.Checks.futureOrPresent;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import java.time.YearMonth;
import java.util.List;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Payment.Card.class, name = "card"),
    @JsonSubTypes.Type(value = Payment.Transfer.class, name = "transfer")
})
sealed interface Payment {
    record Card(String number, YearMonth expires) implements Payment, Validation<Card> {
        @Override
        public List<Modifier<Card>> modifiers() {
            return List.of(modify(Card::number, trim(), Formats.creditCard().canonical()));
        }

        @Override
        public List<Rule<Card>> rules() {
            return List.of(
                    field(Card::number, required(), Formats.creditCard()),
                    field(Card::expires, required(), futureOrPresent()));
        }

        /** Spring logs payloads at debug level, so this leaves the number out. */
        @Override
        public String toString() {
            return "Card";
        }
    }

    record Transfer(String iban) implements Payment, Validation<Transfer> {
        @Override
        public List<Modifier<Transfer>> modifiers() {
            return List.of(modify(Transfer::iban, trim(), Formats.iban().canonical()));
        }

        @Override
        public List<Rule<Transfer>> rules() {
            return List.of(field(Transfer::iban, required(), Formats.iban()));
        }
    }
}
