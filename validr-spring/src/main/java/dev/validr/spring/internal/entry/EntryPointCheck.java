package dev.validr.spring.internal.entry;

import dev.validr.Validation;
import dev.validr.Validr;
import dev.validr.internal.integration.DeclarationFindings;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.answer.Settings;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells the application at start-up of each payload whose rules will not run, and of mistakes in those that will. */
final class EntryPointCheck implements SmartInitializingSingleton {
    private static final Log LOG = LogFactory.getLog(EntryPointCheck.class);

    /** These look for annotations on the class of the object itself, and a proxy's class has none. */
    private static final List<String> MCP_PROVIDERS = Stream.of("Sync", "Async", "SyncStateless", "AsyncStateless")
            .flatMap(kind -> Stream.of("org.springframework.ai.mcp.annotation", "org.springaicommunity.mcp")
                    .map(home -> home + ".provider.tool." + kind + "McpToolProvider"))
            .toList();

    private final ConfigurableListableBeanFactory beans;
    private final Engines engines;
    private final Set<String> warnings = new LinkedHashSet<>();

    EntryPointCheck(ConfigurableListableBeanFactory beans, Engines engines) {
        this.beans = beans;
        this.engines = engines;
    }

    @Override
    public void afterSingletonsInstantiated() {
        EntryPointProxies proxies =
                beans.getBeanProvider(EntryPointProxies.class).getIfAvailable();
        if (proxies == null && beans.getBeanProvider(Validr.class).getIfUnique() == null) {
            return; // An application without controllers may have several engines for its own use.
        }
        DeclarationFindings findings = engines.get().newFindings();
        Set<Class<?>> classes = new LinkedHashSet<>();
        for (String name : beans.getBeanDefinitionNames()) {
            Object bean = beans.getSingleton(name);
            Class<?> found = bean == null ? beans.getType(name, false) : AopUtils.getTargetClass(bean);
            if (found != null && !beans.getBeanDefinition(name).isAbstract()) {
                Class<?> type = ClassUtils.getUserClass(found);
                classes.add(type);
                EntryMethod.of(type).forEach(entry -> lookAtMethod(entry, type, bean, proxies, findings));
                lookAtProperties(name, type, bean, findings);
                ToolCallbackBeans.toolsOf(bean).forEach(tool -> lookAtTool(name, tool, proxies, findings));
            }
        }
        DataRestValidation.exported(beans).forEach(entity -> lookAtEntity(entity, proxies != null, findings));
        if (proxies != null) {
            lookAtMcpProviders(classes, proxies, findings);
        }
        findings.givenTypes().forEach(this::lookAtGiven);
        warnings.addAll(findings.warnings());
        warnings.forEach(LOG::warn);
        if (beans.getBean(Settings.class).failsAtStartup()) {
            findings.throwMistakes();
        }
        findings.mistakes().forEach(LOG::error);
    }

    /** A test's {@code @MockitoBean} is never proxied, which is no mistake. */
    private static boolean isMock(@Nullable Object bean) {
        return bean != null
                && ByName.isPresent("org.mockito.Mockito")
                && ByName.get(ByName.get(ByName.type("org.mockito.Mockito"), "mockingDetails", bean), "isMock")
                        .equals(true);
    }

    private void lookAtMethod(
            EntryMethod method,
            Class<?> type,
            @Nullable Object bean,
            @Nullable EntryPointProxies proxies,
            DeclarationFindings findings) {
        method.only(input -> Projections.hidesRules(input, engines.get()::declaresRulesOrModifiers))
                .inputs()
                .forEach(input -> warnings.add(
                        method + " takes the projection " + input.type().getTypeName()
                                + ". validr cannot clean a projection, and the rules of what its getters return do not run:"
                                + " take a record or a class"));
        // A refined type checks itself wherever it is built, so only rules and modifiers can be skipped.
        EntryMethod entry = method.only(engines.get()::declaresRulesOrModifiers);
        for (EntryMethod.Input input : entry.inputs()) {
            String skipped = skipped(input.type(), entry.toString());
            if (entry.kind() == EntryPoint.JAX_RS) {
                warnings.add(skipped + "validr does not cover JAX-RS. Call Validr.validate in the method,"
                        + " and mark the parameter @Unvalidated");
            } else if (proxies == null) {
                warnOfSetting(skipped);
            } else if (proxies.covers(type, entry) && (bean == null || proxies.advises(bean))) {
                findings.lookAt(input.type(), any -> List.of());
                if (entry.kind() == EntryPoint.KAFKA) {
                    KafkaBatch.lookAt(entry, warnings::add, findings::addMistake);
                }
            } else if (!isMock(bean)) {
                String obstacle = EntryPointProxies.obstacle(type);
                findings.addMistake(skipped
                        + (obstacle != null
                                ? "the bean cannot be proxied, because " + obstacle
                                        + ". Change that (in Kotlin, use the kotlin-spring plugin)"
                                : "the bean was created before validr could proxy it. Inject it lazily where a"
                                        + " post-processor or the Validr bean needs it")
                        + ", or call Validr.validate in the method and mark the parameter @Unvalidated");
            }
        }
    }

