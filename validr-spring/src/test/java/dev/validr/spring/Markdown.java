package dev.validr.spring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, or one section of it. */
record Markdown(String text) {
    static Markdown read(String page) throws IOException {
        return new Markdown(Files.readString(Path.of("../docs", page)));
    }

    /** The contents of the code blocks in this language. */
    List<String> blocks(String language) {
        return find("(?s)```" + language + "\n(.*?)```").stream()
                .map(block -> block.group(1))
                .toList();
    }

    List<MatchResult> find(String regex) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    /** The parts that start with a second-level heading. */
    List<Markdown> sections() {
        return Stream.of(text.split("(?m)^(?=## )")).skip(1).map(Markdown::new).toList();
    }

    Markdown withoutBlocks() {
        return new Markdown(text.replaceAll("(?s)```.*?```", ""));
    }

    /** The anchors that GitHub gives to the headings. It numbers those that repeat. */
    List<String> anchors() {
        Map<String, Integer> seen = new HashMap<>();
        return withoutBlocks().find("(?m)^#+ (.*)$").stream()
                .map(heading -> heading.group(1)
                        .replaceAll("]\\([^)]*\\)", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .map(anchor -> {
                    int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
                    return earlier == 0 ? anchor : anchor + "-" + earlier;
                })
                .toList();
    }

    /** The heading, which names a test. */
    @Override
    public String toString() {
        return text.lines().findFirst().orElse("");
    }
}
