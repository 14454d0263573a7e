package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Validr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.ResponseEntity;

class ValidrAutoConfigurationTest {
    private static final AutoConfigurations VALIDR = AutoConfigurations.of(ValidrAutoConfiguration.class);

    @Test
    void itsBeansYieldToTheUsers() {
        Validr engine = Validr.builder().build();
        ErrorResponder responder =
                (errors, request) -> ResponseEntity.badRequest().build();
        new WebApplicationContextRunner()
                .withConfiguration(VALIDR)
                .withBean(Validr.class, () -> engine)
                .withBean(ErrorResponder.class, () -> responder)
                .run(context -> assertThat(
                                List.of(context.getBean(Validr.class), context.getBean(ErrorResponder.class)))
                        .containsExactly(engine, responder));
    }

    @Test
    void theEngineIsABeanOutsideTheWebToo() {
        new ApplicationContextRunner()
                .withConfiguration(VALIDR)
                .run(context -> assertThat(context).hasSingleBean(Validr.class).doesNotHaveBean(ErrorResponder.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"validr.errors.status=200", "validr.max-errors=0", "validr.errors.format=xml"})
    void aBadSettingStopsTheStart(String setting) {
        new ApplicationContextRunner()
                .withConfiguration(VALIDR)
                .withPropertyValues(setting)
                .run(context -> assertThat(context).hasFailed());
    }

    @Test
    void theSettingsHaveIdeMetadata() throws IOException {
        assertThat(Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")))
                .contains(
                        "validr.errors.status",
                        "validr.errors.format",
                        "validr.max-body-size",
                        "Maximum nesting depth of objects");
    }
}
