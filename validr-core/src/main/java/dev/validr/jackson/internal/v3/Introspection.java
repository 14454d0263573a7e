package dev.validr.jackson.internal.v3;

import dev.validr.jackson.internal.ClassNames;
import dev.validr.jackson.internal.TypeWrapper;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.util.NameTransformer;

/** Asks a Jackson 3 mapper how it names the fields of a class. */
final class Introspection {
    private final DeserializationConfig config;
    private final AnnotationIntrospector annotations;
    private final BeanDescription read;
    private final BeanDescription written;
    private final BeanDescription built;

    Introspection(ObjectMapper mapper, Class<?> type) {
        JavaType javaType = mapper.constructType(type);
        SerializationConfig writing = mapper.serializationConfig();
        this.config = mapper.deserializationConfig();
        this.annotations = config.getAnnotationIntrospector();
        ClassIntrospector reader = config.classIntrospectorInstance();
        ClassIntrospector writer = writing.classIntrospectorInstance();
        this.read = reader.introspectForDeserialization(javaType, reader.introspectClassAnnotations(javaType));
        this.written = writer.introspectForSerialization(javaType, writer.introspectClassAnnotations(javaType));
        Class<?> builder = annotations.findPOJOBuilder(config, read.getClassInfo());
        this.built = builder == null
                ? read
                : reader.introspectForDeserializationWithBuilder(mapper.constructType(builder), read);
    }

    ClassNames names() {
        AnnotatedMember value = written.findJsonValueAccessor();
        AnnotatedClass type = read.getClassInfo();
        ClassNames names = new ClassNames(
                read.getBeanClass(),
                value == null ? null : value.getRawType(),
                built.findAnySetterAccessor() != null || written.findAnyGetter() != null,
                envelope(type, () -> config.getSubtypeResolver().collectAndResolveSubtypesByClass(config, type)));
        config.getSubtypeResolver()
                .collectAndResolveSubtypesByClass(config, type)
                .forEach(subtype -> names.addSubtype(subtype.getType()));
        built.findProperties().stream()
                .filter(BeanPropertyDefinition::couldDeserialize)
                .forEach(property -> add(property, claimOf(property), names));
        written.findProperties().forEach(property -> add(property, ClassNames.Claim.WRITTEN, names));
        return names;
    }

    private static ClassNames.Claim claimOf(BeanPropertyDefinition property) {
        boolean declared = property.hasConstructorParameter()
                || property.hasSetter()
                || (property.hasField()
                        && (property.getField().isPublic() || property.isExplicitlyIncluded())
                        && !java.lang.reflect.Modifier.isFinal(
                                property.getField().getModifiers()));
        return declared ? ClassNames.Claim.DECLARED : ClassNames.Claim.INFERRED;
    }

    private void add(BeanPropertyDefinition property, ClassNames.Claim claim, ClassNames names) {
        AnnotatedMember member = property.getPrimaryMember();
        if (member != null) {
            NameTransformer unwrapping = annotations.findUnwrappingNameTransformer(config, member);
            JavaType type = property.getPrimaryType();
            JavaType content = type.getContentType() == null ? type : type.getContentType();
            Collection<NamedType> subtypes =
                    config.getSubtypeResolver().collectAndResolveSubtypesByClass(config, member, content);
            if (claim != ClassNames.Claim.WRITTEN) {
                subtypes.forEach(subtype -> names.addSubtype(subtype.getType()));
                JavaType refined = config.mapAbstractType(annotations.refineDeserializationType(config, member, type));
                names.addSubtype((refined.getContentType() == null ? refined : refined.getContentType()).getRawClass());
            }
            AnnotatedParameter parameter = property.getConstructorParameter();
            names.add(
                    property.getInternalName(),
                    Stream.of(property.getField(), property.getGetter(), property.getSetter())
                            .filter(Objects::nonNull)
                            .map(AnnotatedMember::getMember)
                            .toList(),
                    parameter == null ? null : parameter.getMember(),
                    parameter == null ? -1 : parameter.getIndex(),
                    claim,
                    new ClassNames.Wire(
                            property.getName(),
                            unwrapping == null ? null : unwrapping::transform,
                            envelope(member, () -> subtypes)));
        }
    }

    private @Nullable TypeWrapper envelope(Annotated annotated, Supplier<Collection<NamedType>> subtypes) {
        return TypeWrapper.of(
                annotations.findPolymorphicTypeInfo(config, annotated),
                () -> subtypes.get().stream()
                        .filter(NamedType::hasName)
                        .collect(Collectors.toMap(NamedType::getType, NamedType::getName, (first, second) -> first)));
    }
}
