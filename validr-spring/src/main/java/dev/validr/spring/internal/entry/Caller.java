package dev.validr.spring.internal.entry;

import dev.validr.internal.integration.PayloadClasses;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.Set;
import org.springframework.aop.framework.Advised;

/**
 * Who has called a proxied method. A framework does so by reflection. A direct call is the application's, whose
 * arguments were cleaned on their own way in.
 */
enum Caller {
    /** The application's code or one of its events, or Spring MVC or WebFlux, which validr covers by other means. */
    ALREADY_CLEANED,
    GRAPHQL,
    TOOL,
    /** A Kafka container with a batch of records, as opposed to one record whose value is a list. */
    KAFKA_BATCH,
    /** The same through a filter or another adapter, so that a position in the batch does not tell the record. */
    KAFKA_FILTERED_BATCH,
    /** Any other framework, or one that cannot be told. */
    OTHER;

    private static final StackWalker STACK = StackWalker.getInstance(
            Set.of(StackWalker.Option.SHOW_REFLECT_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE));

    /** A framework's own frames between the method and its container are fewer than this. */
    private static final int ADAPTER_FRAMES = 12;

    static Caller ofCurrentCall() {
        return STACK.walk(frames -> of(frames.iterator()));
    }

    private static Caller of(Iterator<StackFrame> frames) {
        boolean pastProxy = false;
        boolean reflective = false;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            String name = frame.getClassName();
            if (Advised.class.isAssignableFrom(frame.getDeclaringClass())) {
                pastProxy = true;
                reflective = false;
            } else if (name.startsWith("org.springframework.aop.")) {
                pastProxy = false; // There is another proxy further out.
            } else if (name.startsWith("java.lang.reflect.") || name.startsWith("jdk.internal.reflect.")) {
                reflective = true;
            } else if (pastProxy && !isKotlinGlue(frame)) {
                // Were Spring to call by a method handle one day, that must not switch the rules off.
                return reflective || PayloadClasses.isSpring(frame.getDeclaringClass())
                        ? framework(name, frames)
                        : ALREADY_CLEANED;
            }
        }
        return OTHER;
    }

    private static boolean isKotlinGlue(StackFrame frame) {
        return frame.getClassName().startsWith("kotlin.reflect.")
                || frame.getMethodName().endsWith("$default");
    }

    private static Caller framework(String invoker, Iterator<StackFrame> frames) {
        if (invoker.startsWith("org.springframework.web.")
                || invoker.startsWith("org.springframework.context.event.")) {
            return ALREADY_CLEANED;
        } else if (invoker.startsWith("org.springframework.graphql.")) {
            return GRAPHQL;
        } else if (invoker.startsWith("org.springframework.ai.") || invoker.startsWith("org.springaicommunity.")) {
            return TOOL;
        }
        for (int i = 0; i < ADAPTER_FRAMES && frames.hasNext(); i++) {
            String name = frames.next().getClassName();
            if (name.startsWith("org.springframework.kafka.") && name.contains("Batch")) {
                return name.endsWith(".BatchMessagingMessageListenerAdapter") ? batch(name, frames) : OTHER;
            }
        }
        return OTHER;
    }

    private static Caller batch(String adapter, Iterator<StackFrame> frames) {
        String name = adapter;
        while (name.equals(adapter) && frames.hasNext()) {
            name = frames.next().getClassName();
        }
        return name.startsWith("org.springframework.kafka.listener.KafkaMessageListenerContainer")
                ? KAFKA_BATCH
                : KAFKA_FILTERED_BATCH;
    }

    /** Whether this caller may be the framework of an entry point. */
    boolean mayBe(EntryPoint kind) {
        return switch (this) {
            case ALREADY_CLEANED -> false;
            case GRAPHQL -> kind == EntryPoint.GRAPHQL;
            case TOOL -> kind == EntryPoint.TOOL;
            case KAFKA_BATCH, KAFKA_FILTERED_BATCH -> kind == EntryPoint.KAFKA;
            case OTHER -> true;
        };
    }
}
