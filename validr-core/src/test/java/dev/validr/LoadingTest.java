package dev.validr;

import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.formats.Formats;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** A large library costs start-up time, so none is loaded before a check needs it. */
class LoadingTest {
    /** Only compiling needs ASM. The jar has its own copy, under {@code dev.validr}. */
    private static final boolean COMPILES_AT_ONCE = "0".equals(System.getProperty("dev.validr.compileAfter"));

    /** Loads the whole class path afresh, and notes each class that it is asked for. */
    private static final class Watcher extends URLClassLoader {
        final Set<String> loaded = ConcurrentHashMap.newKeySet();

        Watcher() throws IOException {
            super(new URL[0], getPlatformClassLoader());
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                addURL(Path.of(entry).toUri().toURL());
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
        }

        Object run(Class<? extends Callable<?>> task) throws Exception {
            return ((Callable<?>) loadClass(task.getName()).getConstructor().newInstance()).call();
        }
    }

    public record Contact(String email, String website) implements Validation<Contact>, Callable<String> {
        public Contact() {
            this(" nope ", "https://example.com");
        }

        @Override
        public List<Modifier<Contact>> modifiers() {
            return List.of(Modifiers.modify(Contact::email, Modifiers.trim()));
        }

        @Override
        public List<Rule<Contact>> rules() {
            return List.of(field(Contact::email, Formats.email()), field(Contact::website, Formats.url()));
        }

        @Override
        public String call() {
            return validate().errors().toString();
        }
    }

    public record Phone() implements Callable<Boolean> {
        @Override
        public Boolean call() {
            return Formats.phone().test("+14155552671");
        }
    }

    @Test
    void otherLibrariesLoadOnlyWhenTheyAreUsed() throws Exception {
        try (Watcher watcher = new Watcher()) {
            assertThat(watcher.run(Contact.class)).isEqualTo("[email: must be an email address (email)]");
            assertThat(watcher.loaded)
                    .allMatch(name -> name.startsWith("dev.validr.")
                            || (COMPILES_AT_ONCE && name.startsWith("org.objectweb.asm.")));

            assertThat(watcher.run(Phone.class)).isEqualTo(true);
            assertThat(watcher.loaded).anyMatch(name -> name.startsWith("com.google.i18n.phonenumbers."));
        }
    }
}
