package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "validr.entry-points=web")
@ExtendWith(OutputCaptureExtension.class)
class DefaultSettingTest extends ServerTest {
    @Test
    void itWarnsAndChangesNothing(CapturedOutput log) {
        assertThat(send("POST", "/pets", "{}")).startsWith("201");
        for (String place : List.of("Spring Data REST repository", "Handlers.jms", "Handlers.many", "Tools.measure")) {
            assertThat(log).contains(place + ": set validr.entry-points=all");
        }
    }
}
