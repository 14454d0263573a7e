package dev.validr.schema;

import dev.validr.Check;
import dev.validr.internal.plan.RulePlan.Required.Kind;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.value.Params;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes {@code requiredIf}, {@code requiredUnless} and {@code requiredWith} as {@code if} with {@code then} or {@code else}. */
final class Conditions {
    private final Class<?> type;
    private final FieldNames names;
    private final Predicate<String> mayHaveValueUnsent;

    /** The predicate tells whether a field can hold a value although the client has sent nothing under its name. */
    Conditions(Class<?> type, FieldNames names, Predicate<String> mayHaveValueUnsent) {
        this.type = type;
        this.names = names;
        this.mayHaveValueUnsent = mayHaveValueUnsent;
    }

    /** Null where the schema would refuse a payload that the rule accepts. */
    @Nullable
    Map<String, Object> schemaOf(Check.Description rule) {
        Property field =
                ClassLayout.of(type).property(String.valueOf(rule.params().get("name")));
        Property other =
                ClassLayout.of(type).property(String.valueOf(rule.params().get("other")));
        if (field == null || other == null || mayHaveValueUnsent.test(field.name())) {
            return null;
        }
        String fieldKey = keyOf(field);
        String otherKey = keyOf(other);
        Object kind = rule.params().get("kind");
        Keywords keywords = new Keywords(other.type(), names);
        List<?> values = (List<?>) Objects.requireNonNull(rule.params().get("values"));
        if (kind == Kind.IF) { // The text "CARD" has the JSON of the constant CARD, but never makes the rule apply.
            values = values.stream().filter(keywords::canHold).toList();
        }
        Map<String, Object> trigger =
                kind == Kind.WITH ? keywords.present() : values.isEmpty() ? null : keywords.among(values);
        if (fieldKey == null || otherKey == null || trigger == null) {
            return null;
        }
        boolean defaultMayExempt =
                kind == Kind.UNLESS && (other.field().getType().isPrimitive() || mayHaveValueUnsent.test(other.name()));
        if (defaultMayExempt) { // Null can get the default too.
            List<@Nullable Object> exempt = new ArrayList<>((List<?>) Objects.requireNonNull(trigger.get("enum")));
            exempt.add(null);
            trigger = Map.of("enum", Collections.unmodifiableList(exempt));
        }
        Map<String, Object> properties = Map.of(otherKey, trigger);
        // "properties" alone also holds if the key is absent, and the field's default may be one of the values.
        Map<String, Object> condition = defaultMayExempt
                ? Map.of("properties", properties)
                : Params.of("properties", properties, "required", List.of(otherKey));
        return Params.of("if", condition, kind == Kind.UNLESS ? "else" : "then", Map.of("required", List.of(fieldKey)));
    }

    /** Null for a field that has no key of its own in this object, such as an unwrapped one. */
    private @Nullable String keyOf(Property property) {
        List<Segment> path = names.name(List.of(new Segment.Field(type, property.name())));
        if (path.size() != 1) {
            return null;
        }
        return path.get(0) instanceof Segment.Name name ? name.name() : property.name();
    }
}
