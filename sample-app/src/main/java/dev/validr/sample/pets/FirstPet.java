package dev.validr.sample.pets;

import java.time.LocalDate;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

/** Stores a pet at start-up. It gets the id 1, so the examples in Swagger UI work in any order. */
@Component
class FirstPet implements InitializingBean {
    private final Pets pets;

    FirstPet(Pets pets) {
        this.pets = pets;
    }

    @Override
    public void afterPropertiesSet() {
        pets.save(Pet.of("Rex", LocalDate.of(2020, 5, 17)));
    }
}
