package dev.validr.spring.real;

import dev.validr.spring.app.Client;
import io.netty.channel.FixedRecvByteBufAllocator;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import reactor.netty.http.server.HttpServer;

/** An application of a few classes on a loopback port. These tests too run on both Spring Boots. */
public record Running(ConfigurableApplicationContext context) implements AutoCloseable {
    @EnableAutoConfiguration
    static class Boot {}

    public static Running start(List<Class<?>> classes, String... settings) {
        List<String> arguments = new ArrayList<>(List.of("--server.port=0", "--server.address=127.0.0.1"));
        Arrays.stream(settings).forEach(setting -> arguments.add("--" + setting));
        return new Running(new SpringApplicationBuilder(classes.toArray(Class<?>[]::new))
                .sources(Boot.class)
                .logStartupInfo(false)
                .run(arguments.toArray(String[]::new)));
    }

    /** The same on WebFlux and Netty, although Tomcat is on the class path. */
    public static Running startReactive(List<Class<?>> classes, String... settings) {
        String boot4 = "org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory";
        String netty = ClassUtils.isPresent(boot4, null)
                ? boot4
                : "org.springframework.boot.web.embedded.netty.NettyReactiveWebServerFactory";
        List<Class<?>> all = new ArrayList<>(classes);
        all.add(ClassUtils.resolveClassName(netty, null));
        all.add(LargeReads.class);
        return start(all, StringUtils.concatenateStringArrays(settings, new String[] {
            "spring.main.web-application-type=reactive"
        }));
    }

    /**
     * Spring 7.1's multipart parser fails if a read begins with the last byte of a boundary. Netty chooses the size of a
     * read by the earlier ones, which would make that a matter of chance. The two Boots name the customizer differently.
     */
    static class LargeReads implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean.getClass().getSimpleName().equals("NettyReactiveWebServerFactory")) {
                Method add = ClassUtils.getMethod(bean.getClass(), "addServerCustomizers", (Class<?>[]) null);
                Class<?> type = add.getParameterTypes()[0].getComponentType();
                Object[] customizers = (Object[]) Array.newInstance(type, 1);
                customizers[0] = Proxy.newProxyInstance(
                        type.getClassLoader(),
                        new Class<?>[] {type},
                        (proxy, method, arguments) -> method.getName().equals("apply")
                                ? ((HttpServer) arguments[0])
                                        .doOnChannelInit((observer, channel, address) -> channel.config()
                                                .setRecvByteBufAllocator(new FixedRecvByteBufAllocator(1 << 16)))
                                : method.invoke(this, arguments));
                ReflectionUtils.invokeMethod(add, bean, (Object) customizers);
            }
            return bean;
        }
    }

    public Client client() {
        return new Client(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    /** The status and the errors or the body, for a line such as {@code POST /people {}} or {@code FORM /people a=1}. */
    public String ask(String line, String... headers) throws Exception {
        return send(line, headers).summary();
    }

    public Client.Answer send(String line, String... headers) throws Exception {
        String[] words = (line + " ").split(" ", 3);
        String body = words[2].strip();
        return switch (words[0]) {
            case "GET" -> client().get(words[1], headers);
            case "FORM" -> client().form(words[1], body);
            case "PATCH" -> client().patch(words[1], body, "application/merge-patch+json");
            default -> client().post(words[1], body, headers);
        };
    }

    @Override
    public void close() {
        context.close();
    }
}
