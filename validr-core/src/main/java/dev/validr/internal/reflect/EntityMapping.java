package dev.validr.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the annotations of JPA and Spring Data say about the fields of a class, on the fields or on their getters. */
public final class EntityMapping {
    private static final Set<String> IDS = Set.of(
            "jakarta.persistence.Id", "jakarta.persistence.EmbeddedId", "org.springframework.data.annotation.Id");
    private static final Set<String> VERSIONS =
            Set.of("jakarta.persistence.Version", "org.springframework.data.annotation.Version");
    private static final Set<String> AUDITING = Set.of(
            "org.springframework.data.annotation.CreatedBy",
            "org.springframework.data.annotation.CreatedDate",
            "org.springframework.data.annotation.LastModifiedBy",
            "org.springframework.data.annotation.LastModifiedDate",
            "org.hibernate.annotations.CreationTimestamp",
            "org.hibernate.annotations.UpdateTimestamp");
    private static final Set<String> JPA_ASSOCIATIONS = Set.of(
            "jakarta.persistence.OneToOne",
            "jakarta.persistence.OneToMany",
            "jakarta.persistence.ManyToOne",
            "jakarta.persistence.ManyToMany");
    private static final Set<String> DOCUMENT_REFERENCES = Set.of(
            "org.springframework.data.mongodb.core.mapping.DBRef",
            "org.springframework.data.mongodb.core.mapping.DocumentReference");

    private static final ClassCache<EntityMapping> MAPPINGS = new ClassCache<>() {
        @Override
        protected EntityMapping learn(Class<?> type) {
            return new EntityMapping(type);
        }
    };

    private final List<Property> ids = new ArrayList<>();
    private final Set<String> versions = new HashSet<>();
    private final Set<String> maintained = new HashSet<>();
    private final Set<String> cascading = new HashSet<>();
    private final Set<String> references = new HashSet<>();
    private final List<Property> naturalIds = new ArrayList<>();
    private final Set<String> fixed = new HashSet<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> needingIds = new HashSet<>();
    private final Map<String, String> inverses = new HashMap<>();
    private boolean generatedId;
    private boolean derivedId;

    private EntityMapping(Class<?> type) {
        for (Property field : ReachableTypes.isOpaque(type)
                ? List.<Property>of()
                : ClassLayout.of(type).properties()) {
            List<Annotation> annotations = annotations(type, field);
            if (hasAny(annotations, IDS)) {
                ids.add(field);
                generatedId |= annotations.stream().anyMatch(EntityMapping::generatesIds);
            }
            if (hasAny(annotations, VERSIONS)) {
                versions.add(field.name());
            }
            if (hasAny(annotations, IDS) || hasAny(annotations, VERSIONS) || hasAny(annotations, AUDITING)) {
                maintained.add(field.name());
            }
            annotations.forEach(annotation -> noteDetails(field, annotation, annotations));
            if (annotations.stream().anyMatch(EntityMapping::cascadesMerge)) {
                cascading.add(field.name());
            } else if (hasAny(annotations, JPA_ASSOCIATIONS) || hasAny(annotations, DOCUMENT_REFERENCES)) {
                references.add(field.name());
            }
        }
    }

    private void noteDetails(Property field, Annotation annotation, List<Annotation> all) {
        String name = annotation.annotationType().getName();
        if (name.equals("org.hibernate.annotations.NaturalId")) {
            naturalIds.add(field);
            if (Reflection.call(annotation, "mutable").equals(false)) {
                fixed.add(field.name());
            }
        } else if (name.equals("jakarta.persistence.Column")
                && Reflection.call(annotation, "updatable").equals(false)) {
            fixed.add(field.name());
        } else if (JPA_ASSOCIATIONS.contains(name)) {
            if (name.endsWith("ManyToMany")) {
                shared.add(field.name());
            } else if (!name.endsWith("ManyToOne")) {
                inverses.put(field.name(), (String) Reflection.call(annotation, "mappedBy"));
            }
            if (((Object[]) Reflection.call(annotation, "cascade")).length == 0
                    && !hasAny(all, Set.of("org.hibernate.annotations.Cascade"))) {
                needingIds.add(field.name());
            }
        }
        derivedId |= name.equals("jakarta.persistence.MapsId");
    }

