package dev.validr;

import static dev.validr.Checks.oneOf;
import static dev.validr.Outcomes.codes;
import static dev.validr.collections.Quantifiers.allEqual;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Times with an offset are equal when they mean the same moment, as {@code ordered} has always compared them. */
class MomentEqualityTest {
    record Pair(Object first, Object second) {}

    static Stream<Pair> sameMoments() {
        return Stream.of(
                new Pair(OffsetDateTime.parse("2027-01-01T12:00Z"), OffsetDateTime.parse("2027-01-01T14:00+02:00")),
                new Pair(
                        ZonedDateTime.parse("2027-01-01T12:00Z"),
                        ZonedDateTime.parse("2027-01-01T13:00+01:00[Europe/Paris]")),
                new Pair(OffsetTime.parse("12:00Z"), OffsetTime.parse("14:00+02:00")));
    }

    @ParameterizedTest
    @MethodSource("sameMoments")
    void everyComparisonAgrees(Pair pair) {
        Validator<Pair> both = Validator.of(Pair.class)
                .rules(Rules.equalTo(Pair::first, Pair::second), Rules.notEqualTo(Pair::second, Pair::first));
        List<Object> list = List.of(pair.first(), pair.second());

        assertThat(codes(both.validate(pair))).isEqualTo("/second not_equal_to");
        assertThat(codes(both.validate(new Pair(pair.first(), OffsetTime.MIN)))).isEqualTo("/first equal_to");
        assertThat(codes(unique().validate(list))).isEqualTo("/1 unique");
        assertThat(allEqual().test(list) && oneOf(pair.first()).test(pair.second()))
                .isTrue();
    }
}
