package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.util.LinkedNode;
import dev.validr.jackson.internal.RecoveringRead;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes each key that the mapper refuses. Jackson calls it first, so it asks the application's handlers itself. */
final class UnknownFields extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
            DeserializationContext context, JsonParser parser, JsonDeserializer<?> reader, Object bean, String name)
            throws IOException {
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
    private static List<String> visibleKeys(JsonDeserializer<?> reader, @Nullable Class<?> view) {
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
