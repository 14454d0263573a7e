package dev.validr.sample.pets;

import static dev.validr.Rules.field;
import static dev.validr.Rules.given;

import dev.validr.Check;
import dev.validr.Validator;
import dev.validr.spring.RequestInfo;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A chip number must be unique. A pet that is being updated may keep its own. */
@Configuration(proxyBeanMethods = false)
class PetRules {
    @Bean
    Validator<Pet> uniqueChips(Pets pets) {
        return Validator.of(Pet.class)
                .rules(given(
                        RequestInfo.class,
                        request -> field(
                                Pet::getChip,
                                Check.<String>of(
                                        "taken",
                                        chip -> pets.findByChip(chip).stream()
                                                .allMatch(pet -> request.pathVariable("id")
                                                        .equals(Optional.of(String.valueOf(pet.getId()))))))));
    }
}
