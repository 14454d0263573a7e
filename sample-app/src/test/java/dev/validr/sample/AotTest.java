package dev.validr.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "spring.aot.enabled", matches = "true")
class AotTest {
    @Test
    void theHintsNameValidrsFilesAndEachClassThatAHandlerCanReach() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("target/test-classes/META-INF/native-image"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> org.assertj.core.util.Files.contentOf(file.toFile(), StandardCharsets.UTF_8))
                            .collect(Collectors.joining()))
                    .contains("dev.validr.InternalAccess", "*.properties", "Payment$Card.class", "shop.Order$Line");
        }
    }
}
