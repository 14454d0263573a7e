package dev.validr.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.RandomText;
import java.net.IDN;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FormatPropertiesTest {
    /** What holds for any text at all; the fuzzer asks the same. */
    static void assertConsistent(String name, Format<?> format, String text) {
        boolean valid = format.test(text);
        String canonical = format.canonical().apply(text);
        if (format.parse(text).isPresent() != valid
                || format.validate(text).isValid() != valid
                || (valid ? !format.test(canonical) : !canonical.equals(text))
                || !format.canonical().apply(canonical).equals(canonical)) {
            throw new AssertionError(name + " is not consistent on " + text);
        }
    }

    @Test
    void testParseAndCanonicalAgreeAndNothingThrows() {
        Random random = new Random(6);
        for (Samples.Row row : Samples.rows()) {
            for (int i = 0; i < 150; i++) {
                String text = i < 10 ? RandomText.of(random) : RandomText.near(row.text(), random);
                assertConsistent(
                        row.format(),
                        Samples.FORMATS.get(row.format()),
                        i % 3 == 0 ? RandomText.near(text, random) : text);
            }
        }
    }

    @Test
    void veryLongTextIsAnsweredWithoutOverflow() {
        for (String unit : List.of("a", "1", "(", "[", "é.", "a.")) {
            String text = unit.repeat(200_000);
            Samples.FORMATS.forEach((name, format) -> assertConsistent(name, format, text));
        }
    }

    @Test
    void generatedValuesParseBack() throws UnknownHostException {
        Random random = new Random(7);
        for (int i = 0; i < 2_000; i++) {
            byte[] bytes = new byte[random.nextBoolean() ? 4 : 16];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = (byte) (random.nextInt(3) == 0 ? random.nextInt() : 0);
            }
            InetAddress address = InetAddress.getByAddress(bytes);
            String shortForm = Formats.ip().canonical().apply(address.getHostAddress());
            assertThat(Formats.ip().parse(shortForm).flatMap(Host::address)).hasValue(address);

            byte[] some = Arrays.copyOf(bytes, random.nextInt(17));
            assertThat(Formats.base64()
                            .parse(Base64.getEncoder().encodeToString(some))
                            .orElseThrow())
                    .isEqualTo(some);
            assertThat(Formats.base64Url()
                            .parse(Base64.getUrlEncoder().withoutPadding().encodeToString(some))
                            .orElseThrow())
                    .isEqualTo(some);
            assertThat(Formats.hex().parse(HexFormat.of().formatHex(some)).orElseThrow())
                    .isEqualTo(some);

            UUID id = new UUID(random.nextLong(), random.nextLong());
            assertThat(Formats.uuid().parse(id.toString())).hasValue(id);

            String label = random.ints(1 + random.nextInt(8), 0, 26)
                    .mapToObj(n -> Character.toString((n % 3 == 0 ? 0x4E00 : n % 3 == 1 ? 0x430 : 'a') + n))
                    .collect(Collectors.joining());
            assertThat(Formats.domain().parse(IDN.toASCII(label) + ".org"))
                    .isPresent()
                    .isEqualTo(Formats.domain().parse(label + ".org"));
            assertThat(Formats.email().test(label + "+1@" + label + ".org")
                            && Formats.url().test("https://" + label + ".org/" + label))
                    .isTrue();
        }
    }
}
