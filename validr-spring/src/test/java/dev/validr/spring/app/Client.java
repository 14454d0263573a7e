package dev.validr.spring.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Real HTTP to the test application on loopback. Single quotes in a body stand for double ones. */
public record Client(int port) {
    public static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, String contentType, String body, java.net.http.HttpHeaders headers) {
        public JsonNode json() throws IOException {
            return JSON.readTree(body);
        }

        /** The status, then each error's pointer and code, or else the body. */
        public String summary() throws IOException {
            return status + " " + (contentType.startsWith("application/problem+json") ? each("pointer", "code") : body);
        }

        public String each(String... keys) throws IOException {
            StringJoiner errors = new StringJoiner(", ");
            json().get("errors")
                    .forEach(error -> errors.add(Arrays.stream(keys)
                            .map(key -> error.get(key).asText())
                            .collect(Collectors.joining(" "))
                            .strip()));
            return errors.toString();
        }
    }

    public Answer get(String path, String... headers) throws Exception {
        return send(headers.length == 0 ? request(path) : request(path).headers(headers));
    }

    public Answer form(String path, String fields) throws Exception {
        return post(
                path, HttpRequest.BodyPublishers.ofString(fields), "Content-Type", "application/x-www-form-urlencoded");
    }

    public Answer patch(String path, String body, String contentType, String... headers) throws Exception {
        HttpRequest.Builder request = request(path)
                .method("PATCH", HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                .header("Content-Type", contentType);
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    public Answer post(String path, String body, String... headers) throws Exception {
        return post(path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')), headers);
    }

    public Answer post(String path, HttpRequest.BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request = request(path).POST(body).header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request);
    }

    /** A multipart body with the boundary {@code b}, of JSON parts that all have one name. */
    public static String parts(String name, String... contents) {
        return Arrays.stream(contents)
                .map(content -> "--b\r\nContent-Disposition: form-data; name='" + name
                        + "'\r\nContent-Type: application/json\r\n\r\n" + content + "\r\n")
                .collect(Collectors.joining("", "", "--b--\r\n"));
    }

    static HttpRequest.BodyPublisher chunked(byte[] body) {
        return HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    public static Answer send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body(),
                response.headers());
    }
}
