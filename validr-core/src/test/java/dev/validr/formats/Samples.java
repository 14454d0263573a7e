package dev.validr.formats;

import static dev.validr.formats.Policy.ALLOW;
import static dev.validr.formats.Policy.FORBID;
import static dev.validr.formats.Policy.REQUIRE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/** The formats under the names that cases.txt uses, and its rows. */
final class Samples {
    static final Map<String, Format<?>> FORMATS = formats();

    /** A row: the canonical form of valid text, or else the code that it gets after an exclamation mark. */
    record Row(String format, String text, String expected, String reason) {
        boolean isValid() {
            return !expected.startsWith("!");
        }
    }

    private Samples() {}

    private static Map<String, Format<?>> formats() {
        Map<String, Format<?>> all = new TreeMap<>();
        for (Method factory : Formats.class.getDeclaredMethods()) {
            try {
                all.put(factory.getName(), (Format<?>) factory.invoke(null));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(factory.getName(), e);
            }
        }
        all.put(
                "email lax",
                Formats.email().quoted(ALLOW).comments(ALLOW).ipHost(ALLOW).singleLabel(ALLOW));
        all.put(
                "email public ascii",
                Formats.email().ipHost(ALLOW).local(FORBID).nonAscii(FORBID));
        all.put("url public", Formats.url().local(FORBID).credentials(FORBID));
        all.put("url wss", Formats.url().schemes("WSS").credentials(REQUIRE));
        all.put("uri mailto", Formats.uri().schemes("mailto"));
        all.put(
                "domain lax",
                Formats.domain()
                        .singleLabel(ALLOW)
                        .port(ALLOW)
                        .trailingDot(ALLOW)
                        .ipv4(ALLOW));
        all.put("host public port", Formats.host().local(FORBID).port(REQUIRE).trailingDot(ALLOW));
        all.put("ip local port", Formats.ip().local(REQUIRE).port(ALLOW));
        all.put("phone TW US", Formats.phone().regions("TW", "US"));
        all.put("phone default DE", Formats.phone().defaultRegion("de"));
        all.put("phone default unknown", Formats.phone().defaultRegion("Germany"));
        all.put("phone default null", Formats.phone().defaultRegion(null));
        all.put("phone AT DE default DE", Formats.phone().defaultRegion("DE").regions("AT", "DE"));
        all.put("phone AQ US", Formats.phone().regions("AQ", "US"));
        all.put("uuid upper bare", Formats.uuid().uppercase(REQUIRE).separator(FORBID));
        all.put("macAddress lower any", Formats.macAddress().uppercase(FORBID).separator(ALLOW));
        all.put("base64 unpadded", Formats.base64().padding(FORBID));
        all.put("integer 1-10", Formats.integer().range(1, 10));
        all.put("number nan", Formats.number().nan(ALLOW));
        all.put("number nan 0-1", Formats.number().nan(ALLOW).range(0, 1));
        all.put("byteSize max 1000", Formats.byteSize().range(null, 1000));
        all.put("line bounded", Formats.line().length(1, 4).utf8Length(0, 6).trimmedMinLength(2));
        all.put("uuid 4 7", Formats.uuid().versions(4, 7));
        all.put("macAddress eui64 dots", Formats.macAddress().eui64(ALLOW).separatedBy('.', '-'));
        all.put("httpUrl hosts", Formats.httpUrl().hosts("example.com", "*.example.org", "fass.de", "::1"));
        all.put("country three kosovo", Formats.country().threeLetters(REQUIRE).withKosovo());
        all.put("country any kosovo", Formats.country().threeLetters(ALLOW).withKosovo());
        all.put("line graphemes 2", Formats.line().graphemeLength(2, 2));
        all.put("password bcrypt", Formats.password().length(8, 64).maxBytes(16).blockList(Set.of("password1")));
        all.put("integer outside 1-10", Formats.integer().range(-5, null).outside(1, 10));
        all.put("number outside to 0", Formats.number().outside(null, 0));
        all.put("byteSize by case", Formats.byteSize().caseSensitive(true));
        all.put("bitSize any case", Formats.bitSize().caseSensitive(false));
        return all;
    }

    static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        try (InputStream in = Samples.class.getResourceAsStream("cases.txt")) {
            String format = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    format = line.substring(1, line.length() - 1);
                } else if (line.startsWith("\"")) {
                    String[] cells = line.split(" \\| ", -1);
                    String text = JsonMapper.shared().readValue(cells[0], String.class);
                    rows.add(new Row(format, text, cells[1].equals("=") ? text : cells[1], cells[2]));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }
}
