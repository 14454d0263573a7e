package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.spring.ReactiveBodies;
import dev.validr.spring.app.Client;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One contract for Spring MVC and WebFlux: each request gets the same bytes from both. */
class BothStacksTest {
    private static final String[] SETTINGS = {
        "validr.errors.include-spring=true",
        "validr.max-body-size=10KB",
        "spring.jackson.mapper.default-view-inclusion=true"
    };
    private static Running mvc;
    private static Running flux;

    @RestController
    static class MvcOnly {
        public record Upload(MultipartFile file) implements Validation<Upload> {
            @Override
            public List<Rule<Upload>> rules() {
                return List.of(Rules.field(Upload::file, Shop.PHOTO));
            }
        }

        @PostMapping("/photo")
        String photo(Upload upload) throws IOException {
            return "" + upload.file().getInputStream().readAllBytes().length;
        }
    }

    @RestController
    static class FluxOnly {
        public record PartUpload(FilePart file) implements Validation<PartUpload> {
            @Override
            public List<Rule<PartUpload>> rules() {
                return List.of(Rules.field(PartUpload::file, Shop.PHOTO));
            }
        }

        @PostMapping("/photo")
        Mono<String> photo(PartUpload upload) {
            return DataBufferUtils.join(upload.file().content()).map(bytes -> "" + bytes.readableByteCount());
        }

        @PostMapping("/mono")
        Mono<String> mono(@RequestBody Mono<Name> name) {
            return name.map(Name::text);
        }

        @PostMapping("/stream")
        Mono<String> stream(@RequestBody Flux<Name> names) {
            return names.count().map(String::valueOf);
        }

        @PostMapping("/results")
        Mono<String> results(@RequestBody Flux<ValidationResult<Name>> names) {
            return names.map(ValidationResult::isValid).collectList().map(String::valueOf);
        }

        @Bean
        org.springframework.web.reactive.function.server.RouterFunction<?> functional() {
            return org.springframework.web.reactive.function.server.RouterFunctions.route()
                    .POST(
                            "/functional",
                            request -> ReactiveBodies.read(request, Name.class)
                                    .flatMap(
                                            name -> org.springframework.web.reactive.function.server.ServerResponse.ok()
                                                    .bodyValue(name.text())))
                    .build();
        }
    }

    @BeforeAll
    static void start() {
        mvc = Running.start(List.of(Shop.class, Shop.CatchAll.class, MvcOnly.class), SETTINGS);
        flux = Running.startReactive(List.of(Shop.class, Shop.CatchAll.class, FluxOnly.class), SETTINGS);
    }

    @AfterAll
    static void stop() {
        mvc.close();
        flux.close();
    }

    private interface Request {
        Client.Answer to(Running app) throws Exception;
    }

    private static Client.Answer onBoth(Request request) throws Exception {
        Client.Answer answer = request.to(mvc);
        Client.Answer other = request.to(flux);
        assertThat(other.status() + " " + other.body()).isEqualTo(answer.status() + " " + answer.body());
        for (String header : List.of("Precognition", "Precognition-Success")) {
            assertThat(other.headers().allValues(header))
                    .isEqualTo(answer.headers().allValues(header));
        }
        return answer;
    }

