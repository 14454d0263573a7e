package dev.validr.spring.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest extends OverHttp {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/query?q=+a+|200 a 20",
                "/query?pageSize=0|422 /q required, /pageSize range",
                "/query?pageSize=x&sort=y&owner=z|422 /pageSize type, /sort in, /owner length_min, /q required",
                "/query?q=a&pageSize=99999999999|422 /pageSize range",
                "/query-result?pageSize=1.5|200 [pageSize: must be a whole number (type), q: is required (required)]",
                "/query-result?q=a|200 []"
            })
    void aQueryObjectHasTheBindersNames(String path, String expected) throws Exception {
        assertThat(client().get(path).summary()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/form|email=+a@example.com&count=1|200 a@example.com",
                "/form|email=nope&count=x|422 /count type, /email email",
                "/form|email=a@example.com&count=|422 /count required",
                "/form-errors|email=+nope&count=x|200 nope x nope [must be a whole number, must be an email address]false",
                "/form-errors|email=+a@example.com&count=2|200 a@example.com 2 a@example.com []false"
            })
    void aFormIsAnsweredOrShownAgain(String path, String body, String expected) throws Exception {
        assertThat(client().post(path, body, "Content-Type", "application/x-www-form-urlencoded")
                        .summary())
                .isEqualTo(expected);
    }

    @Test
    void refinedParametersFailUnderTheirNamesInOneAnswer() throws Exception {
        assertThat(client().post("/users/ann?page=2", "{'first_name':'cy'}", "X-By", "bob")
                        .summary())
                .isEqualTo("200 ann2bobCy");
        assertThat(client().post("/users/a?page=0", "{}", "X-By", "b").summary())
                .isEqualTo("422 /name length_min, /page positive, /X-By length_min, /first_name required");
        assertThat(client().post("/users/ann?page=x", "{'first_name':'cy'}").each("field", "message"))
                .isEqualTo("page must be a whole number, X-By is required");
    }
}
