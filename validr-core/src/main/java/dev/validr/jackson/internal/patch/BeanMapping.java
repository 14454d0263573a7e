package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties through which a mapper reads a class, and the keys that lead to them. */
public final class BeanMapping {
    /**
     * What Jackson says about the class.
     *
     * @param instantiated the class that Jackson creates first: the class itself, or its builder
     * @param accessors by the name of each property that is read or written
     * @param objectId the property by which other values in the JSON may refer to the bean, if there is one
     * @param isIgnored whether a key is dropped, so that not even an any-setter gets it
     */
    public record Definition(
            Class<?> type,
            Class<?> instantiated,
            @Nullable Method build,
            List<MappedProperty.Definition> properties,
            Map<String, MappedProperty.Accessors> accessors,
            @Nullable AnyProperty any,
            @Nullable String objectId,
            boolean caseInsensitive,
            Predicate<String> isIgnored) {}

    final Definition definition;
    private final List<MappedProperty> properties = new ArrayList<>();
    private final List<MappedProperty> parameters;
    private final Map<String, MappedProperty> byKey;
    private final Set<String> externalTypeIds;

    public BeanMapping(Definition definition) {
        this.definition = definition;
        for (MappedProperty.Definition property : definition.properties()) {
            properties.add(new MappedProperty(
                    definition.type(), property, definition.accessors().get(property.name())));
        }
        this.parameters = properties.stream()
                .filter(MappedProperty::isParameter)
                .sorted(Comparator.comparingInt(property -> property.definition.position()))
                .toList();
        this.externalTypeIds = properties.stream()
                .map(property -> property.definition.externalTypeId())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        this.byKey = index(UnaryOperator.identity());
    }

    private Map<String, MappedProperty> index(UnaryOperator<String> renaming) {
        Map<String, MappedProperty> index = new HashMap<>();
        for (MappedProperty property : properties) {
            if (property.definition.settable() && property.definition.unwrapping() == null) {
                index.put(folded(renaming.apply(property.name())), property);
                property.definition.aliases().forEach(alias -> index.putIfAbsent(folded(alias), property));
            }
        }
        return index;
    }

    String folded(String key) {
        return definition.caseInsensitive() ? key.toLowerCase(Locale.ROOT) : key;
    }

    Class<?> type() {
        return definition.type();
    }

    List<MappedProperty> properties() {
        return properties;
    }

    /** The creator's parameters, in order. Empty if the default constructor is used. */
    List<MappedProperty> parameters() {
        return parameters;
    }

    @Nullable
    AnyProperty any() {
        return definition.any();
    }

    /** The settable properties by their {@linkplain #folded folded} names and aliases. Unwrapped ones have none. */
    Map<String, MappedProperty> byKey(@Nullable UnaryOperator<String> renaming) {
        return renaming == null ? byKey : index(renaming);
    }

    @Nullable
    MappedProperty named(String name) {
        MappedProperty property = byKey.get(folded(name));
        return property != null && property.name().equals(name) ? property : null;
    }

    /** The property that is kept in a field. One of the same name goes before one that only writes to it. */
    @Nullable
    MappedProperty ofField(String field) {
        return properties.stream()
                .filter(property -> property.definition.settable() && property.isNamed(field))
                .min(Comparator.comparing(property -> !property.javaName.equals(field)))
                .orElse(null);
    }

    /** The name under which a field is written although it cannot be set, or null. */
    @Nullable
    String shownName(String field) {
        return definition.accessors().entrySet().stream()
                .filter(entry -> entry.getValue().javaName().equals(field))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** Whether a key names the subtype of a value that stands beside it. */
    boolean isExternalTypeId(String key) {
        return externalTypeIds.contains(key);
    }

    /** Whether a key is neither read nor ignored, so that the mapper may refuse it. */
    boolean isUnknown(String key) {
        return !byKey.containsKey(folded(key)) && !definition.isIgnored().test(key);
    }

    /** Whether a client can name a field in JSON, if only one that it cannot set. */
    boolean hasKeyFor(Property field) {
        return ofField(field.name()) != null || shownName(field.name()) != null;
    }

    /** The fields by which a client tells entities apart: the id, or the natural id if the id is hidden. */
    List<Property> identity() {
        EntityMapping entity = EntityMapping.of(type());
        return entity.naturalIds().isEmpty() || entity.ids().stream().anyMatch(this::hasKeyFor)
                ? entity.ids()
                : entity.naturalIds();
    }

    /** Why nothing can be merged into an instance, or null. */
    @Nullable
    String whyNotMergeable() {
        if (!ObjectParts.canCopy(type())) {
            return cannotBePatched("validr cannot copy its fields: open its package to dev.validr,"
                    + " and do not extend a class of the JDK");
        } else if (Persistence.isEntity(type())
                && EntityMapping.of(type()).ids().isEmpty()) {
            return cannotBePatched("validr cannot find the id of this entity: mark its id with @Id or @EmbeddedId");
        }
        return null;
    }

    /** Why an instance cannot be made again by its creator or builder, or null. */
    @Nullable
    String whyNotRebuildable() {
        for (MappedProperty property : definition.build() == null ? parameters : properties) {
            if (property.definition.settable() && !property.isReadable() && !addsToAnother(property)) {
                return cannotBePatched("the current value of \"" + property.name()
                        + "\" cannot be read, and its creator or builder needs it: add a getter or a field of"
                        + " that name and type");
            }
        }
        return null;
    }

    /** Whether a builder method has no field of its own, like the one for a single element of Lombok's {@code @Singular}. */
    private boolean addsToAnother(MappedProperty property) {
        return !property.isParameter()
                && ClassLayout.of(definition.instantiated()).properties().stream()
                        .anyMatch(field -> ofField(field.name()) != null)
                && ClassLayout.of(definition.instantiated()).property(property.javaName) == null;
    }

    String cannotBePatched(String reason) {
        return type().getName() + " cannot be patched, since " + reason;
    }
}