    @Test
    void aRefusalKeepsTheConnection() throws Exception {
        for (int i = 0; i < 20; i++) { // Whether the body comes with the headers or after them is chance.
            for (Running app : List.of(mvc, flux)) {
                Client.Answer answer = app.client().post("/accounts", "{}");
                assertThat(answer.status()).isEqualTo(422);
                assertThat(answer.headers().allValues("Connection")).doesNotContain("close");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    POST /accounts {'user_name':' a'}                          | 200 a
                    POST /accounts {'items':[{'id':'x'}]}                      | 422 /items/0/id type, /user_name required, /items/0/sku required
                    POST /accounts {'email':'ann','again':'ann'}               | 422 /user_name required, /email taken
                    POST /accounts/1 {'user_name':'a','email':'ann','again':'ann'} | 200 a
                    POST /accounts {                                           | 400 malformed
                    POST /accounts                                             | 400 required
                    FORM /accounts a=1                                         | 415 caught
                    POST /create {'user_name':'a','items':[{'sku':'s'}]}       | 422 /items/0/id required, /plan not_blank
                    POST /draft {'user_name':'ab'}                             | 422 /user_name length_max
                    PATCH /accounts/2 {'user_name':' n','best':{'sku':'t'}}    | 200 n p Item[id=1, sku=t] false
                    PATCH /accounts/2 {'plan':null}                            | 200 old null Item[id=1, sku=s] true
                    PATCH /accounts/2 {'user_name':null,'best':{'id':'x'}}     | 422 /best/id type, /user_name required
                    PATCH /accounts/2 []                                       | 422 type
                    PATCH /accounts/2 {                                        | 400 malformed
                    PATCH /with-jakarta/p {'plan':' ','user_name':null}        | 422 /user_name required, /plan not_blank
                    PATCH /with-jakarta/none {'user_name':'new'}               | 200 new
                    PATCH /with-jakarta/none {'plan':null}                     | 422 /plan not_blank
                    PATCH /viewed {'user_name':'new'}                          | 200 old
                    POST /names [{'text':' a'}]                                | 200 [Name[text=a, count=null]]
                    POST /names [{}]                                           | 422 /0/text required
                    POST /result {}                                            | 200 [text: is required (required)]
                    POST /entity {'text':' a'}                                 | 200 a
                    POST /optional                                             | 200 null
                    POST /pages/0 {}                                           | 422 /page positive, /text required
                    POST /pages/x {'text':'a'}                                 | 422 /page type
                    GET /query?text=a                                          | 200 Query[size=null, exact=false, text=a]
                    FORM /query size=0x10                                      | 422 /size type, /text required
                    FORM /errors size=x                                        | 200 [size typeMismatch, text required]
                    GET /plain                                                 | 422 /n required
                    GET /plain?n=x                                             | 422 /n type
                    GET /plain?n=0                                             | 422 /n min
                    POST /thrown                                               | 422 /user_name taken
                    """)
    void bothAnswerAlike(String request, String expected) throws Exception {
        assertThat(onBoth(app -> app.send(request)).summary()).isEqualTo(expected);
    }

    @Test
    void languagesLimitsAndPartsAreAlikeToo() throws Exception {
        assertThat(onBoth(app -> app.send("POST /names [{}]", "Accept-Language", "de"))
                        .each("message"))
                .isEqualTo("ist erforderlich");
        assertThat(onBoth(app -> app.send("POST /names [" + " ".repeat(11_000) + "]"))
                        .summary())
                .isEqualTo("413 too_large");
        byte[] json = "{\"count\":1.5}".getBytes(StandardCharsets.UTF_8);
        assertThat(part("/part", "name='name'", "application/json", json)).isEqualTo("422 /count type, /text required");
        assertThat(part("/part", "name='other'", "application/json", json)).isEqualTo("422 /name required");
    }

    private static String part(String path, String disposition, String type, byte[] content) throws Exception {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String head = "--b\r\nContent-Disposition: form-data; " + disposition.replace('\'', '"') + "\r\nContent-Type: "
                + type + "\r\n\r\n";
        body.writeBytes(head.getBytes(StandardCharsets.UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n--b--\r\n".getBytes(StandardCharsets.UTF_8));
        return onBoth(app -> app.client()
                        .post(
                                path,
                                HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()),
                                "Content-Type",
                                "multipart/form-data; boundary=b"))
                .summary();
    }

    private static String photo(byte[] content) throws Exception {
        return part("/photo", "name='file'; filename='a.png'", "image/png", content);
    }

    @Test
    void anUploadIsJudgedByItsContentAndStaysWhole() throws Exception {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(100, 50, BufferedImage.TYPE_INT_RGB), "png", image);
        assertThat(photo(image.toByteArray())).isEqualTo("200 " + image.size());
        byte[] bomb = image.toByteArray();
        ByteBuffer.wrap(bomb).putInt(16, 50_000).putInt(20, 50_000);
        assertThat(photo(bomb)).isEqualTo("422 /file image_size");
        assertThat(photo(Arrays.copyOf(bomb, 18))).isEqualTo("422 /file image_size");
        assertThat(photo("#!/bin/sh\necho".getBytes(StandardCharsets.UTF_8))).isEqualTo("422 /file file_type");
        assertThat(photo("<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("422 /file file_type");
        assertThat(photo(new byte[2001])).isEqualTo("422 /file file_size");
        assertThat(photo(Base64.getDecoder().decode("UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==")))
                .isEqualTo("200 34");
        assertThat(part("/photo", "name='file'; filename=''", "application/octet-stream", new byte[0]))
                .isEqualTo("422 /file required");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    POST /accounts {'user_name':'a'}        | ``            | 204
                    POST /accounts {'items':[{}]}           | ``            | 422 {'message':'The request has 2 errors.','errors':{'user_name':['is required'],'items.0.sku':['is required']}}
                    POST /accounts {'items':[{'id':'x'}]}   | items.*.sku   | 422 {'message':'The request has 1 error.','errors':{'items.0.sku':['is required']}}
                    POST /accounts {'email':'ann'}          | again         | 422 {'message':'The request has 1 error.','errors':{'again':['must match email']}}
                    POST /accounts {'email':'ann'}          | plan,best.sku | 204
                    POST /result {}                         | ``            | 422 {'message':'The request has 1 error.','errors':{'text':['is required']}}
                    """)
    void aLiveRequestIsAnsweredAndNoHandlerOrOtherServiceRuns(String request, String only, String expected)
            throws Exception {
        Shop.HANDLED.set(0);
        Shop.ASKED.clear();
        Client.Answer answer =
                onBoth(app -> app.send(request, "Precognition", "true", "Precognition-Validate-Only", only));
        assertThat((answer.status() + " " + answer.body().replace('"', '\'')).strip())
                .isEqualTo(expected);
        assertThat(answer.headers().allValues("Precognition")).containsExactly("true");
        assertThat(answer.headers().allValues("Vary")).containsOnlyOnce("Precognition");
        assertThat(answer.headers().firstValue("Precognition-Success").isPresent())
                .isEqualTo(answer.status() == 204);
        assertThat(Shop.HANDLED).hasValue(0);
        assertThat(Shop.ASKED).isEmpty();
    }

    @Test
    void everyLineOfARepeatedLiveHeaderCounts() throws Exception {
        String only = "Precognition-Validate-Only";
        assertThat(onBoth(app -> app.send("POST /accounts {}", "Precognition", "true", only, "plan", only, "user_name"))
                        .status())
                .isEqualTo(422);
        assertThat(onBoth(app -> app.send(
                                "POST /accounts {'user_name':'a'}", "Precognition", "false", "Precognition", "true"))
                        .status())
                .isEqualTo(204);
    }

    @Test
    void aHandlerThatCannotAnswerLiveDoesNotRunEither() throws Exception {
        Shop.HANDLED.set(0);
        assertThat(onBoth(app -> app.send("POST /create {'user_name':'a','plan':'p'}", "Precognition", "true"))
                        .summary())
                .isEqualTo("400 not_live");
        for (Running app : List.of(mvc, flux)) {
            assertThat(app.client()
                            .patch("/live-patch", "{}", "application/json", "Precognition", "true")
                            .summary())
                    .isEqualTo("400 not_live");
        }
        assertThat(Shop.HANDLED).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    POST /mono {'text':' a'}                       | 200 a
                    POST /mono {}                                  | 422 /text required
                    POST /stream [ {'text':'a]\\'}'} , {'text':'b'} ] | 200 2
                    POST /stream []                                | 200 0
                    POST /stream [{'text':'a'},{'count':'x'}]      | 422 /1/count type, /1/text required
                    POST /stream [{'text':'a'},null]               | 422 /1 required
                    POST /stream [{'text':'a'} {'text':'a'}]       | 400 /1 malformed
                    POST /stream [{'text':'a'}                     | 400 /1 malformed
                    POST /results [{},{'text':'a'},7]              | 200 [false, true, false]
                    POST /functional {'text':' a'}                 | 200 a
                    POST /functional {'count':'x'}                 | 422 /count type, /text required
                    """)
    void reactiveBodiesAreCheckedElementByElement(String request, String expected) throws Exception {
        assertThat(flux.ask(request)).isEqualTo(expected);
    }

    @Test
    void theSizeLimitHoldsForEachElementOfAStream() throws Exception {
        String lines = "{'text':'a'}\n".repeat(20_000);
        assertThat(flux.ask("POST /stream " + lines, "Content-Type", "application/x-ndjson"))
                .isEqualTo("200 20000");
        assertThat(flux.ask("POST /stream [{'text':'a'},{'text':'" + "a".repeat(11_000) + "'}]"))
                .isEqualTo("413 /1 too_large");
    }

    @Test
    void theDocumentHasAScenarioAndAPatchOnTheirOwnOperations() throws Exception {
        com.fasterxml.jackson.databind.JsonNode document =
                mvc.send("GET /v3/api-docs").json();
        String body = "/requestBody/content/application~1json/schema/$ref";
        assertThat(Stream.of("accounts/post", "create/post", "draft/post", "accounts~1{id}/patch"))
                .map(path -> document.at("/paths/~1" + path + body).asText().replace("#/components/schemas/", ""))
                .containsExactly("Account", "AccountCreate", "AccountDraft", "AccountPatch");
        Function<String, String> at = pointer ->
                document.at("/components/schemas/" + pointer).toString().replace('"', '\'');
        assertThat(Stream.of(
                        "Item/required",
                        "ItemCreate/required",
                        "AccountPatch/required",
                        "AccountDraft/properties/user_name/maxLength",
                        "Account/properties/user_name/maxLength"))
                .map(at)
                .containsExactly("['sku']", "['id','sku']", "", "1", "");
        assertThat(Stream.of("user_name/type", "email/type", "best/anyOf", "items/items/$ref"))
                .map(property -> at.apply("AccountPatch/properties/" + property))
                .containsExactly(
                        "'string'",
                        "['string','null']",
                        "[{'$ref':'#/components/schemas/ItemPatch'},{'type':'null'}]",
                        "'#/components/schemas/Item'");
        assertThat(document.at("/paths/~1photo/post/requestBody/content").fieldNames())
                .toIterable()
                .containsExactly("multipart/form-data");
        assertThat(at.apply("Upload/required")).isEqualTo("['file']");
        assertThat(document.toString()).doesNotContain("x-validr");
    }
}