    public static EntityMapping of(Class<?> type) {
        return MAPPINGS.get(type);
    }

    private static List<Annotation> annotations(Class<?> type, Property field) {
        List<Annotation> annotations = new ArrayList<>(List.of(field.field().getAnnotations()));
        for (Class<?> at = type; at != null && !Reflection.isJdk(at); at = at.getSuperclass()) {
            for (Method method : at.getDeclaredMethods()) {
                if (method.getParameterCount() == 0
                        && method.getAnnotations().length > 0
                        && (method.getName().equalsIgnoreCase("get" + field.name())
                                || field.name().equals(FieldAssignments.givenBy(at, method.getName())))) {
                    annotations.addAll(List.of(method.getAnnotations()));
                }
            }
        }
        return annotations;
    }

    private static boolean hasAny(List<Annotation> annotations, Set<String> names) {
        return annotations.stream()
                .anyMatch(
                        annotation -> names.contains(annotation.annotationType().getName()));
    }

    private static boolean generatesIds(Annotation annotation) {
        Class<?> type = annotation.annotationType();
        return type.getName().equals("jakarta.persistence.GeneratedValue")
                || Reflection.annotation(type, "org.hibernate.annotations.IdGeneratorType") != null;
    }

    private static boolean cascadesMerge(Annotation annotation) {
        String name = annotation.annotationType().getName();
        boolean hibernates = name.equals("org.hibernate.annotations.Cascade");
        return (hibernates || JPA_ASSOCIATIONS.contains(name))
                && Arrays.stream((Enum<?>[]) Reflection.call(annotation, hibernates ? "value" : "cascade"))
                        .anyMatch(
                                kind -> kind.name().equals("ALL") || kind.name().equals("MERGE"));
    }

    /** The fields that are marked as the id. There are several with an {@code @IdClass}. */
    public List<Property> ids() {
        return ids;
    }

    /** The value of each id field, or null if none of them is set. */
    public @Nullable List<@Nullable Object> idOf(Object entity) {
        return valuesOf(ids, entity);
    }

    /** The fields that are marked with Hibernate's {@code @NaturalId}. */
    public List<Property> naturalIds() {
        return naturalIds;
    }

    /** Whether the id is that of the parent, by {@code @MapsId}. */
    public boolean hasDerivedId() {
        return derivedId;
    }

    /** Whether saving a stored row would ignore or refuse a change to this field. */
    public boolean isFixed(String field) {
        return fixed.contains(field);
    }

    /** Whether the entities in this field may have other owners too. */
    public boolean isManyToMany(String field) {
        return shared.contains(field);
    }

    /** Whether the association cascades nothing, so that the owner can only be saved with rows that exist. */
    public boolean needsStoredRows(String field) {
        return needingIds.contains(field);
    }

    /** Whether a child in one field of this class points back to it by that field of its own. */
    public boolean isMappedBy(String field, String childField) {
        return childField.equals(inverses.get(field));
    }

    /** The values of some fields, or null if none of them is set. */
    public static @Nullable List<@Nullable Object> valuesOf(List<Property> ids, Object entity) {
        List<@Nullable Object> values = new ArrayList<>();
        boolean set = false;
        for (Property id : ids) {
            values.add(id.read(entity));
            set |= isSet(id, entity);
        }
        return set ? values : null;
    }

    /** Whether a field holds something other than null or zero. */
    public static boolean isSet(Property field, Object owner) {
        return !Objects.equals(field.read(owner), ClassLayout.zero(field.field().getType()));
    }

    /** Whether the store assigns the id, so that an entity with an id can only be an existing row. */
    public boolean hasGeneratedId() {
        return generatedId;
    }

    public boolean isVersion(String field) {
        return versions.contains(field);
    }

    /** Whether a field is the id, the version, an audit field or fixed, so that its value is the store's business. */
    public boolean isMaintained(String field) {
        return maintained.contains(field) || fixed.contains(field);
    }

    /** Whether saving the owner also writes the entities in this field. */
    public boolean cascadesMerge(String field) {
        return cascading.contains(field);
    }

    /** Whether the field refers to entities that are not saved with the owner. */
    public boolean isReference(String field) {
        return references.contains(field);
    }
}
