package dev.validr.spring.internal.entry;

import dev.validr.Unvalidated;
import dev.validr.ValidationException;
import dev.validr.spi.Segment;
import java.security.Principal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;

/** The kinds of method that a framework calls with a payload. */
enum EntryPoint {
    GRAPHQL("org.springframework.graphql.data.", "method.annotation.SchemaMapping", "federation.EntityMapping"),
    MESSAGE(
            "org.springframework.messaging.",
            "handler.annotation.MessageMapping",
            "rsocket.annotation.ConnectMapping",
            "rsocket.service.RSocketExchange"),
    KAFKA("org.springframework.kafka.annotation.", "KafkaListener", "KafkaHandler"),
    RABBIT("org.springframework.amqp.rabbit.annotation.", "RabbitListener", "RabbitHandler"),
    JMS("org.springframework.jms.annotation.", "JmsListener"),
    TOOL(
            "org.",
            "springframework.ai.tool.annotation.Tool",
            "springframework.ai.mcp.annotation.McpTool",
            "springaicommunity.mcp.annotation.McpTool"),
    /** Only warned of: Jersey makes most resources itself, so there is no bean to proxy. */
    JAX_RS("jakarta.ws.rs.", "HttpMethod");

    private static final String ARGUMENT = "org.springframework.graphql.data.method.annotation.Argument";
    private static final String PAYLOAD = "org.springframework.messaging.handler.annotation.Payload";

    /** The annotations of a parameter that takes something other than the payload. */
    private static final List<String> CONTEXT = List.of(
            "org.springframework.messaging.handler.annotation.Header",
            "org.springframework.messaging.handler.annotation.Headers",
            "org.springframework.messaging.handler.annotation.DestinationVariable",
            "org.springframework.security.core.annotation.AuthenticationPrincipal",
            "org.springframework.security.core.annotation.CurrentSecurityContext",
            "jakarta.ws.rs.core.Context");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an unmodifiable list.
    private final List<String> annotations;

    EntryPoint(String prefix, String... annotations) {
        this.annotations = Arrays.stream(annotations).map(prefix::concat).toList();
    }

    boolean isOnClassPath() {
        return annotations.stream().anyMatch(ByName::isPresent);
    }

    boolean marks(MergedAnnotations method) {
        return annotations.stream().anyMatch(method::isPresent);
    }

    /** Whether it has a thread of its own, which may wait for async rules. */
    boolean isListener() {
        return this == KAFKA || this == RABBIT || this == JMS;
    }

    /** Whether the sender fills a parameter. The parent object of a GraphQL field, for one, is stored data. */
    boolean isInput(MethodParameter parameter, MethodParameter[] all) {
        MergedAnnotations marks = marksOf(parameter);
        Class<?> type = parameter.getParameterType();
        if (marks.isPresent(Unvalidated.class)) {
            return false;
        } else if (this == GRAPHQL) {
            return marks.isPresent(ARGUMENT)
                    || marks.isPresent(ARGUMENT + "s")
                    || Projections.isProjection(type)
                    || Envelope.of(type) == Envelope.ARGUMENT;
        }
        return CONTEXT.stream().noneMatch(marks::isPresent)
                && !Principal.class.isAssignableFrom(type)
                && !ByName.is("kotlin.coroutines.Continuation", type)
                && (marks.isPresent(PAYLOAD)
                        || Envelope.of(type) != null
                        || Arrays.stream(all).noneMatch(other -> marksOf(other).isPresent(PAYLOAD)));
    }

    /** The start of each error's path: the argument's name, where the sender knows it by one. */
    List<Segment> pathOf(MethodParameter parameter) {
        MergedAnnotations marks = marksOf(parameter);
        if (this != TOOL
                && (this != GRAPHQL || marks.isPresent(ARGUMENT + "s") || isProjectionOfAll(parameter, marks))) {
            return List.of();
        }
        parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        String name = marks.get(ARGUMENT).getValue("name", String.class).orElse("");
        return List.of(new Segment.Name(
                name.isEmpty()
                        ? Objects.requireNonNullElse(
                                parameter.getParameterName(),
                                parameter.getParameter().getName())
                        : name));
    }

    private static boolean isProjectionOfAll(MethodParameter parameter, MergedAnnotations marks) {
        return !marks.isPresent(ARGUMENT) && Projections.isProjection(parameter.getParameterType());
    }

    /** Kafka and Rabbit do not retry a failed conversion. Spring JMS has no such list, but gets the same form. */
    RuntimeException refusal(ValidationException invalid) {
        return isListener()
                ? (RuntimeException) ByName.create(
                        "org.springframework.messaging.converter.MessageConversionException",
                        "Invalid payload: " + invalid.getMessage(),
                        invalid)
                : invalid;
    }

    private static MergedAnnotations marksOf(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations());
    }
}
