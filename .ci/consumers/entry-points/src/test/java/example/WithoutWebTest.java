package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Import;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.handler.annotation.support.DefaultMessageHandlerMethodFactory;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.util.ClassUtils;

/** An application that has neither spring-web nor Jackson nor Reactor. */
class WithoutWebTest {
    private static final String KEPT =
            "(spring-(boot|boot-autoconfigure|core|beans|context|aop|expression|messaging)|commons-logging|micrometer-(commons|observation)|asm.*|validr.*)-\\d.*";

    @EnableAutoConfiguration
    @Import({Note.Archive.class, Listener.class})
    public static class Worker implements Callable<String> {
        @Override
        public String call() throws Exception {
            try (var context = new SpringApplicationBuilder(Worker.class).run()) {
                DefaultMessageHandlerMethodFactory methods = new DefaultMessageHandlerMethodFactory();
                methods.afterPropertiesSet();
                return (String) methods.createInvocableHandlerMethod(
                                context.getBean(Listener.class), Listener.class.getMethod("listen", Note.class))
                        .invoke(new GenericMessage<>(new Note(" ab ")));
            }
        }
    }

    static class Listener {
        @MessageMapping
        public String listen(Note note) {
            return note.text();
        }
    }

    @Test
    void aPayloadIsCleaned() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            File file = new File(entry);
            if (file.isDirectory() || file.getName().matches(KEPT)) {
                urls.add(file.toURI().toURL());
            }
        }
        ClassLoader outer = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(ClassUtils.isPresent("org.springframework.http.HttpEntity", loader))
                    .isFalse();
            Callable<?> worker = (Callable<?>)
                    loader.loadClass(Worker.class.getName()).getConstructor().newInstance();
            assertThat(worker.call()).isEqualTo("ab!");
        } finally {
            Thread.currentThread().setContextClassLoader(outer);
        }
    }
}
