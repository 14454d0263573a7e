package dev.validr.spring.internal.webflux;

import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spring.ReactiveBodies;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.startup.CoverageReport;
import dev.validr.spring.internal.startup.StartupCheck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.server.ServerWebExchange;

/**
 * Adds validr to each of Spring's handler adapters, also in a child context, and reports where it cannot. It asks for no
 * bean until all exist, so that a {@code Validator} may need any other.
 */
public final class WebFluxInstaller
        implements SmartInitializingSingleton, ApplicationListener<ContextRefreshedEvent>, Supplier<WebFluxSupport> {
    private final ApplicationContext context;
    private final Supplier<Validr> validr;
    private final Supplier<Settings> settings;
    private final SingletonSupplier<StartupCheck> check;
    private final SingletonSupplier<WebFluxSupport> main;
    private final Map<RequestMappingHandlerAdapter, WebFluxSupport> supports = new ConcurrentHashMap<>();
    private final Map<ApplicationContext, List<HandlerAdapter>> adapters = new ConcurrentHashMap<>();
    private final Set<HandlerAdapter> installed = ConcurrentHashMap.newKeySet();

    WebFluxInstaller(ApplicationContext context, Supplier<Validr> validr, Supplier<Settings> settings) {
        this.context = context;
        this.validr = validr;
        this.settings = settings;
        this.check = SingletonSupplier.of(() -> new StartupCheck(
                new CoreEngine(validr.get()), context, settings.get().failsAtStartup()));
        this.main = SingletonSupplier.of(() -> adaptersOf(context).stream()
                .flatMap(WebFluxInstaller::springAdaptersIn)
                .min(Comparator.comparing(adapter -> adapter.getClass() != RequestMappingHandlerAdapter.class))
                .map(adapter -> supportOf(adapter, context))
                .orElseGet(() -> new WebFluxSupport(validr.get(), settings.get(), null, context)));
    }

    /** For an exchange of an application that has validr. */
    public static WebFluxSupport of(ServerWebExchange exchange) {
        return Objects.requireNonNull(
                        exchange.getApplicationContext(),
                        "The exchange has no ApplicationContext, so validr cannot find its beans: bind the"
                                + " test to an application context")
                .getBean(WebFluxInstaller.class)
                .get();
    }

    /** That of the application's main adapter. */
    @Override
    public WebFluxSupport get() {
        return main.obtain();
    }

    /** This is before the server takes requests. All that reads a file is done now, so that no event loop waits for it. */
    @Override
    public void afterSingletonsInstantiated() {
        install(context);
        lookAtHandlers(context);
        check.obtain().loadData();
    }

    /** The application may have initialized an adapter again since then. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        ApplicationContext refreshed = event.getApplicationContext();
        if (refreshed == context) {
            install(context);
        } else if (refreshed.getBeansOfType(WebFluxInstaller.class).isEmpty()) {
            install(refreshed);
            lookAtHandlers(refreshed);
        }
    }

    private void install(ApplicationContext in) {
        for (HandlerAdapter adapter : adaptersOf(in)) {
            List<Boolean> done = springAdaptersIn(adapter)
                    .map(springs -> supportOf(springs, in).install())
                    .toList();
            if (!done.isEmpty() && !done.contains(false)) {
                installed.add(adapter);
            }
        }
    }

    private void lookAtHandlers(ApplicationContext in) {
        Map<Object, HandlerMethod> routes = new LinkedHashMap<>();
        List<HandlerMethod> handlers = new ArrayList<>();
        for (RequestMappingHandlerMapping mapping :
                in.getBeansOfType(RequestMappingHandlerMapping.class).values()) {
            routes.putAll(mapping.getHandlerMethods());
            handlers.addAll(mapping.getHandlerMethods().values());
        }
        for (HandlerMethod handler : handlers) {
            HandlerAdapter adapter = get().validatesPayload(handler) ? findAdapter(in, handler) : null;
            if (adapter != null && !isInstalledIn(adapter)) {
                check.obtain()
                        .addMistake("validr cannot install itself in the handler adapter "
                                + adapter.getClass().getName() + ", so no rules run for " + handler
                                + ": extend RequestMappingHandlerAdapter or hold one in a field, on a version of Spring"
                                + " that validr supports");
            }
        }
        check.obtain().lookAt(handlers, get(), get().coverage);
        if (in == context || !routes.isEmpty()) {
            CoverageReport.log(routes, get(), get().coverage);
        }
        if (in instanceof ConfigurableApplicationContext configurable) {
            check.obtain().lookAtRoutes(configurable.getBeanFactory(), RouterFunction.class, ReactiveBodies.class);
        }
    }

    private WebFluxSupport supportOf(RequestMappingHandlerAdapter adapter, ApplicationContext in) {
        return supports.computeIfAbsent(adapter, key -> new WebFluxSupport(validr.get(), settings.get(), adapter, in));
    }

    /** The adapter itself if it is Spring's, or else those of Spring's that it wraps. */
    private static Stream<RequestMappingHandlerAdapter> springAdaptersIn(HandlerAdapter adapter) {
        if (adapter instanceof RequestMappingHandlerAdapter springs) {
            return Stream.of(springs);
        }
        Object wrapper = Objects.requireNonNullElse(AopProxyUtils.getSingletonTarget(adapter), adapter);
        List<RequestMappingHandlerAdapter> wrapped = new ArrayList<>();
        ReflectionUtils.doWithFields(wrapper.getClass(), field -> {
            if (field.trySetAccessible() && field.get(wrapper) instanceof RequestMappingHandlerAdapter springs) {
                wrapped.add(springs);
            }
        });
        return wrapper instanceof RequestMappingHandlerAdapter springs ? Stream.of(springs) : wrapped.stream();
    }

    boolean isInstalledIn(HandlerAdapter adapter) {
        return installed.contains(adapter);
    }

    /** The adapter that Spring's dispatcher would choose if validr's were not there. */
    HandlerAdapter adapterFor(@Nullable ApplicationContext in, HandlerMethod handler) {
        return Objects.requireNonNull(
                findAdapter(in == null ? context : in, handler), () -> "No HandlerAdapter: " + handler);
    }

    private @Nullable HandlerAdapter findAdapter(ApplicationContext in, HandlerMethod handler) {
        for (HandlerAdapter adapter : adaptersOf(in)) {
            if (adapter.supports(handler)) {
                return adapter;
            }
        }
        return null;
    }

    private List<HandlerAdapter> adaptersOf(ApplicationContext in) {
        List<HandlerAdapter> known = adapters.get(in);
        if (known == null) {
            known =
                    BeanFactoryUtils.beansOfTypeIncludingAncestors(in, HandlerAdapter.class, true, false)
                            .values()
                            .stream()
                            .filter(adapter -> !(adapter instanceof PayloadHandlerAdapter))
                            .sorted(AnnotationAwareOrderComparator.INSTANCE)
                            .toList();
            adapters.put(in, known);
        }
        return known;
    }
}
