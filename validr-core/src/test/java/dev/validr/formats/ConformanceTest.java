package dev.validr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Scores the formats on public test data, in the folder that the system property validr.conformance names. */
class ConformanceTest {
    static List<Arguments> lists() {
        EmailFormat rfc5321 = Formats.email()
                .quoted(Policy.ALLOW)
                .ipHost(Policy.ALLOW)
                .singleLabel(Policy.ALLOW)
                .nonAscii(Policy.FORBID);
        return List.of(
                // Left failing: a last label of digits only, which RFC 1123, section 2.1, rules out.
                arguments("isemail.email", rfc5321, 2),
                arguments("jsonschema.email", rfc5321, 0),
                arguments("jsonschema.ipv4", Formats.ipv4(), 0),
                arguments("jsonschema.ipv6", Formats.ipv6(), 0),
                arguments("jsonschema.uri", Formats.uri(), 0),
                arguments("jsonschema.uuid", Formats.uuid(), 0),
                arguments("wpt.url-refused", Formats.url(), 0),
                // Left failing: a caret range whose upper bound overflows a JavaScript number, which is npm's own
                // limit.
                arguments("nodesemver.semver-range", Formats.semverRange(), 1),
                arguments("rfc4648.base32", Formats.base32(), 0),
                arguments("rfc4648.base64", Formats.base64(), 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lists")
    void agreesWithTheList(String list, Format<?> format, int knownMisses) throws IOException {
        String folder = System.getProperty("validr.conformance", "");
        Assumptions.assumeFalse(folder.isEmpty(), "Skipped: no folder of test data is named by -Dvalidr.conformance");
        List<JsonNode> rows = Files.readAllLines(Path.of(folder, list + ".jsonl")).stream()
                .map(JsonMapper.shared()::readTree)
                .toList();
        List<JsonNode> misses = rows.stream()
                .filter(row -> format.parse(row.get("value").asString()).isPresent()
                        != row.get("valid").asBoolean())
                .toList();
        System.out.printf("%s: %d of %d%n", list, rows.size() - misses.size(), rows.size());
        assertThat(rows).isNotEmpty();
        assertThat(misses).hasSize(knownMisses);
    }
}
