package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives each example of compiler-errors.md to the javac of the JDK that runs the tests. */
class CompilerErrorsTest {
    private static final String PAGE = "compiler-errors.md";

    static List<Markdown> examples() throws IOException {
        return Markdown.read(PAGE).sections();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExampleFailsWithTheQuotedWords(Markdown example, @TempDir Path folder) throws IOException {
        Compilation result = compile(folder, example.blocks("java").get(0));

        assertThat(result.succeeded()).isFalse();
        assertThat(result.output())
                .contains(example.blocks("text").get(0).lines().toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theReplacementCompiles(Markdown example, @TempDir Path folder) throws IOException {
        MatchResult fix = example.find("Replace `(.*)` with `(.*)`").get(0);

        Compilation result = compile(folder, example.blocks("java").get(0).replace(fix.group(1), fix.group(2)));

        assertThat(result.succeeded()).as(result.output()).isTrue();
    }

    private static Compilation compile(Path folder, String code) throws IOException {
        String imports = Markdown.read(PAGE).blocks("java").get(0);
        return Compilation.of(folder, Map.of("Post.java", imports + code));
    }
}
