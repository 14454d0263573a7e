package dev.validr.spring.real;

import static dev.validr.Checks.positive;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifiers;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.app.Client;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** No number, date or repeated field of a form is read as something that the user did not mean. */
class MisreadFormsTest {
    private static Running mvc;
    private static Running flux;

    /** It runs as long as the others: in Boot 3, closing any application stops the event loops that Netty servers share. */
    private static Running lenient;

    public record Prices(
            @NumberFormat BigDecimal price,
            @NumberFormat Long count,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal total,

            @NumberFormat(pattern = "#,####") Integer wide)
            implements Validation<Prices> {}

    public record Choice(List<Integer> ids, List<String> tags, Integer age, DayOfWeek day, boolean agreed)
            implements Validation<Choice> {
        @Override
        public List<Rule<Choice>> rules() {
            return List.of(field(Choice::ids, forAll(positive()), unique()));
        }
    }

    public record Album(List<MultipartFile> files, MultipartFile cover) implements Validation<Album> {}

    public record Search(
            LocalDate from,

            @DateTimeFormat(pattern = "yyyy-MM-dd", fallbackPatterns = "dd.MM.yyyy")
            java.util.Date since,

            UUID id,
            Currency currency,
            List<String> tags,
            List<Integer> ids)
            implements Validation<Search> {
        @Override
        public List<dev.validr.Modifier<Search>> modifiers() {
            return List.of(Modifiers.trimAll());
        }
    }

    @RestController
    static class Routes {
        @GetMapping("/prices")
        String prices(Prices prices) {
            return Stream.of(prices.price(), prices.count(), prices.total(), prices.wide())
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining());
        }

        @RequestMapping("/choice")
        String choice(Choice choice) {
            return choice.ids() + " " + choice.tags() + " " + choice.age() + " " + choice.agreed();
        }

        @GetMapping("/search")
        String search(Search search) {
            return Stream.of(search.from(), search.id(), search.currency(), search.tags())
                    .filter(Objects::nonNull)
                    .toList()
                    .toString();
        }

        @PostMapping("/album")
        int album(Album album) {
            return album.files().size();
        }
    }

    @BeforeAll
    static void start() {
        mvc = Running.start(List.of(Routes.class));
        flux = Running.startReactive(List.of(Routes.class));
        lenient = Running.start(List.of(Routes.class), "validr.lenient-binding=true");
    }

    @AfterAll
    static void stop() {
        mvc.close();
        flux.close();
        lenient.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | price=0.75          | 200 0.75
            en    | price=1,234,567.5   | 200 1234567.5
            en    | price=-1,234        | 200 -1234
            en    | price=12,34,567     | 200 1234567
            en    | price=0,75          | 422 /price type
            en    | price=0,750         | 422 /price type
            en    | price=,75           | 422 /price type
            en    | price=1234,567      | 422 /price type
            en    | price=1,2,3         | 422 /price type
            de    | price=0,75          | 200 0.75
            de    | price=1.234,5       | 200 1234.5
            de    | price=0.75          | 422 /price type
            de    | price=12.5          | 422 /price type
            en    | count=1,000.0       | 200 1000
            en    | count=1.5           | 422 /count type
            en-US | total=$1,234.50     | 200 1234.50
            en-US | total=$12,50        | 422 /total type
            en    | wide=12,3456        | 200 123456
            en    | wide=12,345         | 422 /wide type
            """)
    void aGroupingSeparatorMustStandWhereItBelongs(String language, String field, String expected) throws Exception {
        assertThat(mvc.ask("GET /prices?" + field, "Accept-Language", language)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ids[]=1&ids[]=2            | 200 [1, 2] null null false
            ids[]=1&ids[]=-2           | 422 /ids/1 positive
            ids=1&ids[]=2              | 200 [1, 2] null null false
            tags[]=a,b                 | 200 null [a,b] null false
            age=1&age=1                | 200 null null 1 false
            age=1&age=2                | 422 /age type
            age=&age=2                 | 422 /age type
            day=MONDAY&day=FRIDAY      | 422 /day in
            agreed=true&agreed=false   | 200 null null null true
            """)
    void aRepeatedFieldIsBoundWholeOrRefused(String fields, String expected) throws Exception {
        for (Running app : List.of(mvc, flux)) {
            assertThat(app.ask("FORM /choice " + fields)).isEqualTo(expected);
            assertThat(app.ask("GET /choice?" + fields.replace("[]", "%5B%5D"))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        files[]  | 2 | 200 2
        files[]  | 1 | 200 1
        files[0] | 1 | 200 1
        cover    | 2 | 422 /cover type
        """)
    void soAreFiles(String name, int count, String expected) throws Exception {
        String body = Client.parts(
                name + "'; filename='a", Collections.nCopies(count, "1").toArray(String[]::new));
        assertThat(mvc.ask("POST /album " + body, "Content-Type", "multipart/form-data; boundary=b"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from=2/28/31              | 200 [2031-02-28]
        from=2030-04-30           | 200 [2030-04-30]
        from=2/31/30              | 422 /from type
        from=4/31/30              | 422 /from type
        since=2030-01-02          | 200 []
        since=2030-01-1O          | 422 /since type
        since=02.01.2030          | 200 []
        since=02.01.2030x         | 422 /since type
        id=1-1-1-1-1              | 422 /id type
        id=123E4567-e89b-12d3-a456-426614174000 | 200 [123e4567-e89b-12d3-a456-426614174000]
        currency=                 | 200 []
        currency=x                | 422 /currency type
        tags=+a&tags=b+           | 200 [[a, b]]
        tags%5B0%5D=+a            | 200 [[a]]
        """)
    void otherTextIsReadAsItWasMeant(String fields, String expected) throws Exception {
        assertThat(mvc.ask("GET /search?" + fields, "Accept-Language", "en-US")).isEqualTo(expected);
    }

    @Test
    void aWrongElementIsNotCalledAWrongList() throws Exception {
        assertThat(mvc.send("GET /search?ids=1,x").each("message")).isEqualTo("must be a whole number");
    }

    @Test
    void lenientBindingAcceptsWhatSpringGuesses() throws Exception {
        assertThat(lenient.ask("GET /prices?price=0,75", "Accept-Language", "en"))
                .isEqualTo("200 75");
        assertThat(lenient.ask("GET /choice?age=1&age=2")).isEqualTo("200 null null 1 false");
    }
}
