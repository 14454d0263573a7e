package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.cfg.HandlerInstantiator;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotationIntrospectorPair;
import com.fasterxml.jackson.databind.util.ClassUtil;
import org.jspecify.annotations.Nullable;

/** Wraps the deserializers that annotations name, which no modifier gets to see. */
final class AnnotatedWrappers extends AnnotationIntrospectorPair {
    private static final long serialVersionUID = 1L;

    private final DeserializationConfig config;

    AnnotatedWrappers(DeserializationConfig config) {
        super(config.getAnnotationIntrospector(), nopInstance());
        this.config = config;
    }

    @Override
    public @Nullable Object findDeserializer(Annotated annotated) {
        return wrap(super.findDeserializer(annotated), annotated);
    }

    @Override
    public @Nullable Object findContentDeserializer(Annotated annotated) {
        return wrap(super.findContentDeserializer(annotated), annotated);
    }

    private @Nullable Object wrap(@Nullable Object named, Annotated annotated) {
        Object reader = named;
        if (named instanceof Class<?> type && JsonDeserializer.class.isAssignableFrom(type)) {
            HandlerInstantiator handlers = config.getHandlerInstantiator();
            reader = handlers == null ? null : handlers.deserializerInstance(config, annotated, type);
            reader = reader == null ? ClassUtil.createInstance(type, config.canOverrideAccessModifiers()) : reader;
        }
        return reader instanceof JsonDeserializer<?> found
                ? new RecoveringDeserializer(PatchDeserializer.around(found), Object.class)
                : reader;
    }
}
