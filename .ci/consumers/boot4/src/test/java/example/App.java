package example;

import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
class App {
    record Person(String name, Integer age) implements Validation<Person> {
        @Override
        public List<Modifier<Person>> modifiers() {
            return List.of(modify(Person::name, trim()));
        }

        @Override
        public List<Rule<Person>> rules() {
            return List.of(field(Person::name, required()));
        }
    }

    @PostMapping("/people")
    String create(@RequestBody Person person) {
        return person.name();
    }
}
