package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.validr.jackson.internal.ClassNames;
import dev.validr.jackson.internal.TypeWrapper;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a Jackson 2 mapper how it names the fields of a class. */
final class Introspection {
    private final DeserializationConfig config;
    private final AnnotationIntrospector annotations;
    private final BeanDescription read;
    private final BeanDescription written;
    private final BeanDescription built;

    Introspection(ObjectMapper mapper, Class<?> type) {
        JavaType javaType = mapper.constructType(type);
        this.config = mapper.getDeserializationConfig();
        this.annotations = config.getAnnotationIntrospector();
        this.read = config.introspect(javaType);
        this.written = mapper.getSerializationConfig().introspect(javaType);
        Class<?> builder = read.findPOJOBuilder();
        this.built = builder == null ? read : config.introspectForBuilder(mapper.constructType(builder), read);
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
            NameTransformer unwrapping = annotations.findUnwrappingNameTransformer(member);
            JavaType type = property.getPrimaryType();
            JavaType content = type.getContentType() == null ? type : type.getContentType();
            Collection<NamedType> subtypes =
                    config.getSubtypeResolver().collectAndResolveSubtypesByClass(config, member, content);
            if (claim != ClassNames.Claim.WRITTEN) {
                subtypes.forEach(subtype -> names.addSubtype(subtype.getType()));
                JavaType refined = refine(member, type);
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

    private JavaType refine(Annotated member, JavaType type) {
        try {
            return annotations.refineDeserializationType(config, member, type);
        } catch (JsonMappingException e) {
            return type; // The read will tell what is wrong with the annotation.
        }
    }
}
