package dev.validr.jackson.internal.v3;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.HandlerInstantiator;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotationIntrospectorPair;
import tools.jackson.databind.util.ClassUtil;

/** Wraps the deserializers that annotations name, which no modifier gets to see. */
final class AnnotatedWrappers extends AnnotationIntrospectorPair {
    private static final long serialVersionUID = 1L;

    AnnotatedWrappers(AnnotationIntrospector annotations) {
        super(annotations, nopInstance());
    }

    @Override
    public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
        return wrap(super.findDeserializer(config, annotated), config, annotated);
    }

    @Override
    public @Nullable Object findContentDeserializer(MapperConfig<?> config, Annotated annotated) {
        return wrap(super.findContentDeserializer(config, annotated), config, annotated);
    }

    private static @Nullable Object wrap(@Nullable Object named, MapperConfig<?> config, Annotated annotated) {
        Object reader = named;
        if (named instanceof Class<?> type && ValueDeserializer.class.isAssignableFrom(type)) {
            HandlerInstantiator handlers = config.getHandlerInstantiator();
            reader = handlers == null || !(config instanceof tools.jackson.databind.DeserializationConfig reading)
                    ? null
                    : handlers.deserializerInstance(reading, annotated, type);
            reader = reader == null ? ClassUtil.createInstance(type, config.canOverrideAccessModifiers()) : reader;
        }
        return reader instanceof ValueDeserializer<?> found
                ? new RecoveringDeserializer(PatchDeserializer.around(found), Object.class)
                : reader;
    }
}
