package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an application gains by {@code validr.include-jakarta} alone, on both stacks. */
class IncludeJakartaTest {
    private static List<Running> apps;

    @BeforeAll
    static void start() {
        String[] settings = {"validr.include-jakarta=true", "validr.max-body-size=1KB"};
        List<Class<?>> classes = List.of(JakartaApp.class, JakartaApp.Answers.class);
        apps = List.of(Running.start(classes, settings), Running.startReactive(classes, settings));
    }

    @AfterAll
    static void stop() {
        apps.forEach(Running::close);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST /orders {'age':'x','order_lines':[{'count':0}]} | 422 /age type, /first_name not_blank, /order_lines/0/count min, /order_lines/0/sku_code not_blank
            POST /orders {'first_name':'a','age':1.5}            | 422 /age type
            POST /orders {'first_name':'a','unmarked':{}}        | 200 Order[firstName=a, age=null, orderLines=null, byName=null, unmarked=Line[skuCode=null, count=null]]
            POST /orders {                                       | 400 malformed
            POST /orders {'by_name':{'a].b':{},'a':{'count':0}}} | 422 /by_name/a].b/sku_code not_blank, /by_name/a/count min, /by_name/a/sku_code not_blank, /first_name not_blank
            POST /strict {}                                      | 422 /age not_null
            POST /unmarked {'age':1.5}                           | 200 Order[firstName=null, age=1, orderLines=null, byName=null, unmarked=null]
            POST /optional                                       | 200 null
            POST /lines/1 {'sku_code':'gone','count':0}          | 422 closed, /count min, /sku_code sold_out
            POST /list [{'sku_code':'a'},{'count':'x'}]          | 422 /1/count type, /1/sku_code not_blank
            FORM /owners lastName=&age=x                         | 422 /age type, /lastName not_blank
            GET /search?count=0&age=1                            | 422 /count min, /skuCode not_blank, /age min
            """)
    void oneAnswerNamesEveryWrongFieldAsTheClientDoes(String request, String answer) throws Exception {
        for (Running app : apps) {
            assertThat(app.ask(request)).isEqualTo(answer);
        }
    }

    @Test
    void theLimitsHoldForObjectsButNotForPlainText() throws Exception {
        String body = "{'first_name':'" + "a".repeat(2000) + "'}";
        for (Running app : apps) {
            assertThat(app.ask("POST /orders " + body)).isEqualTo("413 too_large");
            assertThat(app.send("POST /text " + body).status()).isEqualTo(200);
        }
    }

    @Test
    void asInWebFluxAloneNoHandlerRunsWithoutItsForm() throws Exception {
        assertThat(apps.get(1).ask("FORM /ages name=a&years=x")).isEqualTo("422 /years type");
    }

    @Test
    void aFormCanBeCheckedLive() throws Exception {
        for (Running app : apps) {
            assertThat(app.send(
                                    "POST /orders {'age':'x'}",
                                    "Precognition",
                                    "true",
                                    "Precognition-Validate-Only",
                                    "first_name")
                            .json()
                            .get("errors"))
                    .hasToString("{\"first_name\":[\"must not be blank\"]}");
        }
    }
}
