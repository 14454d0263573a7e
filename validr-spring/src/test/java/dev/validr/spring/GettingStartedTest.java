package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeanUtils;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.json.JsonCompareMode;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.util.ClassUtils;

/** Compiles the files of getting-started.md exactly as they are shown, runs its test and sends its requests. */
class GettingStartedTest {
    private static Markdown page;
    private static URLClassLoader loader;
    private static Object test;
    private static TestContextManager spring;

    @BeforeAll
    static void buildTheProject(@TempDir Path folder) throws Exception {
        page = Markdown.read("getting-started.md");
        Map<String, String> files = page.find("(?s)`(src/\\S+)`\n\n```java\n(.*?)```").stream()
                .collect(Collectors.toMap(file -> file.group(1), file -> file.group(2)));
        assertThat(files).hasSameSizeAs(page.blocks("java"));
        // validr-test is built after this module, so its sources are compiled along with the page's.
        loader = Compilation.of(folder, files, "-sourcepath", "../validr-test/src/main/java")
                .load();

        ClassLoader before = ClassUtils.overrideThreadContextClassLoader(loader);
        try {
            test = BeanUtils.instantiateClass(loader.loadClass("com.example.demo.SignUpTest"));
            spring = new TestContextManager(test.getClass());
            spring.prepareTestInstance(test);
        } finally {
            ClassUtils.overrideThreadContextClassLoader(before);
        }
    }

    @AfterAll
    static void stop() throws IOException {
        if (spring != null) {
            spring.getTestContext().markApplicationContextDirty(null);
            loader.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> thePagesTestPasses() {
        List<Method> methods = Stream.of(test.getClass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .toList();
        assertThat(methods).isNotEmpty();
        return methods.stream()
                .map(method -> DynamicTest.dynamicTest(method.getName(), () -> {
                    method.setAccessible(true);
                    method.invoke(test);
                }));
    }

    @Test
    void theRequestsGetTheAnswersShown() throws Exception {
        MockMvc mvc = spring.getTestContext().getApplicationContext().getBean(MockMvc.class);
        List<MatchResult> exchanges = page.find("(?s)curl localhost:8080(\\S+) -H 'Content-Type: (\\S+)' -d '(.*?)'"
                + ".*?The status is (\\d+).*?```json\n(.*?)```");
        assertThat(exchanges).isNotEmpty().hasSameSizeAs(page.blocks("json"));

        for (MatchResult exchange : exchanges) {
            mvc.perform(post(exchange.group(1)).contentType(exchange.group(2)).content(exchange.group(3)))
                    .andExpect(status().is(Integer.parseInt(exchange.group(4))))
                    .andExpect(content().json(exchange.group(5), JsonCompareMode.STRICT));
        }
    }
}
