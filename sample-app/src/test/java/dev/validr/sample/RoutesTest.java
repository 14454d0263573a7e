package dev.validr.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RoutesTest extends RunningApp {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private HttpResponse<String> send(String path, String json) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
        if (json != null) {
            request.header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    static List<Arguments> requests() {
        return List.of(
                arguments(
                        "/signups",
                        "{'name':'  zoë ','email':' Zoe@Example.com','phone':'+1 (415) 555-2671','website':' ','age':30,"
                                + "'password':'correct horse','password_confirm':'correct horse','terms':true}",
                        "201 {'name':'Zoë','email':'zoe@example.com','phone':'+14155552671','website':null,'age':30}"),
                arguments(
                        "/signups",
                        "{'name':' ','email':'nope','phone':'1','website':'x','age':'abc','password':'hunter2'}",
                        "422 age type, name required, email email, phone phone, website http_url, password length_min, password_confirm equal_to, terms accepted"),
                arguments(
                        "/orders",
                        "{'address':{'street':' 1  Main St','postal_code':'ab1','country':'gb'},'tags':['Gift','gift ',''],"
                                + "'lines':[{'sku':'TEA-001','quantity':2},{'sku':'POT-001'}],"
                                + "'payment':{'type':'card','number':'4111 1111 1111 1111','expires':'2999-01'}}",
                        "201 {'address':{'street':'1 Main St','postal_code':'AB1','country':'GB','contact':null},"
                                + "'lines':[{'sku':'TEA-001','quantity':2},{'sku':'POT-001','quantity':1}],'tags':['gift'],'total':33.00}"),
                arguments(
                        "/orders",
                        "{'address':{'street':'a','country':'XX','contact':'x'},'payment':{'iban':'x','type':'transfer'},"
                                + "'lines':[{'sku':'x'},{'sku':'TEA-001','quantity':1.5},{'sku':'TEA-009'},{'sku':'TEA-009'}]}",
                        "422 lines[0].sku pattern, lines[1].quantity type, lines[3] unique_by, address.postal_code required,"
                                + " address.country country_code, address.contact any_of, lines[2].sku unknown_product,"
                                + " lines[3].sku unknown_product, payment.iban iban"),
                arguments(
                        "/orders",
                        "{'lines':[],'payment':{'type':'gold'}}",
                        "422 lines size_min, payment.type in, address required"),
                arguments(
                        "/products?q=+TEA&maxPrice=4", null, "200 [{'sku':'TEA-002','name':'black tea','price':3.90}]"),
                arguments(
                        "/products?minPrice=2&maxPrice=1&limit=x",
                        null,
                        "422 limit type, q required, maxPrice ordered"),
                arguments("/products/tea", null, "422 sku pattern"));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void eachRouteCleansOrNamesEveryWrongField(String path, String json, String expected) throws Exception {
        HttpResponse<String> response = send(path, json);
        JsonNode errors = JsonMapper.shared().readTree(response.body()).path("errors");
        String shown = errors.isEmpty()
                ? response.body().replace('"', '\'')
                : errors.valueStream()
                        .map(error -> error.get("field").asString() + " "
                                + error.get("code").asString())
                        .collect(Collectors.joining(", "));
        assertThat(response.statusCode() + " " + shown).isEqualTo(expected);
        assertThat(response.body()).doesNotContain("hunter2", "correct horse", "4111");
    }

    @Test
    void theReadmesRequestGetsTheReadmesAnswer() throws Exception {
        Matcher readme = Pattern.compile("(?s)curl .*? -d '(.*?)'.*?```json\n(.*?)```")
                .matcher(Files.readString(Path.of("../README.md")));
        assertThat(readme.find()).isTrue();
        assertThat(JsonMapper.shared()
                        .readTree(send("/signups", readme.group(1)).body()))
                .isEqualTo(JsonMapper.shared().readTree(readme.group(2)));
    }

    @Test
    void theDeclarationThatIsServedEqualsTheSourceFile() throws Exception {
        assertThat(send("/SignUp.java", null).body()).isEqualTo(Files.readString(SIGN_UP_SOURCE));
    }

    @Test
    void theDocumentHasTheRulesOfSubtypesToo() throws Exception {
        JsonNode schemas =
                JsonMapper.shared().readTree(send("/v3/api-docs", null).body()).at("/components/schemas");
        assertThat(schemas.at("/SignUp/required").toString()).isEqualTo("[\"email\",\"name\",\"password\",\"terms\"]");
        assertThat(schemas.get("Card").findValues("required").toString()).contains("number", "expires");
        assertThat(send("/swagger-ui/index.html", null).statusCode()).isEqualTo(200);
    }
}
