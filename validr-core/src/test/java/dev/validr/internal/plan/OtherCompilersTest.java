package dev.validr.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.jacoco.core.runtime.SystemPropertiesRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples of {@link ProofTest} get the same verdicts in the class files that other tools write. */
class OtherCompilersTest {
    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();

    @Test
    void ecj() throws Exception {
        assertThat(BatchCompiler.compile(arguments("-17"), new PrintWriter(log), new PrintWriter(log), null))
                .as(log::toString)
                .isTrue();
        assertVerdicts();
    }

    @Test
    void javacForTheRunningJdk() throws Exception {
        javac();
        assertVerdicts();
    }

    @Test
    void jacoco() throws Exception {
        javac();
        IRuntime runtime = new SystemPropertiesRuntime();
        runtime.startup(new RuntimeData());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(file, new Instrumenter(runtime).instrument(Files.readAllBytes(file), file.toString()));
            }
            assertVerdicts();
        } finally {
            runtime.shutdown();
        }
    }

    @Test
    void aVersionThatIsNewerThanAsm() throws Exception {
        javac();
        try (URLClassLoader loader = new SamplesFirst(folder.toUri().toURL()) {
            @Override
            public InputStream getResourceAsStream(String name) {
                try (InputStream in = super.getResourceAsStream(name)) {
                    byte[] bytes = in.readAllBytes();
                    ByteBuffer.wrap(bytes).putShort(6, (short) 200);
                    return new ByteArrayInputStream(bytes);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }) {
            assertVerdicts(loader);
        }
    }

    private void javac() {
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(new PrintWriter(log), new PrintWriter(log), arguments("-g")))
                .as(log::toString)
                .isZero();
    }

    private String[] arguments(String option) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
        return new String[] {
            option,
            "-proc:none",
            "-nowarn",
            "-cp",
            classPath,
            "-d",
            folder.toString(),
            "src/test/java/dev/validr/internal/plan/ProofSamples.java"
        };
    }

    private void assertVerdicts() throws Exception {
        try (URLClassLoader loader = new SamplesFirst(folder.toUri().toURL())) {
            assertVerdicts(loader);
        }
    }

    private void assertVerdicts(ClassLoader loader) throws Exception {
        Class<?> samples = loader.loadClass(ProofSamples.class.getName());
        assertThat(samples.getClassLoader()).isSameAs(loader);
        List<String> lists = ProofTest.lists();
        assertThat(lists).isNotEmpty().allSatisfy(list -> {
            String doubt = Proof.of(samples, list).doubt();
            assertThat(doubt == null).as(doubt).isEqualTo(list.startsWith("constant"));
        });
    }

    private static class SamplesFirst extends URLClassLoader {
        SamplesFirst(URL folder) {
            super(new URL[] {folder}, ProofSamples.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return name.startsWith(ProofSamples.class.getName()) ? findClass(name) : super.loadClass(name, resolve);
        }

        @Override
        public URL getResource(String name) {
            URL own = findResource(name);
            return own != null ? own : super.getResource(name);
        }
    }
}
