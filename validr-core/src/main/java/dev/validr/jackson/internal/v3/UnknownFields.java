package dev.validr.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonBackReference;
import dev.validr.jackson.internal.RecoveringRead;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.util.LinkedNode;

/** Notes each key that the mapper refuses. Jackson calls it first, so it asks the application's handlers itself. */
final class UnknownFields extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
            DeserializationContext context, JsonParser parser, ValueDeserializer<?> reader, Object bean, String name) {
        RecoveringRead recovery = RecoveringDeserializer.recovery(context);
        if (recovery == null || !context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)) {
            return false;
        }
        for (LinkedNode<DeserializationProblemHandler> node =
                        context.getConfig().getProblemHandlers();
                node != null;
                node = node.next()) {
            if (!(node.value() instanceof UnknownFields)
                    && node.value().handleUnknownProperty(context, parser, reader, bean, name)) {
                return true;
            }
        }
        parser.skipChildren();
        return recovery.noteUnknown(name, visibleKeys(reader, context.getActiveView()));
    }

    /** The keys that a client may set. Ignored and read-only properties, and those outside the view, stay hidden. */
    private static List<String> visibleKeys(ValueDeserializer<?> reader, @Nullable Class<?> view) {
        List<String> keys = new ArrayList<>();
        if (reader instanceof BeanDeserializerBase bean) {
            bean.properties().forEachRemaining(property -> {
                if (!property.isIgnorable()
                        && !property.isInjectionOnly()
                        && property.getAnnotation(JsonBackReference.class) == null
                        && (view == null || property.visibleInView(view))) {
                    keys.add(property.getName());
                }
            });
        }
        return keys;
    }
}
