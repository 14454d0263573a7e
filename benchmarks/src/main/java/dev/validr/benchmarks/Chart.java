package dev.validr.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Draws the results of {@link RatioBenchmark}, from JMH's CSV, as bars: each peer's time as a multiple of validr's. */
public final class Chart {
    private static final Map<String, String> BODIES = new LinkedHashMap<>();
    private static final List<String> PEERS = List.of("yavi", "avaje", "hibernate");
    private static final List<String> NAMES = List.of("YAVI", "avaje", "Hibernate");
    private static final List<String> COLOURS = List.of("#0072b2", "#e69f00", "#009e73");
    private static final int LEFT = 270;
    private static final int WIDTH = 400;

    static {
        BODIES.put("valid", "sign-up, valid");
        BODIES.put("toClean", "sign-up, cleaned and copied");
        BODIES.put("threeErrorsWithAt", "three errors, with an @");
        BODIES.put("threeErrors", "three errors, no @");
        BODIES.put("order", "order of 100 lines");
        BODIES.put("account", "beans, a map, a subtype");
        BODIES.put("team", "100 records that each hold one");
        BODIES.put("article", "forAll on five texts");
    }

    private Chart() {}

    /** Takes the CSV file and the SVG file. A run that lacks a payload leaves the picture as it is. */
    public static void main(String[] args) throws IOException {
        Map<String, Double> scores = new HashMap<>();
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        int body = List.of(lines.get(0).split(",", -1)).indexOf("\"Param: body\"");
        for (String line : lines) {
            String[] cells = line.replace("\"", "").split(",", -1);
            if (cells[0].contains("RatioBenchmark.payload:")) {
                scores.put(cells[body] + cells[0].substring(cells[0].indexOf(':')), Double.valueOf(cells[4]));
            }
        }
        if (BODIES.keySet().stream().allMatch(name -> scores.containsKey(name + ":validr"))) {
            Files.writeString(Path.of(args[1]), draw(scores));
        }
    }

    private static double ratio(Map<String, Double> scores, String body, String peer) {
        return Objects.requireNonNull(scores.get(body + ":" + peer))
                / Objects.requireNonNull(scores.get(body + ":validr"));
    }

    private static String draw(Map<String, Double> scores) {
        double most = BODIES.keySet().stream()
                .flatMap(body -> PEERS.stream().map(peer -> ratio(scores, body, peer)))
                .reduce(1.0, Math::max);
        StringBuilder bars = new StringBuilder();
        int y = 40;
        for (Map.Entry<String, String> body : BODIES.entrySet()) {
            bars.append(text(10, y + 28, body.getValue()));
            for (int i = 0; i < PEERS.size(); i++, y += 16) {
                double ratio = ratio(scores, body.getKey(), PEERS.get(i));
                int width = (int) Math.round(ratio / most * WIDTH);
                bars.append(text(LEFT - 70, y + 12, NAMES.get(i)))
                        .append(String.format(
                                Locale.ROOT,
                                "<rect x='%d' y='%d' width='%d' height='14' fill='%s'/>%n",
                                LEFT,
                                y,
                                width,
                                COLOURS.get(i)))
                        .append(text(LEFT + width + 5, y + 12, String.format(Locale.ROOT, "%.1f", ratio)));
            }
            y += 12;
        }
        return String.format(
                Locale.ROOT,
                """
                <svg xmlns='http://www.w3.org/2000/svg' width='720' height='%d' font-family='sans-serif' font-size='13'>
                <rect width='100%%' height='100%%' fill='white'/>
                %s%s<path d='M%d 34V%d' stroke='black' stroke-dasharray='3'/>
                </svg>
                """,
                y,
                text(10, 22, "Time as a multiple of validr's, which is the dashed line"),
                bars,
                LEFT + Math.round(WIDTH / most),
                y - 8);
    }

    private static String text(int x, int y, String text) {
        return "<text x='" + x + "' y='" + y + "'>" + text + "</text>\n";
    }
}
