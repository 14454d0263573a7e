package dev.validr.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.jackson.internal.patch.AnyProperty;
import dev.validr.jackson.internal.patch.BeanMapping;
import dev.validr.jackson.internal.patch.MappedProperty;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.impl.NullsConstantProvider;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Lists the properties of a bean's deserializer for the planner of a patch. */
final class PatchBeanIntrospection {
    private final PatchMappings mappings;
    private final BeanDeserializerBase reader;
    private final JavaType type;
    private final PatchInstantiator creators;
    private final PatchInstantiator.Collected collected;
    private final DeserializationConfig config;
    private final AnnotationIntrospector annotations;
    private final Set<String> ignored;
    private @Nullable Set<String> included;

    /** The owner is the property that holds the bean, and may hide some of its properties. */
    PatchBeanIntrospection(
            PatchMappings mappings, BeanDeserializerBase reader, JavaType type, @Nullable BeanProperty owner) {
        this.type = type;
        this.mappings = mappings;
        this.reader = reader;
        this.creators = (PatchInstantiator) reader.getValueInstantiator();
        this.collected = creators.collected;
        this.config = mappings.mapper.deserializationConfig();
        this.annotations = config.getAnnotationIntrospector();
        this.ignored = new HashSet<>(collected.ignored());
        BeanDescription bean = collected.description();
        include(config.getDefaultPropertyInclusions(bean.getBeanClass(), bean.getClassInfo()));
        AnnotatedMember member = owner == null ? null : owner.getMember();
        if (member != null) {
            JsonIgnoreProperties.Value hidden = annotations.findPropertyIgnoralByName(config, member);
            ignored.addAll(hidden == null ? Set.of() : hidden.findIgnoredForDeserialization());
            include(annotations.findPropertyInclusionByName(config, member));
        }
    }

    private void include(JsonIncludeProperties.@Nullable Value listed) {
        if (listed != null && listed.getIncluded() != null) {
            Set<String> names = new HashSet<>(listed.getIncluded());
            names.retainAll(included == null ? listed.getIncluded() : included);
            included = names;
        }
    }

    private boolean isIgnored(String name) {
        return ignored.contains(name) || (included != null && !included.contains(name));
    }

    BeanMapping mapping() {
        Object key = Arrays.asList(
                collected.description().getType(),
                builtType(),
                ignored,
                included,
                reader.isCaseInsensitive(),
                objectId());
        return mappings.beans.computeIfAbsent(key, absent -> new BeanMapping(definition()));
    }

    private JavaType builtType() {
        return collected.build() == null ? collected.description().getType() : builtBy(collected.build());
    }

    /** The build method may be declared to give a supertype, and the property may be too. */
    private JavaType builtBy(AnnotatedMethod build) {
        return build.getType().isTypeOrSubTypeOf(type.getRawClass()) ? build.getType() : type;
    }

    private BeanMapping.Definition definition() {
        ClassIntrospector writer = mappings.mapper.serializationConfig().classIntrospectorInstance();
        BeanDescription written =
                writer.introspectForSerialization(builtType(), writer.introspectClassAnnotations(builtType()));
        List<MappedProperty.Definition> properties = new ArrayList<>();
        if (creators.canCreateFromObjectWith()) {
            for (SettableBeanProperty parameter : creators.getFromObjectArguments(config)) {
                properties.add(definition(parameter, properties.size()));
            }
        }
        Set<String> parameters = new HashSet<>();
        properties.forEach(parameter -> parameters.add(parameter.name()));
        for (SettableBeanProperty property : collected.properties()) {
            if (!parameters.contains(property.getName())) {
                properties.add(definition(property, -1));
            }
        }
        return new BeanMapping.Definition(
                builtType().getRawClass(),
                collected.description().getBeanClass(),
                collected.build() == null ? null : collected.build().getAnnotated(),
                properties,
                accessors(written),
                any(written),
                objectId(),
                reader.isCaseInsensitive(),
                this::isIgnored);
    }

    private @Nullable String objectId() {
        ObjectIdReader ids =
                mappings.<@Nullable ObjectIdReader>ask("", (parser, context) -> reader.getObjectIdReader(context));
        return ids == null || ids.idProperty == null ? null : ids.idProperty.getName();
    }

