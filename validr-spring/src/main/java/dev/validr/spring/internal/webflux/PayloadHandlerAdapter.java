package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.Precognition;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * Stands before the adapter that would get a handler with payloads, and passes it the handler as it is. It refuses a
 * live request that cannot be answered, and keeps validr's refusals from a catch-all {@code @ExceptionHandler} in the
 * controller, which WebFlux would ask before any advice.
 */
final class PayloadHandlerAdapter implements HandlerAdapter, PriorityOrdered {
    private static final String REFUSAL = PayloadHandlerAdapter.class.getName();

    private record Key(Class<?> controller, Method method) {}

    /** What is known of one handler. */
    private record Facts(boolean hasPayloads, boolean isMarked) {}

    private record Refusal(Sinks.One<Throwable> sink, Predicate<Throwable> isOurs) {}

    private final WebFluxInstaller installer;
    private final ValidationExceptionHandler answers;
    private final Map<Key, Facts> handlers = new ConcurrentHashMap<>();

    PayloadHandlerAdapter(WebFluxInstaller installer, ValidationExceptionHandler answers) {
        this.installer = installer;
        this.answers = answers;
    }

    /** Ends the resolving of a handler's arguments with an exception. */
    static <T> Mono<T> refuse(ServerWebExchange exchange, Throwable thrown) {
        if (exchange.getAttribute(REFUSAL) instanceof Refusal refusal && refusal.isOurs.test(thrown)) {
            // Of two model methods that fail side by side, the first is answered.
            Sinks.EmitResult unused = refusal.sink.tryEmitValue(thrown);
            return Mono.never();
        }
        return Mono.error(thrown);
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod method && factsOf(method).hasPayloads;
    }

    private Facts factsOf(HandlerMethod handler) {
        Key key = new Key(handler.getBeanType(), handler.getMethod());
        Facts known = handlers.get(key); // computeIfAbsent can lock even for a key that is there.
        if (known == null) {
            WebFluxSupport support = installer.get();
            boolean marked = Precognition.isMarked(handler);
            known = new Facts(
                    marked
                            || support.services.responses().throwsSpring()
                            || support.plans(support.withModelMethods(handler))
                                    .findAny()
                                    .isPresent(),
                    marked);
            handlers.put(key, known);
        }
        return known;
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        HandlerMethod method = (HandlerMethod) handler;
        HandlerAdapter next = installer.adapterFor(exchange.getApplicationContext(), method);
        boolean marked = factsOf(method).isMarked;
        if (marked) {
            exchange.getResponse().getHeaders().add(HttpHeaders.VARY, Precognition.HEADER);
        }
        if (Precognition.isAsked(new ReactiveRequestInfo(exchange))) {
            if (Precognition.refusesAtOnce(method, installer.get()) || (marked && !installer.isInstalledIn(next))) {
                return answer(exchange, LiveAnswer.notLive());
            } else if (marked) {
                exchange.getResponse().getHeaders().set(Precognition.HEADER, "true");
            }
        }
        Refusal refusal = new Refusal(Sinks.one(), thrown -> isOurs(thrown, method));
        exchange.getAttributes().put(REFUSAL, refusal);
        Mono<HandlerResult> handled = next.handle(exchange, handler);
        if (installer.get().services.responses().throwsSpring() && next instanceof DispatchExceptionHandler advice) {
            // validr's advice has let what the handler threw pass a catch-all. Other advice now gets Spring's
            // exception.
            handled = handled.onErrorResume(
                    ValidationException.class,
                    invalid -> advice.handleError(
                            exchange, installer.get().asSpring(invalid, new ReactiveRequestInfo(exchange), null)));
        }
        return Mono.<Object>firstWithSignal(refusal.sink.asMono(), handled)
                .flatMap(outcome -> outcome instanceof HandlerResult result
                        ? Mono.just(answeringLateFailures(result, method))
                        : answer(exchange, (Throwable) outcome));
    }

    /** An element of a stream, or the handler's own publisher, fails only after the handler has returned. */
    private HandlerResult answeringLateFailures(HandlerResult result, HandlerMethod method) {
        DispatchExceptionHandler springs = result.getExceptionHandler();
        return result.setExceptionHandler((exchange, failure) -> {
            Throwable thrown = installer.get().asSpring(failure, new ReactiveRequestInfo(exchange), null);
            Throwable cause = ApplicationExceptionHandlers.unwrap(thrown);
            return isOurs(cause, method)
                    ? answer(exchange, cause)
                    : springs == null ? Mono.error(thrown) : springs.handleError(exchange, thrown);
        });
    }

    private boolean isOurs(Throwable thrown, HandlerMethod handler) {
        return thrown instanceof LiveAnswer
                || (thrown instanceof ValidationException
                        && !installer.get().ownHandlers.names(handler, thrown));
    }

    private Mono<HandlerResult> answer(ServerWebExchange exchange, Throwable thrown) {
        return answers.handle(exchange, thrown).then(Mono.empty());
    }
}
