package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.validr.Outcomes;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.spi.JsonBinder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openapitools.jackson.nullable.JsonNullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Ordinary mistakes of a client get an error that says what to send. */
class HelpfulErrorsTest {
    public static class Texts {
        public LocalDate day;
        public List<LocalDate> days;
        public Currency currency;
        public Map<Currency, Integer> amounts;
        public YearMonth month;

        @JsonFormat(pattern = "MM/yy")
        public YearMonth expiry;

        public MonthDay birthday;
        public ZoneId zone;
        public ZoneOffset offset;
        public TimeZone oldZone;
    }

    @ParameterizedTest
    @CsvSource({"4, type", "-2147483648, type", "2147483648, range"})
    void aNumberAsTextThatTheMapperRefusesIsOutOfRangeOnlyIfItIs(String number, String code) {
        JsonMapper strict = JsonMapper.builder()
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .build();
        assertThat(Outcomes.codes(JsonValidator.of(strict).read("[\"" + number + "\"]", Integer[].class)))
                .isEqualTo("/0 " + code);
    }

    public static class Generated {
        public JsonNullable<Integer> count = JsonNullable.undefined();
        public JsonNullable<Texts> texts = JsonNullable.undefined();
        public JsonNullable<List<Name>> names = JsonNullable.undefined();
    }

    @TestFactory
    Stream<DynamicTest> anErrorInsideAJsonNullableIsNamedLikeAnyOther() {
        return Jackson.table(
                Jackson.row(Generated.class, "{'count':'x','texts':{'day':'x'}}", "/count type, /texts/day type"),
                Jackson.row(
                        Generated.class,
                        "{'count':1.5,'names':[{},[]]}",
                        "/count type, /names/1 type, /names/0/text required"),
                Jackson.row(Generated.class, "{'count':null,'texts':{},'names':[]}", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'day':'2020-03-14T23:00:00.000Z'}      | /day type         | must be a date
            {'days':['2020-03-15T04:00Z']}          | /days/0 type      | must be a date
            {'day':'2020-03-15T00:00:00.000Z'}      | ``                | ``
            {'day':'2020-03-15T10:30:00'}           | ``                | ``
            {'currency':'eur'}                      | /currency type    | must be a currency code such as EUR
            {'amounts':{'euro':1}}                  | /amounts/euro type| must be a currency code such as EUR
            {'month':'01/28'}                       | /month type       | must be in the same format as 2035-12
            {'expiry':'2028-01'}                    | /expiry type      | must be in the same format as 12/35
            {'birthday':'31.12.'}                   | /birthday type    | must be in the same format as --12-31
            {'offset':'CET'}                        | /offset type      | must be in the same format as +01:00
            {'zone':'Paris'}                        | /zone type        | must be a time zone such as Europe/London
            {'oldZone':'Paris'}                     | /oldZone type     | must be a time zone such as Europe/London
            {'oldZone':'GMT','expiry':'01/28'}      | ``                | ``
            """)
    void textThatIsNoValueOfItsTypeIsToldTheForm(String json, String codes, String message) {
        for (Jackson jackson : Jackson.values()) {
            ValidationResult<Texts> result = jackson.with().read(json, Texts.class);
            assertThat(codes(result)).as(jackson.name()).isEqualTo(codes);
            assertThat(messages(result)).as(jackson.name()).isEqualTo(message);
        }
    }

    @ParameterizedTest
    @EnumSource
    void lenientBindingTakesTheDateOfAnyMoment(Jackson jackson) {
        Validr lenient = Validr.builder().lenientBinding(true).build();
        assertThat(jackson.with()
                        .validate("{\"day\":\"2020-03-14T23:00:00Z\"}", Texts.class, lenient)
                        .orThrow()
                        .day)
                .isEqualTo("2020-03-14");
    }

    interface Public {}

    interface Internal {}

    public record Account(
            @JsonProperty("first_name") String firstName,
            String id,
            @JsonIgnore String passwordHash,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            String balance,

            @JsonView(Internal.class) String roles,
            @JsonIgnoreProperties("secret") Part part) {}

    public record Part(String secret, String label) {}

    public static class AccountBean {
        @JsonProperty("first_name")
        public String firstName;

        public String id;

        @JsonIgnore
        public String passwordHash;

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public String balance;

        @JsonView(Internal.class)
        public String roles;

        @JsonIgnoreProperties("secret")
        public Part part;
    }

    private static final List<JsonBinder> STRICT = List.of(
            JsonValidator.of(JsonMapper.builder()
                            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                            .enable(MapperFeature.DEFAULT_VIEW_INCLUSION)
                            .build())
                    .binder(),
            dev.validr.jackson2.JsonValidator.of(new com.fasterxml.jackson.databind.ObjectMapper())
                    .binder());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'frist_name':''}       | {suggestion=first_name}
            {'firstName':''}        | {suggestion=first_name}
            {'ID':''}               | {suggestion=id}
            {'part':{'lable':''}}   | {suggestion=label}
            {'to':''}               | {}
            {'last_login':''}       | {}
            {'password_hash':''}    | {}
            {'balanse':''}          | {}
            {'role':''}             | {}
            {'part':{'secrets':''}} | {}
            """)
    void anUnknownKeyGetsASuggestionThatIsNoHiddenField(String json, String params) {
        byte[] body = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        for (JsonBinder binder : STRICT) {
            for (Class<?> type : List.of(Account.class, AccountBean.class)) {
                assertThat(binder.bind(body, null, type, Public.class).failures())
                        .as(STRICT.indexOf(binder) + " " + type.getSimpleName())
                        .map(failure -> failure.code() + " " + failure.params())
                        .containsExactly("unknown_field " + params);
            }
        }
    }
}
