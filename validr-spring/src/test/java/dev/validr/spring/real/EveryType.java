package dev.validr.spring.real;

import static dev.validr.Checks.matches;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.notNull;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.collections.NonEmptyList;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Payloads with each type that validr ships or that is read from text, in a body and in a query. */
@RestController
class EveryType {
    record Sku(@JsonValue String value) {
        Sku {
            matches("[A-Z]{3}").require(value);
        }
    }

    /** It is read from a number, but has no {@code @JsonValue} from which Swagger could learn that. */
    record Percent(int value) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Percent {
            range(0, 100).require(value);
        }
    }

    /** Jackson reads text through a constructor that takes just a string. */
    static final class Code {
        private final String text;

        public Code(String text) {
            this.text = maxLength(3).require(text);
        }

        public String getText() {
            return text;
        }
    }

    record Line(Integer unitCount) implements Validation<Line> {
        @Override
        public List<Rule<Line>> rules() {
            return List.of(field(Line::unitCount, required(), max(5)));
        }
    }

    /** It has no rules, but is part of a payload. */
    record Money(BigDecimal netAmount, Currency currency) {
        public boolean isFreeOfCharge() {
            return false;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Arrays are among the types.
    record Typed(
            Currency currency,
            Locale locale,
            ZoneId zone,
            ZoneOffset offset,
            TimeZone timeZone,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            DayOfWeek day,
            Period period,
            Duration duration,
            LocalDate date,
            LocalTime time,
            OffsetTime offsetTime,
            LocalDateTime local,
            OffsetDateTime moment,
            ZonedDateTime zoned,
            Instant instant,
            UUID id,
            URI uri,
            Charset charset,
            Pattern regex,
            Character letter,
            Byte tiny,
            byte[] bytes,
            BigInteger big,
            OptionalInt count,
            Optional<Currency> maybe,
            List<YearMonth> months,
            Currency[] currencies,
            Map<String, Currency> byCountry,
            @Schema(description = "kept") Currency described,
            Sku sku,
            Percent percent,
            Code code,
            Money money,
            NonEmptyList<Line> lines,
            NonEmptyList<Currency> accepted,
            List<ValidationResult<Line>> rows)
            implements Validation<Typed> {
        @Override
        public List<Rule<Typed>> rules() {
            return List.of(field(Typed::currency, notNull()), field(Typed::lines, maxSize(2)));
        }

        public int getLineCount() {
            return lines == null ? 0 : lines.size();
        }
    }

    record Range(@BindParam("at_most") Integer atMost, Integer step) implements Validation<Range> {
        @Override
        public List<Rule<Range>> rules() {
            return List.of(field(Range::atMost, max(9)), field(Range::step, required(), max(3)));
        }
    }

    record Search(
            @BindParam("page_size") @Parameter(name = "page_size")
            Integer pageSize,

            @BindParam("sort_by") String sortBy,
            Range price,
            Currency currency,
            YearMonth month,
            LocalTime time,
            Sku sku,
            Percent percent,
            List<Sku> skus)
            implements Validation<Search> {
        @Override
        public List<Rule<Search>> rules() {
            return List.of(field(Search::pageSize, range(1, 50)));
        }
    }

    /** No rule applies to it, so its schema is Swagger's. */
    record Untouched(Currency currency) {}

    @PostMapping("/Typed")
    Typed typed(@RequestBody Typed body) {
        return body;
    }

    @PostMapping("/lines")
    void lines(@RequestBody NonEmptyList<Line> body) {}

    @PostMapping("/Untouched")
    void untouched(@RequestBody Untouched body) {}

    @GetMapping("/search")
    void search(@ParameterObject Search query) {}

    @GetMapping("/whole")
    void whole(Search query) {}
}
