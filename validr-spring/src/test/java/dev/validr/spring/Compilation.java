package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What javac made of some examples, with the tests' class path. */
record Compilation(Path folder, boolean succeeded, String output) {
    /** Writes the sources, given by their file names, into the folder, and compiles them there. */
    static Compilation of(Path folder, Map<String, String> sources, String... moreOptions) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            files.add(Files.writeString(file, source.getValue()));
        }
        List<String> options = new ArrayList<>(List.of(
                "-proc:none", "-parameters", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        options.addAll(List.of(moreOptions));
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter output = new StringWriter();
        try (StandardJavaFileManager manager =
                javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task =
                    javac.getTask(output, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
            task.setLocale(Locale.ROOT);
            boolean succeeded = task.call();
            return new Compilation(folder, succeeded, output.toString());
        }
    }

    /** A loader for the classes. Fails the test with javac's output if they did not compile. */
    URLClassLoader load() throws IOException {
        assertThat(succeeded).as(output).isTrue();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Compilation.class.getClassLoader());
    }
}
