package dev.validr.internal.engine.compile;

import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class ReloadTest {
    public record Application(String name, List<Object> more) implements Validation<Application>, Supplier<String> {
        public Application() {
            this(" a ", new ArrayList<>(List.of("text", 1)));
        }

        @Override
        public List<Modifier<Application>> modifiers() {
            return List.of(modify(Application::name, trim()));
        }

        @Override
        public List<Rule<Application>> rules() {
            return List.of(field(Application::name, required()), field(Application::more, required()));
        }

        @Override
        public String get() {
            return new Engine(Limits.DEFAULT, false, 0, null, List.of(), null)
                    .validate(this, Scope.WHOLE)
                    .orThrow()
                    .name();
        }
    }

    /** As Spring's DevTools reload the application alone, and a servlet container its libraries too. */
    @ParameterizedTest
    @ValueSource(strings = {"dev.validr.internal.engine.compile.ReloadTest", "dev.validr."})
    void nothingKeepsALoaderAlive(String reloaded) throws Exception {
        WeakReference<ClassLoader> loader = runOnce(reloaded);

        // The JIT holds on to the classes in a method's profile for as long as it compiles that method.
        for (int i = 0; i < 200 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(50);
        }

        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> runOnce(String reloaded) throws Exception {
        URL[] urls = Stream.of(ReloadTest.class, Validation.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(urls, ReloadTest.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                Class<?> known = findLoadedClass(name);
                return known != null
                        ? known
                        : name.startsWith(reloaded) ? findClass(name) : super.loadClass(name, resolve);
            }
        }) {
            Object application = loader.loadClass(Application.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(((Supplier<?>) application).get()).isEqualTo("a");
            return new WeakReference<>(loader);
        }
    }
}
