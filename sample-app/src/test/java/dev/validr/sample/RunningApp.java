package dev.validr.sample;

import java.nio.file.Path;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The application on a free loopback port. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "logging.level.root=warn")
abstract class RunningApp {
    static final Path SIGN_UP_SOURCE = Path.of("src/main/java/dev/validr/sample/signups/SignUp.java");

    @LocalServerPort
    private int port;

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }
}
