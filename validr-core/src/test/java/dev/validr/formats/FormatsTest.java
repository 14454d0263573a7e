package dev.validr.formats;

import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    static List<Samples.Row> rows() {
        return Samples.rows();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void textIsJudgedAndRewrittenAsTheTableSays(Samples.Row row) {
        Format<?> format = Samples.FORMATS.get(row.format());
        ValidationResult<String> result = format.validate(row.text());
        assertThat(result.isValid() ? format.canonical().apply(row.text()) : "!" + codes(result))
                .as(row.toString())
                .isEqualTo(row.expected());
        assertThat(messages(result)).isNotEqualTo("is not valid");
    }

    @Test
    void everyFormatHasAValidAndAnInvalidRow() {
        assertThat(rows().stream().filter(Samples.Row::isValid).map(Samples.Row::format))
                .containsAll(Samples.FORMATS.keySet());
        assertThat(rows().stream().filter(row -> !row.isValid()).map(Samples.Row::format))
                .containsAll(Samples.FORMATS.keySet());
    }

    record Caller(String phone, String region) implements Validation<Caller> {
        @Override
        public List<Rule<Caller>> rules() {
            return List.of(Rules.field(Caller::phone, Formats.phone().defaultRegion(region)));
        }
    }

    record Briton(String phone) implements Validation<Briton> {
        @Override
        public List<Rule<Briton>> rules() {
            return List.of(Rules.field(Briton::phone, Formats.phone().defaultRegion("UK")));
        }
    }

    @Test
    void anUnknownRegionIsReportedOnlyIfItIsWrittenInTheRules() {
        Validr engine = Validr.builder().build();
        engine.verify(Caller.class);

        assertThatThrownBy(() -> engine.verify(Briton.class))
                .hasMessageContainingAll("Briton.phone", "defaultRegion", "GB");
    }

    @Test
    void emailLengthsAreThoseOfRfc5321() {
        String domain = "@" + ("b".repeat(63) + ".").repeat(2);
        assertThat(Formats.email().test("a".repeat(64) + domain + "c".repeat(61)))
                .isTrue();
        assertThat(List.of(
                        "a".repeat(64) + domain + "c".repeat(62),
                        "a".repeat(65) + "@example.com",
                        "é".repeat(33) + "@example.com",
                        "a@" + "b".repeat(64) + ".com",
                        "a.".repeat(5_000) + "a@example.com"))
                .noneMatch(Formats.email());
    }

    @Test
    void formatsParseToTheirTypes() {
        assertThat(Formats.email()
                        .parse("Ann@Example.com")
                        .map(email -> email.localPart() + " " + email.host().name()))
                .hasValue("Ann example.com");
        assertThat(Formats.url().parse("https://中文.com/ü").map(url -> url.getHost() + url.getPath()))
                .hasValue("xn--fiq228c.com/ü");
        assertThat(Formats.uri().parse("example:").map(URI::getScheme)).hasValue("example");
        Host host = Formats.ip().port(Policy.ALLOW).parse("[::1]:80").orElseThrow();
        assertThat(host.port()).hasValue(80);
        assertThat(host.address().map(InetAddress::isLoopbackAddress)).hasValue(true);
        assertThat(Formats.phone().parse("+1 415 555 2671")).hasValue(new Phone("+14155552671", 1, "US"));
        assertThat(Formats.uuid().parse("00000000-0000-0001-0000-00000000000A")).hasValue(new UUID(1, 10));
        assertThat(Formats.macAddress().parse("00-01-02-03-04-ff").orElseThrow())
                .containsExactly(0, 1, 2, 3, 4, -1);
        assertThat(Formats.base32().parse("NBUQ====").orElseThrow())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("hi");
        assertThat(Formats.bool().parse("Off")).hasValue(false);
        assertThat(Formats.byteSize().parse("1 KiB")).hasValue(1024L);
        assertThat(Formats.currencyCode().parse("EUR")).hasValue(Currency.getInstance("EUR"));
        assertThat(Formats.timeZone().parse(null)).isEmpty();
    }

    @Test
    void versionsOrderByPrecedence() {
        List<Version> versions = Stream.of(
                        "0.9.0",
                        "0.10.0-2",
                        "0.10.0-11",
                        "0.10.0-a",
                        "0.10.0-a.1",
                        "0.10.0-a.b",
                        "0.10.0-b",
                        "0.10.0",
                        "99999999999999999999.0.0")
                .map(text -> Formats.semver().parse(text).orElseThrow())
                .toList();
        List<Version> shuffled = new ArrayList<>(versions);
        Collections.shuffle(shuffled, new Random(5));
        Collections.sort(shuffled);
        assertThat(shuffled).isEqualTo(versions);
    }

    @Test
    void aVersionAndAPhoneHaveTheirParts() {
        Version version = Formats.semver().parse("1.2.3-rc.4+b.5").orElseThrow();
        assertThat(List.of(version.major(), version.minor(), version.patch(), version.preRelease(), version.build()))
                .hasToString("[1, 2, 3, [rc, 4], [b, 5]]");
        assertThat(Formats.phone().parse("+44 20 7946 0958")).contains(new Phone("+442079460958", 44, "GB"));
    }

    @Test
    void anAddressHasItsCommentsAndAHostKnowsIfItIsLocal() {
        EmailAddress address = Formats.email()
                .comments(Policy.ALLOW)
                .parse("(a)ann(b (c))@db.internal(d)")
                .orElseThrow();

        assertThat(address.comments()).containsExactly("a", "b (c)", "d");
        assertThat(address).isEqualTo(Formats.email().parse("ann@db.internal").orElseThrow());
        assertThat(address.host().isLocal()).isTrue();
    }

    @Test
    void withIcuANameStaysTheDomainThatABrowserOpens() {
        assertThat(Formats.url().parse("https://faß.de/").map(URI::getHost)).hasValue("xn--fa-hia.de");
        assertThat(Formats.domain().canonical().apply("βόλος.com")).isEqualTo("xn--nxasmm1c.com");
    }

    @Test
    void aBadOptionThrows() {
        assertThatThrownBy(() -> Formats.url().hosts("https://example.com")).hasMessageContaining("not a valid host");
        assertThatThrownBy(() -> Formats.uuid().versions(9)).hasMessageContaining("1 to 8");
        assertThatThrownBy(() -> Formats.uuid().eui64(Policy.ALLOW)).hasMessageContaining("macAddress()");
        assertThatThrownBy(() -> Formats.phone().regions("usa")).hasMessageContaining("\"US\"");
        assertThatThrownBy(() -> Formats.url().schemes("https://")).hasMessageContaining("not a valid URI scheme");
        assertThatThrownBy(() -> Formats.text().utf8Length(2, 1)).hasMessageContaining("min <= max");
    }
}
