package dev.validr.spring.app;

import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The base of the tests that run on both Spring Boot 4 and 3.5. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
abstract class OverHttp {
    @LocalServerPort
    private int port;

    Client client() {
        return new Client(port);
    }
}
