package dev.validr.jackson.internal.v3;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.jackson.internal.RecoveringRead;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;

/** Notes every missing creator property that the mapper requires, where Jackson would stop at the first. */
final class RecoveringInstantiator extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    RecoveringInstantiator(ValueInstantiator creators) {
        super(creators);
    }

    @Override
    public Object createFromObjectWith(
            DeserializationContext context, SettableBeanProperty[] properties, PropertyValueBuffer values) {
        RecoveringRead recovery = RecoveringDeserializer.recovery(context);
        boolean all = context.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
        for (SettableBeanProperty property : properties) {
            if ((all || property.isRequired())
                    && !values.hasParameter(property)
                    && property.getInjectableValueId() == null
                    && recovery != null
                    && recovery.noteMissing(property.getName())) {
                values.assignParameter(
                        property, ClassLayout.zero(property.getType().getRawClass()));
            }
        }
        return super.createFromObjectWith(context, properties, values);
    }
}