    private Map<String, MappedProperty.Accessors> accessors(BeanDescription written) {
        Map<String, MappedProperty.Accessors> accessors = new HashMap<>();
        for (BeanPropertyDefinition property : collected.description().findProperties()) {
            accessors.put(
                    property.getName(),
                    collected.build() == null
                            ? accessors(property, false)
                            : new MappedProperty.Accessors(property.getInternalName(), null, null, false));
        }
        for (BeanPropertyDefinition property : written.findProperties()) {
            if (property.couldSerialize()) {
                accessors.put(property.getName(), accessors(property, true));
            }
        }
        return accessors;
    }

    private static MappedProperty.Accessors accessors(BeanPropertyDefinition property, boolean shown) {
        return new MappedProperty.Accessors(
                property.getInternalName(),
                property.hasField() ? property.getField().getAnnotated() : null,
                property.hasGetter() ? property.getGetter().getAnnotated() : null,
                shown);
    }

    private MappedProperty.Definition definition(SettableBeanProperty declared, int position) {
        // The deserializer no longer lists a property that is unwrapped or has an external type id.
        SettableBeanProperty property =
                Objects.requireNonNullElse(reader.findProperty(declared.getFullName()), declared);
        String name = declared.getName();
        AnnotatedMember member = declared.getMember();
        NameTransformer unwrapper = member == null ? null : annotations.findUnwrappingNameTransformer(config, member);
        Supplier<ValueMapping> value = () -> value(property);
        boolean unwrapped = unwrapper != null
                && (position >= 0 || property == declared)
                && value.get().form() == ValueMapping.Form.BEAN;
        TypeDeserializer types = declared.getValueTypeDeserializer();
        SettableAnyProperty any = collected.any();
        boolean listed = collected.properties().stream()
                .anyMatch(other -> other.getName().equals(name));
        return new MappedProperty.Definition(
                name,
                declared.findAliases(config).stream()
                        .map(PropertyName::getSimpleName)
                        .toList(),
                member == null ? null : member.getMember(),
                position,
                declared.getType().getRawClass(),
                declared.getType().toCanonical(),
                (listed || unwrapped)
                        && !isIgnored(name)
                        && !declared.isIgnorable()
                        && !declared.isInjectionOnly()
                        && !(any != null && position >= 0 && any.getParameterIndex() == position),
                declared.getInjectableValueId() != null,
                declared.getMetadata().getMergeInfo() != null && position < 0,
                NullsConstantProvider.isSkipper(property.getNullValueProvider()),
                declared::visibleInView,
                unwrapper != null && unwrapped ? unwrapper::transform : null,
                types != null && types.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY
                        ? types.getPropertyName()
                        : null,
                value);
    }

    private ValueMapping value(SettableBeanProperty property) {
        return mappings.ask("", (parser, context) -> {
            ValueDeserializer<?> own = property.hasValueDeserializer()
                    ? property.getValueDeserializer()
                    : context.findContextualValueDeserializer(property.getType(), property);
            return PatchValueMapping.of(
                    mappings, context, property.getType(), property, own, property.getValueTypeDeserializer());
        });
    }

    private @Nullable AnyProperty any(BeanDescription written) {
        SettableAnyProperty any = collected.any();
        if (any == null) {
            return null;
        }
        AnnotatedMember getter = written.findAnyGetter();
        AnnotatedMember setter = any.getProperty().getMember();
        Object named = annotations.findContentDeserializer(config, setter);
        Object reading = named == null && any.isSetterType() ? annotations.findDeserializer(config, setter) : named;
        return new AnyProperty(
                setter.getMember(),
                any.getParameterIndex(),
                getter == null ? null : getter.getMember(),
                () -> mappings.ask(
                        "",
                        (parser, context) -> PatchValueMapping.of(
                                mappings,
                                context,
                                any.getType().isTypeOrSubTypeOf(JsonNode.class)
                                        ? context.constructType(JsonNode.class)
                                        : any.getType(),
                                any.getProperty(),
                                reading instanceof ValueDeserializer<?> own ? own : null,
                                null)));
    }
}
