package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java blocks of each page as one class, and runs those that are statements. A line that ends in
 * {@code // → text} must give that text.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern DECLARATION = Pattern.compile("@|(public|static|record|class|interface) ");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;\n+");
    private static final Pattern RESULT = Pattern.compile("(?m)^(\\S.*);\\s+// → (.*)$");
    private static final String IMPORTS = Stream.of(
                    "static dev.validr.Checks.*",
                    "static dev.validr.Modifiers.*",
                    "static dev.validr.Rules.*",
                    "static dev.validr.collections.Quantifiers.*",
                    "static org.assertj.core.api.Assertions.assertThat",
                    "com.fasterxml.jackson.annotation.*",
                    "dev.validr.*",
                    "dev.validr.collections.*",
                    "dev.validr.formats.*",
                    "dev.validr.jackson.*",
                    "dev.validr.schema.*",
                    "dev.validr.spring.*",
                    "jakarta.validation.Valid",
                    "jakarta.validation.constraints.*",
                    "java.math.*",
                    "java.time.*",
                    "java.util.*",
                    "java.util.concurrent.*",
                    "org.springframework.context.annotation.*",
                    "org.springframework.http.*",
                    "org.springframework.web.bind.annotation.*",
                    "org.springframework.web.multipart.*",
                    "org.springframework.web.servlet.function.*",
                    "org.springframework.validation.annotation.Validated",
                    "tools.jackson.databind.*",
                    "tools.jackson.databind.json.*")
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining());

    /** These show all their imports, and are run by {@link GettingStartedTest} and the like. */
    private static final Set<String> WITH_OWN_TEST = Set.of("getting-started.md", "recipes.md", "compiler-errors.md");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")));
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages;
    }

    static Stream<Path> pagesWithFragments() throws IOException {
        return pages().stream()
                .filter(page -> !WITH_OWN_TEST.contains(page.getFileName().toString()));
    }

    @ParameterizedTest
    @MethodSource("pagesWithFragments")
    void theExamplesCompileAndGiveWhatTheySay(Path page, @TempDir Path folder) throws Exception {
        try (URLClassLoader loader = Compilation.of(folder, Map.of("Page.java", source(Files.readString(page))))
                .load()) {
            ((Runnable) loader.loadClass("Page").getConstructor().newInstance()).run();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (MatchResult link :
                new Markdown(Files.readString(page)).withoutBlocks().find("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)")) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            String anchor = link.group(2);
            if (!Files.exists(target)
                    || (anchor != null
                            && !new Markdown(Files.readString(target)).anchors().contains(anchor))) {
                broken.add(link.group().substring(1));
            }
        }
        assertThat(broken).as("broken links in %s", page).isEmpty();
    }

    private static String source(String page) {
        StringBuilder members = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        StringBuilder imports = new StringBuilder(IMPORTS);
        BLOCK.matcher(page).results().map(block -> block.group(1)).forEach(block -> {
            IMPORT.matcher(block).results().forEach(line -> imports.append(line.group()));
            String code = IMPORT.matcher(block).replaceAll("");
            if (DECLARATION.matcher(code).lookingAt()) {
                members.append(code);
            } else {
                statements.append(RESULT.matcher(code)
                        .replaceAll(line -> Matcher.quoteReplacement("assertThat(\"\" + %s).isEqualTo(\"%s\");"
                                .formatted(line.group(1), line.group(2).replace("\"", "\\\"")))));
            }
        });
        return imports + "public class Page implements Runnable {\n" + members + "public void run() {\n" + statements
                + "}}";
    }
}
