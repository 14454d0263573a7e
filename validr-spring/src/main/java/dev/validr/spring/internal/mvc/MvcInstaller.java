package dev.validr.spring.internal.mvc;

import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spring.Bodies;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.startup.CoverageReport;
import dev.validr.spring.internal.startup.StartupCheck;
import dev.validr.spring.internal.validation.ApplicationBeans;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Adds validr to each handler adapter, also in a child context, as a second servlet or a management port has. It asks
 * for no bean until all exist, so that a {@code Validator} may need any other.
 */
public final class MvcInstaller
        implements BeanPostProcessor,
                SmartInitializingSingleton,
                ApplicationListener<ContextRefreshedEvent>,
                Supplier<MvcSupport> {
    private final ApplicationContext context;
    private final Set<RequestMappingHandlerAdapter> withAppendedAdvice = ConcurrentHashMap.newKeySet();
    private final Map<RequestMappingHandlerAdapter, MvcSupport> supports = new ConcurrentHashMap<>();
    private final SingletonSupplier<StartupCheck> check;
    private volatile @Nullable MvcSupport main;

    MvcInstaller(ApplicationContext context) {
        this.context = context;
        this.check = SingletonSupplier.of(() -> new StartupCheck(
                new CoreEngine(context.getBean(Validr.class)),
                context,
                context.getBean(Settings.class).failsAtStartup()));
    }

    /** For a request to an application that has validr, in whichever of its servlets. */
    public static MvcSupport of(HttpServletRequest request) {
        return Objects.requireNonNull(
                        RequestContextUtils.findWebApplicationContext(request),
                        "The request has no WebApplicationContext: it must be handled by Spring MVC's"
                                + " DispatcherServlet")
                .getBean(MvcInstaller.class)
                .get();
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setRequestBodyAdvice(List.of(new BodyAdvice.Last(this, true)));
            withAppendedAdvice.add(adapter);
        }
        return bean;
    }

    /** This is before the server takes requests. */
    @Override
    public void afterSingletonsInstantiated() {
        install(context);
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        ApplicationContext refreshed = event.getApplicationContext();
        if (refreshed != context
                && !refreshed.getBeansOfType(MvcInstaller.class).isEmpty()) {
            return; // It has a validr of its own.
        }
        MvcSupport support = install(refreshed);
        if (support != null) {
            Map<Object, HandlerMethod> routes = new LinkedHashMap<>();
            for (RequestMappingHandlerMapping mapping :
                    refreshed.getBeansOfType(RequestMappingHandlerMapping.class).values()) {
                check.obtain().lookAt(mapping.getHandlerMethods().values(), support, support.coverage);
                routes.putAll(mapping.getHandlerMethods());
            }
            if (refreshed == context || !routes.isEmpty()) {
                CoverageReport.log(routes, support, support.coverage);
            }
            if (refreshed instanceof ConfigurableApplicationContext configurable) {
                check.obtain().lookAtRoutes(configurable.getBeanFactory(), RouterFunction.class, Bodies.class);
            }
        }
    }

    /** Gives the support for the context's own adapter. Other libraries add subclasses. */
    private synchronized @Nullable MvcSupport install(ApplicationContext in) {
        MvcSupport first = null;
        for (RequestMappingHandlerAdapter adapter :
                in.getBeansOfType(RequestMappingHandlerAdapter.class).values()) {
            MvcSupport support = supports.computeIfAbsent(
                    adapter,
                    key -> new MvcSupport(
                            ApplicationBeans.addTo(context.getBean(Validr.class), in),
                            context.getBean(Settings.class),
                            adapter,
                            in,
                            withAppendedAdvice.contains(adapter)));
            support.install();
            first = first == null || adapter.getClass() == RequestMappingHandlerAdapter.class ? support : first;
        }
        main = main == null ? first : main;
        return first;
    }

    /** That of the application's main adapter. */
    @Override
    public MvcSupport get() {
        return Objects.requireNonNull(
                main == null ? install(context) : main, "The application has no RequestMappingHandlerAdapter");
    }
}
