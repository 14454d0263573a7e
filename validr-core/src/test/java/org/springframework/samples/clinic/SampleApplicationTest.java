package org.springframework.samples.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.jackson.JsonValidator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Spring's sample applications, and the many that began as a copy of one, have their classes in this package. */
class SampleApplicationTest {
    public static class Owner {
        public String name = "Ann";
        public String city = "Oslo";
    }

    @Test
    void theirObjectsAreCopiedLikeThoseOfAnyApplication() {
        Owner stored = new Owner();
        Owner patched = JsonValidator.of(new JsonMapper())
                .readPatch("{\"name\": \"Bea\"}", Owner.class)
                .applyTo(stored)
                .orThrow();
        assertThat(patched.name + " " + patched.city).isEqualTo("Bea Oslo");
        assertThat(stored.name).isEqualTo("Ann");
    }
}
