package dev.validr.spring.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(
        properties = {
            "validr.errors.format=by-field",
            "validr.errors.status=400",
            "validr.max-errors=7",
            "validr.max-body-size=1KB"
        })
class SettingsTest extends OverHttp {
    @Test
    void theCratesFormatHasTheCratesCodes() throws Exception {
        assertThat(client().post("/crate", "{'name':'a','role':'c','age':1,'score':1,'pw':'a'}")
                        .summary()
                        .replace('"', '\''))
                .isEqualTo("400 {'errors':{'name':{'field':'name','errors':['length_min:2','contains:x']},"
                        + "'role':{'field':'role','errors':['in:a,b']},'age':{'field':'age','errors':['range:18-130']},"
                        + "'score':{'field':'score','errors':['range:18-+inf']},"
                        + "'pw_again':{'field':'pw_again','errors':['equalt_to:pw_again!=pw']},"
                        + "'pw':{'field':'pw','errors':['not_equalt_to:pw==name']}}}");
    }

    @Test
    void theLimitsAreSettings() throws Exception {
        assertThat(client().post("/generic", "[" + "{},".repeat(20) + "{}]")
                        .json()
                        .get("errors"))
                .hasSize(8);
        assertThat(client().post("/person", " ".repeat(1025)).status()).isEqualTo(413);
    }

    @Test
    void theDocumentHasTheSameStatusAndFormat() throws Exception {
        assertThat(client().get("/v3/api-docs")
                        .json()
                        .at("/paths/~1crate/post/responses/400")
                        .toString())
                .contains("ValidationErrorsByField");
    }
}
