package example;

import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import java.util.List;

record Customer(String name, String phone, String card) implements Validation<Customer> {
    @Override
    public List<Modifier<Customer>> modifiers() {
        return List.of(modify(Customer::name, trim()));
    }

    @Override
    public List<Rule<Customer>> rules() {
        return List.of(
                field(Customer::name, required()),
                field(Customer::phone, Formats.phone()),
                field(Customer::card, Formats.creditCard()));
    }
}
