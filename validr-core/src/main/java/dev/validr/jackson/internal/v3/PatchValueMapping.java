package dev.validr.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.ValidationResult;
import dev.validr.jackson.internal.patch.BeanMapping;
import dev.validr.jackson.internal.patch.IgnoredKeys;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayBuilderDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.jdk.UntypedObjectDeserializer;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeIdResolver;

/** Describes one value by the deserializer that the mapper really uses for it. */
final class PatchValueMapping implements ValueMapping {
    private final PatchMappings mappings;
    private final JavaType type;
    private final @Nullable BeanProperty property;
    private final ValueDeserializer<?> reader;
    private final ValueDeserializer<?> innermost;
    private final @Nullable TypeDeserializer types;
    private final boolean isSubtype;
    private final Form form;
    private final Map<Class<?>, ValueMapping> subtypes = new ConcurrentHashMap<>();
    private volatile @Nullable ValueMapping content;
    private volatile @Nullable BeanMapping bean;
    private volatile @Nullable KeyDeserializer keyReader;
    private volatile @Nullable IgnoredKeys ignoredKeys;

    private PatchValueMapping(
            PatchMappings mappings,
            JavaType type,
            @Nullable BeanProperty property,
            ValueDeserializer<?> reader,
            @Nullable TypeDeserializer types,
            boolean isSubtype) {
        this.mappings = mappings;
        this.type = type;
        this.property = property;
        this.reader = reader;
        this.innermost = innermost(reader);
        this.types = types;
        this.isSubtype = isSubtype;
        this.form = findForm();
    }

    /**
     * The mapping of a declared type.
     *
     * @param given its deserializer, or null to look that and its type deserializer up
     */
    static ValueMapping of(
            PatchMappings mappings,
            DeserializationContext context,
            JavaType type,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> given,
            @Nullable TypeDeserializer givenTypes) {
        ValueDeserializer<?> reader = given;
        if (reader == null) {
            reader = type.getValueHandler() instanceof ValueDeserializer<?> named
                    ? context.handleSecondaryContextualization(named, property, type)
                    : context.findContextualValueDeserializer(type, property);
        }
        if (innermost(reader) instanceof ReferenceTypeDeserializer<?> && type.getContentType() != null) {
            return of(mappings, context, type.getContentType(), property, null, null);
        } else if (type.hasRawClass(ValidationResult.class)
                && !type.containedTypeOrUnknown(0).isCollectionLikeType()
                && !type.containedTypeOrUnknown(0).isArrayType()) {
            return of(mappings, context, type.containedTypeOrUnknown(0), null, null, null);
        }
        TypeDeserializer types = givenTypes;
        if (types == null
                && !(given != null && property != null && property.getType().equals(type))) {
            types = type.getTypeHandler() instanceof TypeDeserializer named
                    ? named
                    : context.findTypeDeserializer(type);
        }
        return new PatchValueMapping(mappings, type, property, reader, types, false);
    }

    private static ValueDeserializer<?> innermost(ValueDeserializer<?> reader) {
        return reader instanceof DelegatingDeserializer ? innermost(reader.getDelegatee()) : reader;
    }

    /** Whether the mapper's copy has wrapped the deserializer, which it cannot do for an inner class. */
    private boolean reportsToPatch() {
        return reader instanceof RecoveringDeserializer;
    }

