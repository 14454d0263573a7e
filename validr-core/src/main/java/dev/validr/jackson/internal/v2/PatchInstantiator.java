package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.SettableAnyProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.validr.jackson.internal.patch.PatchRead;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the {@link PatchRead} start a bean from its old value. It also keeps what Jackson has collected about the class,
 * since the finished deserializer does not show all of it.
 */
final class PatchInstantiator extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    /** What the builder of a bean's deserializer knew. */
    record Collected(
            BeanDescription description,
            List<SettableBeanProperty> properties,
            @Nullable SettableAnyProperty any,
            @Nullable AnnotatedMethod build,
            Set<String> ignored) {}

    final transient Collected collected;

    PatchInstantiator(DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
        super(builder.getValueInstantiator());
        List<SettableBeanProperty> properties = new ArrayList<>();
        builder.getProperties().forEachRemaining(properties::add);
        Set<String> ignored = new HashSet<>(bean.getIgnoredPropertyNames());
        bean.findProperties().stream().map(BeanPropertyDefinition::getName).forEach(ignored::add);
        JsonIgnoreProperties.Value listed = config.getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo());
        ignored.addAll(listed == null ? Set.of() : listed.getIgnored());
        ignored.removeIf(name -> !builder.hasIgnorable(name));
        this.collected = new Collected(bean, properties, builder.getAnySetter(), builder.getBuildMethod(), ignored);
    }

    @Override
    public @Nullable Object createUsingDefault(DeserializationContext context) throws IOException {
        PatchRead read = PatchDeserializer.read(context);
        return read == null
                ? super.createUsingDefault(context)
                : read.instantiate(collected.description().getBeanClass(), () -> super.createUsingDefault(context));
    }

    @Override
    public Object createFromObjectWith(
            DeserializationContext context, SettableBeanProperty[] parameters, PropertyValueBuffer values)
            throws IOException {
        PatchRead read = PatchDeserializer.read(context);
        ValueInstantiator creator = delegate();
        if (read == null) {
            return creator.createFromObjectWith(context, parameters, values);
        }
        return read.create(collected.description().getBeanClass(), new PatchRead.CreatorCall<IOException>() {
            @Override
            public void assign(int position, @Nullable Object argument) {
                values.assignParameter(parameters[position], argument);
            }

            @Override
            public void assignOther(String key, @Nullable Object value) {
                values.bufferAnyParameterProperty(Objects.requireNonNull(collected.any()), key, value);
            }

            @Override
            public Object create() throws IOException {
                return creator.createFromObjectWith(context, parameters, values);
            }

            @Override
            public Object create(@Nullable Object[] arguments) throws IOException {
                boolean allAssigned = Arrays.stream(parameters).allMatch(values::hasParameter);
                @Nullable Object[] assigned = new Object[arguments.length];
                for (int i = 0; i < arguments.length; i++) {
                    boolean injected = parameters[i].getInjectableValueId() != null;
                    assigned[i] = allAssigned || injected ? values.getParameter(parameters[i]) : null;
                    arguments[i] = injected ? assigned[i] : arguments[i];
                }
                if (!allAssigned) {
                    return creator.createFromObjectWith(context, arguments);
                }
                // Kotlin's module converts arguments only when it gets them in Jackson's buffer.
                try {
                    assignAll(arguments);
                    return create();
                } finally {
                    assignAll(assigned);
                }
            }

            private void assignAll(@Nullable Object[] arguments) {
                for (int i = 0; i < arguments.length; i++) {
                    assign(i, arguments[i]);
                }
            }
        });
    }
}
