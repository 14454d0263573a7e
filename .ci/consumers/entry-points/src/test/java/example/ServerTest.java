package example;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;

/** The tests that extend this share one running application. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Import({MessagesTest.Setup.class, ToolsTest.Tools.class, DataRestTest.Setup.class})
abstract class ServerTest {
    @LocalServerPort
    int port;

    @Autowired
    Inbox inbox;

    /** The status and the body of the answer. */
    String send(String method, String path, String json) {
        MediaType type =
                json.startsWith("[") ? MediaType.valueOf("application/json-patch+json") : MediaType.APPLICATION_JSON;
        return RestClient.create("http://127.0.0.1:" + port)
                .method(HttpMethod.valueOf(method))
                .uri(path)
                .contentType(type)
                .body(json.replace('\'', '"'))
                .exchange((request, answer) -> answer.getStatusCode().value() + " " + answer.bodyTo(String.class));
    }
}