    private Form findForm() {
        String name = innermost.getClass().getName();
        boolean isJacksons = name.startsWith("tools.jackson.") || name.startsWith("com.fasterxml.jackson.");
        if (isJacksons && type.isTypeOrSubTypeOf(JsonNode.class)) {
            return Form.TREE;
        } else if (innermost instanceof ContainerDeserializerBase<?>
                && (type.isCollectionLikeType() || type.isArrayType())) {
            return Form.LIST;
        } else if (!reportsToPatch()) {
            return Form.WHOLE;
        } else if (innermost instanceof BeanDeserializerBase beans) {
            boolean byProperties = beans.getValueInstantiator() instanceof PatchInstantiator creators
                    && !creators.canCreateUsingDelegate()
                    && (creators.canCreateUsingDefault() || creators.canCreateFromObjectWith())
                    && !(beans instanceof BeanAsArrayDeserializer || beans instanceof BeanAsArrayBuilderDeserializer);
            return byProperties ? Form.BEAN : Form.WHOLE;
        } else if (name.startsWith(UntypedObjectDeserializer.class.getName())) {
            return Form.UNTYPED;
        }
        boolean byEntries = isJacksons
                && type.isTypeOrSubTypeOf(Map.class)
                && innermost instanceof ContainerDeserializerBase<?> map
                && (map.getValueInstantiator() == null
                        || !map.getValueInstantiator().canCreateUsingDelegate());
        return byEntries ? Form.MAP : Form.WHOLE;
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Class<?> type() {
        return type.getRawClass();
    }

    @Override
    public @Nullable TypeIds typeIds() {
        TypeDeserializer known = types;
        if (known == null || form == Form.TREE || !(reportsToPatch() || form == Form.LIST)) {
            return null;
        }
        JsonTypeInfo.As inclusion = known.getTypeInclusion();
        return new TypeIds(inclusion, known.getPropertyName(), id -> classOf(known, id), value -> idOf(known, value));
    }

    /** The resolver of a deserializer does not know the names that {@code @JsonSubTypes} gives. */
    private @Nullable String idOf(TypeDeserializer known, Object value) {
        DeserializationConfig config = mappings.mapper.deserializationConfig();
        for (NamedType subtype : config.getSubtypeResolver()
                .collectAndResolveSubtypesByClass(config, property == null ? null : property.getMember(), type)) {
            if (subtype.hasName() && classOf(known, subtype.getName()) == value.getClass()) {
                return subtype.getName();
            }
        }
        TypeIdResolver ids = known.getTypeIdResolver();
        return mappings.<@Nullable String>ask("", (parser, context) -> ids.idFromValue(context, value));
    }

    private @Nullable Class<?> classOf(TypeDeserializer known, String id) {
        try {
            JavaType named = mappings.<@Nullable JavaType>ask(
                    "", (parser, context) -> known.getTypeIdResolver().typeFromId(context, id));
            Class<?> found = named == null ? known.getDefaultImpl() : named.getRawClass();
            return found != null && found != Void.class && type.isTypeOrSuperTypeOf(found)
                    ? subtype(found).type()
                    : null;
        } catch (RuntimeException unknownOrUnreadable) {
            return null;
        }
    }

    @Override
    public ValueMapping subtype(Class<?> subtype) {
        return subtypes.computeIfAbsent(
                subtype,
                key -> mappings.ask("", (parser, context) -> {
                    JavaType special = context.constructSpecializedType(type, subtype);
                    ValueDeserializer<?> own = context.findContextualValueDeserializer(special, property);
                    return new PatchValueMapping(mappings, special, property, own, null, true);
                }));
    }

    @Override
    public boolean isSubtype() {
        return isSubtype;
    }

    @Override
    public ValueMapping content() {
        ValueMapping known = content;
        if (known == null) {
            ContainerDeserializerBase<?> container = (ContainerDeserializerBase<?>) innermost;
            known = mappings.ask(
                    "",
                    (parser, context) -> of(
                            mappings,
                            context,
                            container.getContentType(),
                            property,
                            container.getContentDeserializer(),
                            null));
            content = known;
        }
        return known;
    }

    @Override
    public @Nullable Object key(String text) {
        JavaType keys = type.getKeyType();
        if (keys.getValueHandler() == null && keys.isTypeOrSuperTypeOf(String.class) && !hasOwnStringKeys()) {
            return text;
        }
        try {
            return mappings.<@Nullable Object>ask(
                    "", (parser, context) -> keyReader(context).deserializeKey(text, context));
        } catch (RuntimeException unreadable) {
            return null;
        }
    }

    @Override
    public boolean ignoresKey(String text) {
        IgnoredKeys known = ignoredKeys;
        if (known == null) {
            DeserializationConfig config = mappings.mapper.deserializationConfig();
            AnnotatedClass own = config.classIntrospectorInstance().introspectClassAnnotations(type);
            known = IgnoredKeys.NONE.and(
                    config.getDefaultPropertyIgnorals(Map.class, own),
                    config.getDefaultPropertyInclusions(Map.class, own));
            AnnotatedMember member = property == null ? null : property.getMember();
            if (member != null) {
                AnnotationIntrospector annotations = config.getAnnotationIntrospector();
                known = known.and(
                        annotations.findPropertyIgnoralByName(config, member),
                        annotations.findPropertyInclusionByName(config, member));
            }
            ignoredKeys = known;
        }
        return known.contains(text);
    }

    private KeyDeserializer keyReader(DeserializationContext context) {
        KeyDeserializer known = keyReader;
        if (known == null) {
            JavaType keys = type.getKeyType();
            known = keys.getValueHandler() instanceof KeyDeserializer named
                    ? named
                    : context.findKeyDeserializer(keys, property);
            keyReader = known;
        }
        return known;
    }

    /** An application may register a deserializer even for keys that are text, such as one that trims them. */
    private boolean hasOwnStringKeys() {
        KeyDeserializer known = keyReader;
        known = known == null ? mappings.ask("", (parser, context) -> keyReader(context)) : known;
        return !known.getClass().getName().contains(".jackson.databind.");
    }

    @Override
    public BeanMapping bean() {
        BeanMapping known = bean;
        if (known == null) {
            known = new PatchBeanIntrospection(mappings, (BeanDeserializerBase) innermost, type, property).mapping();
            bean = known;
        }
        return known;
    }

    @Override
    public @Nullable Object read(String json) {
        return mappings.<@Nullable Object>ask(json, (parser, context) -> {
            parser.nextToken();
            return types == null
                    ? reader.deserialize(parser, context)
                    : reader.deserializeWithType(parser, context, types);
        });
    }

    @Override
    public String write(Object value) {
        return mappings.write(value, null);
    }

    @Override
    public String writeProperty(Object owner, String name, @Nullable Class<?> view) {
        return mappings.writeProperty(owner, name, view);
    }

    @Override
    public ValueMapping of(Type other) {
        ValueMapping mapping = mappings.of(other);
        return mapping.typeIds() == null ? mapping : mapping.subtype(mapping.type());
    }

    @Override
    public @Nullable String rootName() {
        DeserializationConfig config = mappings.mapper.deserializationConfig();
        return config.useRootWrapping()
                ? mappings.ask(
                        "", (parser, context) -> context.findRootName(type).getSimpleName())
                : null;
    }
}
