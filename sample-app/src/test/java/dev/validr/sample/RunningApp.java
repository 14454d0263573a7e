package dev.validr.sample;

import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The application on a free loopback port. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "logging.level.root=warn")
abstract class RunningApp {
    @LocalServerPort
    private int port;

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }
}
