package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a reference such as <code>{"id": 2}</code> one that can be saved. Hibernate throws for an entity that has an id
 * but no version, even if only its id is needed, so it gets the first version. That is never written, since the
 * association does not cascade.
 */
final class NewReferences {
    private NewReferences() {}

    /** Takes the value of an association that does not cascade: an entity, or a container of entities. */
    static void complete(@Nullable Object value, GraphCopy graph) {
        if (value == null || graph.isUnusedPlaceholder(value) || Persistence.isUnloaded(value)) {
            return;
        }
        ObjectParts.Kind kind = ObjectParts.kindOf(value);
        if (kind == ObjectParts.Kind.CONTAINER) {
            for (Object part : ObjectParts.of(value).parts(value)) {
                complete(part, graph);
            }
        } else if (kind == ObjectParts.Kind.BEAN
                && graph.originalOf(value) == null
                && !graph.hasCopied(value)
                && Persistence.isEntity(value.getClass())) {
            EntityMapping entity = EntityMapping.of(value.getClass());
            for (Property field : ClassLayout.of(value.getClass()).properties()) {
                if (entity.isVersion(field.name()) && field.read(value) == null && entity.idOf(value) != null) {
                    setFirstVersion(field, value);
                }
            }
        }
    }

    private static void setFirstVersion(Property field, Object entity) {
        Class<?> type = field.field().getType();
        List<Object> versions = type.getName().equals("java.sql.Timestamp") // Its module may be absent.
                ? List.of(Reflection.call(type, "from", Instant.EPOCH))
                : List.of(0, 0L, (short) 0, Instant.EPOCH, LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC));
        versions.stream().filter(field::takes).findFirst().ifPresent(first -> field.set(entity, first));
    }
}
