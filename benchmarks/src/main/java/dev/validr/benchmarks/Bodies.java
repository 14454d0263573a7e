package dev.validr.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** The JSON from which every library gets its payloads. */
final class Bodies {
    static final String VALID = """
            {"name":"Ada","email":"ada.lovelace@example.com","username":"countess","city":"London","age":36,\
            "password":"correct horse battery","passwordConfirm":"correct horse battery","terms":true}""";
    static final String TO_CLEAN = VALID.replace("\"Ada", "\" ada ").replace("ada.lovelace", " Ada.Lovelace");
    static final String THREE_ERRORS =
            VALID.replace("Ada", "A").replace("@", " at ").replace("36", "17");

    /** Some peers skip their costly pattern for an email with no at sign, so both kinds of mistake are measured. */
    static final String THREE_ERRORS_WITH_AT = THREE_ERRORS.replace(" at example", "@example.");

    static final String ACCOUNT = """
        {"name":"Ada","payment":{"@type":"Invoice","days":30},"addresses":{"home":{"street":"12 High Street","zip":"10115"},\
        "work":{"street":"1 Mill Lane","zip":"20095"},"post":{"street":"Box 7","zip":"80331"}}}""";

    static final String ARTICLE = """
        {"title":"Notes on the engine","tags":["history","computing","maths","letters","london"]}""";

    /** A valid and an invalid body for each of six classes, by the name of the class. */
    static final Map<String, List<String>> ALL = new TreeMap<>(Map.of(
            "SignUp", List.of(VALID, THREE_ERRORS),
            "Order", List.of(order(3), order(3).replace(":2,", ":0,")),
            "Login", json("{'user':'a@example.com','password':'p'}", "{'user':'a'}"),
            "Comment", json("{'text':'Good  tea','stars':5}", "{'stars':6}"),
            "Booking", json("{'day':'2999-01-01'}", "{'day':'2000-01-01','seats':0}"),
            "Coupon", json("{'code':'TEA','amount':1.5}", "{'code':'1','amount':-1}")));

    private Bodies() {}

    private static List<String> json(String... singleQuoted) {
        return Arrays.stream(singleQuoted).map(text -> text.replace('\'', '"')).toList();
    }

    static String order(int lines) {
        return IntStream.range(0, lines)
                .mapToObj(i ->
                        "{\"sku\":\"SKU-" + (1_000_000 + i) + "\",\"quantity\":" + (1 + i % 99) + ",\"price\":12.50}")
                .collect(Collectors.joining(",", "{\"reference\":\"R-1\",\"lines\":[", "]}"));
    }

    static String team(int members) {
        return IntStream.range(0, members)
                .mapToObj(i -> "{\"name\":\"Member " + i + "\",\"home\":{\"street\":\"" + (1 + i)
                        + " High Street\",\"zip\":\"" + (10_000 + i) + "\"}}")
                .collect(Collectors.joining(",", "{\"name\":\"Analysts\",\"members\":[", "]}"));
    }

    /** A team or an article with two values that are too short. */
    static String withTwoErrors(String json) {
        return json.replace("Member 1\"", "M\"")
                .replace("10002", "1")
                .replace("history", "h")
                .replace("maths", "m");
    }

    static Object read(String json, Class<?> family, String name) {
        return JsonMapper.shared()
                .readValue(
                        json,
                        Arrays.stream(family.getClasses())
                                .filter(type -> type.getSimpleName().equals(name))
                                .findFirst()
                                .orElseThrow());
    }
}
