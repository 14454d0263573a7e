package example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Validation;
import dev.validr.ValidationError;
import org.junit.jupiter.api.Test;

class ModulePathTest {
    @Test
    void theCoreIsANamedModule() {
        assertThat(Validation.class.getModule().getName()).isEqualTo("dev.validr");
    }

    @Test
    void aPayloadIsCleaned() {
        Customer customer = new Customer(" Ada ", "+14155552671", "4111 1111 1111 1111");
        assertThat(customer.validate().orThrow().name()).isEqualTo("Ada");
    }

    @Test
    void errorsHaveTheirMessages() {
        assertThat(new Customer("", null, null).validate().errors())
                .extracting(ValidationError::message)
                .containsExactly("is required");
    }
}