    private void lookAtTool(
            String name,
            ToolCallbackBeans.Tool tool,
            @Nullable EntryPointProxies proxies,
            DeclarationFindings findings) {
        Object target = tool.target();
        for (Type input : tool.inputs()) {
            String skipped = skipped(input, "a tool of the bean \"" + name + "\"");
            if (!engines.get().declaresRulesOrModifiers(input)) {
                continue;
            }
            if (target == null) {
                warnings.add(skipped + "validr covers only the @Tool methods of beans. Use one, or call Validr.validate"
                        + " in the tool");
            } else if (proxies == null) {
                warnOfSetting(skipped);
            } else if (!proxies.advises(target) && !(target instanceof ScopedObject) && !isMock(target)) {
                findings.addMistake(skipped + "it calls " + target.getClass().getName() + " without validr's proxy."
                        + " Pass the injected bean to toolObjects(...), not this or a new object");
            }
        }
    }

    private void lookAtProperties(String name, Class<?> own, @Nullable Object bean, DeclarationFindings findings) {
        ConfigurationProperties mark = PropertiesValidation.markOf(beans, name, own);
        Type type = mark == null ? own : PropertiesValidation.typeOf(beans, name, own);
        if (mark == null || !PropertiesValidation.leadsTo(engines.get()::declaresRulesOrModifiers, type)) {
            return;
        }
        String skipped = skipped(type, "the configuration properties \"" + mark.prefix() + "\"");
        PropertiesValidation validation =
                beans.getBeanProvider(PropertiesValidation.class).getIfAvailable();
        if (validation == null) {
            warnOfSetting(skipped);
        } else if (!engines.declaresRules(type)) {
            findings.addMistake(skipped + "declare its Validator as a bean");
        } else if (bean != null && !validation.hasChecked(name) && !isMock(bean)) {
            findings.addMistake(skipped + "the bean was created before validr was set up."
                    + " Inject it lazily where a post-processor needs it");
        } else {
            findings.lookAt(type, any -> List.of());
            if (bean == null && beans.isSingleton(name)) {
                beans.getBean(name); // A lazy bean is checked when it is created.
            }
        }
    }

    private void lookAtEntity(Class<?> entity, boolean covered, DeclarationFindings findings) {
        if (!engines.get().declaresRulesOrModifiers(entity)) {
            return;
        } else if (!covered) {
            warnOfSetting(skipped(entity, "its Spring Data REST repository"));
            return;
        }
        findings.lookAt(entity, any -> List.of());
        Method modifiers = ReflectionUtils.findMethod(entity, "modifiers");
        if (entity.isRecord() && modifiers != null && modifiers.getDeclaringClass() != Validation.class) {
            findings.addMistake(DataRestValidation.cannotClean(entity));
        }
    }

    private static void lookAtMcpProviders(
            Set<Class<?>> classes, EntryPointProxies proxies, DeclarationFindings findings) {
        boolean proxiesTools = classes.stream()
                .anyMatch(type -> proxies.isEligible(type)
                        && EntryMethod.of(type).stream().anyMatch(entry -> entry.kind() == EntryPoint.TOOL));
        MCP_PROVIDERS.stream()
                .filter(provider -> proxiesTools && ByName.isPresent(provider))
                .map(ByName::type)
                .forEach(provider -> classes.stream()
                        .filter(type -> EntryMethod.isApplications(type) && PayloadClasses.calls(type, provider))
                        .forEach(type -> findings.addMistake(type.getName() + " uses " + provider.getSimpleName()
                                + ", which finds no tools on a bean that validr has proxied: use"
                                + " SyncMcpAnnotationProviders or AsyncMcpAnnotationProviders in its place")));
    }

    private void lookAtGiven(Class<?> type, Set<Class<?>> payloads) {
        if (beans.getBeanProvider(type).getIfUnique() == null) {
            payloads.forEach(payload ->
                    warnings.add("A rule for " + payload.getName() + " calls given(...) for a " + type.getName()
                            + ", but outside a controller that must be a bean, and the application has none or several:"
                            + " a payload that reaches the rule there will fail"));
        }
    }

    private static String skipped(Type payload, String place) {
        return "The rules of " + payload.getTypeName() + " do not run for " + place + ": ";
    }

    private void warnOfSetting(String skipped) {
        warnings.add(skipped + "set validr.entry-points=all");
    }
}
