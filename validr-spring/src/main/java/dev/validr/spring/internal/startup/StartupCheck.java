package dev.validr.spring.internal.startup;

import dev.validr.formats.Formats;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.DeclarationFindings;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.Precognition;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;

/** Looks once at every payload type that a handler can reach, and at the handlers that validr cannot cover. */
public final class StartupCheck {
    private static final Log LOG = LogFactory.getLog(StartupCheck.class);

    private final DeclarationFindings findings;
    private final ListableBeanFactory beans;
    private final boolean fails;
    private final Set<String> said = new HashSet<>();

    public StartupCheck(CoreEngine engine, ListableBeanFactory beans, boolean fails) {
        this.beans = beans;
        this.findings = engine.newFindings();
        this.fails = fails;
    }

    public synchronized void lookAt(
            Collection<HandlerMethod> methods, HandlerParameters handlers, ParameterCoverage coverage) {
        for (HandlerMethod method : methods) {
            if (Precognition.isMarked(method)) {
                Optional.ofNullable(Precognition.mistake(method, handlers)).ifPresent(findings::addMistake);
            }
            for (MethodParameter parameter : handlers.withModelMethods(method)) {
                Optional.ofNullable(PatchRoutes.mistake(method, PayloadParameter.of(parameter)))
                        .ifPresent(findings::addMistake);
                SkippedConstraints.mistake(method, PayloadParameter.of(parameter))
                        .ifPresent(findings::addMistake);
                ParameterCoverage.Plan plan = handlers.plan(parameter);
                if (plan != null && plan.way() == ParameterCoverage.Way.UNKNOWN) {
                    warn("Parameter " + parameter.getParameterIndex() + " of " + parameter.getExecutable()
                            + " comes from a custom argument resolver,"
                            + " so the rules of " + plan.payload().type().getTypeName()
                            + " do not run: call Validr.validate in that"
                            + " resolver if the value comes from the client, and mark the parameter @Unvalidated");
                } else if (plan != null && plan.certain()) {
                    findings.lookAt(plan.payload().type(), coverage::subtypes);
                    if (plan.way() == ParameterCoverage.Way.BODY) {
                        PatchRoutes.warnings(method, plan.payload(), findings, handlers.json())
                                .forEach(this::warn);
                        SkippedConstraints.warning(method, plan.payload()).ifPresent(this::warn);
                    } else if (plan.way() == ParameterCoverage.Way.FORM) {
                        lookAtSearchForm(method, plan.payload());
                    }
                }
            }
        }
        findings.givenTypes().forEach(this::lookAtGiven);
        findings.warnings().forEach(this::warn);
        if (fails) {
            findings.throwMistakes();
        }
        findings.mistakes().stream().filter(said::add).forEach(LOG::error);
    }

    /** An entity that a GET binds without {@code @Valid} is likely to hold the terms of a search. */
    private void lookAtSearchForm(HandlerMethod handler, PayloadParameter form) {
        RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
        List<String> required = findings.requiredFields(form.rawType());
        if (mapping != null
                && List.of(mapping.method()).equals(List.of(RequestMethod.GET))
                && form.takesErrors()
                && form.hints() == null
                && PayloadClasses.isRow(form.rawType())
                && !required.isEmpty()) {
            warn(handler + " validates a whole " + form.rawType().getSimpleName() + ", so a search that leaves out "
                    + required + " has errors: mark the parameter @Unvalidated if it is a search form");
        }
    }

    /** It is only a warning, since the rule may stand in a scenario that no handler has. */
    private void lookAtGiven(Class<?> type, Set<Class<?>> payloads) {
        int count = BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type).length;
        if (type != RequestInfo.class
                && count != 1
                && beans.getBeanProvider(type).getIfUnique() == null) {
            payloads.forEach(payload -> warn("A rule for " + payload.getName() + " calls given(...) for a "
                    + type.getName() + ", but the application has "
                    + (count == 0 ? "no such bean: declare one" : count + " such beans: mark one @Primary")
                    + ", or a request that reaches the rule will fail"));
        }
    }

    /** Notes a mistake in the application's set-up. The next {@link #lookAt} reports it. */
    public synchronized void addMistake(String mistake) {
        findings.addMistake(mistake);
    }

    /** Warns of the application's functional routes, unless the class that declares them reads through the given one. */
    public synchronized void lookAtRoutes(ConfigurableListableBeanFactory beans, Class<?> routes, Class<?> reader) {
        for (String name : beans.getBeanNamesForType(routes)) {
            String factory = beans.containsBeanDefinition(name)
                    ? beans.getBeanDefinition(name).getFactoryBeanName()
                    : null;
            Class<?> declarer = factory == null ? null : beans.getType(factory);
            Class<?> own = declarer == null ? null : ClassUtils.getUserClass(declarer);
            if (own == null
                    || !(PayloadClasses.isSpring(own)
                            || own.getName().startsWith("org.springdoc.")
                            || PayloadClasses.calls(own, reader))) {
                warn("Rules do not run automatically for the functional routes \"" + name + "\": read each body with "
                        + reader.getName() + ".read(request, Payload.class)");
            }
        }
    }

    /** Loads now what the checks that were seen would read from files on first use. */
    public void loadData() {
        if (findings.classes().stream().anyMatch(type -> PayloadClasses.calls(type, "phone"))) {
            // It is loaded region by region.
            IntStream.range(1, 1000).forEach(code -> Formats.phone().test("+" + code + "234567890"));
        }
    }

    public synchronized void warn(String warning) {
        if (said.add(warning)) {
            LOG.warn(warning);
        }
    }
}
