package dev.validr.spring.internal.startup;

import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** Says at start-up which routes validr covers: one line at the info level, and one for each route at the debug level. */
public final class CoverageReport {
    private static final Log LOG = LogFactory.getLog(CoverageReport.class);

    private CoverageReport() {}

    /** The keys are Spring's descriptions of the routes. */
    public static void log(Map<?, HandlerMethod> routes, HandlerParameters handlers, ParameterCoverage coverage) {
        Set<Type> payloads = new HashSet<>();
        Set<String> lines = new TreeSet<>();
        int all = 0;
        int covered = 0;
        int onlyJakarta = 0;
        for (Map.Entry<?, HandlerMethod> route : routes.entrySet()) {
            HandlerMethod handler = route.getValue();
            List<MethodParameter> parameters = handlers.withModelMethods(handler);
            List<ParameterCoverage.Plan> plans = handlers.plans(parameters)
                    .filter(ParameterCoverage.Plan::isValidated)
                    .toList();
            if (plans.isEmpty() && isOfLibrary(handler)) {
                continue;
            }
            boolean leftToSpring = plans.isEmpty() && parameters.stream().anyMatch(coverage::wouldIncludeForJakarta);
            all++;
            covered += plans.isEmpty() ? 0 : 1;
            onlyJakarta += leftToSpring ? 1 : 0;
            plans.forEach(plan -> payloads.add(plan.payload().type()));
            lines.add(route.getKey() + ": "
                    + (plans.isEmpty()
                            ? leftToSpring ? "validated only by Spring's @Valid" : "no payload with rules"
                            : plans.stream().map(CoverageReport::describe).collect(Collectors.joining(", "))));
        }
        LOG.info("validr covers " + covered + " of " + count(all, "route") + ", with "
                + count(payloads.size(), "payload type") + "."
                + (onlyJakarta == 0
                        ? ""
                        : " validr.include-jakarta=true would add " + count(onlyJakarta, "route") + " with @Valid.")
                + (LOG.isDebugEnabled() ? "" : " logging.level.dev.validr=debug lists them."));
        lines.forEach(LOG::debug);
    }

    /** Spring Boot's error page and springdoc's routes would only confuse the count. */
    private static boolean isOfLibrary(HandlerMethod handler) {
        String name = handler.getBeanType().getName();
        return name.startsWith("org.springframework.boot.") || name.startsWith("org.springdoc.");
    }

    private static String describe(ParameterCoverage.Plan plan) {
        PayloadParameter payload = plan.payload();
        String way = plan.way() == ParameterCoverage.Way.NAMED
                ? "parameter " + ParameterCoverage.nameOf(payload)
                : payload.isPatch() ? "patch" : plan.way().name().toLowerCase(Locale.ROOT);
        return payload.type().getTypeName() + " (" + way + (payload.hints() == null ? ")" : ", with @Valid)");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
