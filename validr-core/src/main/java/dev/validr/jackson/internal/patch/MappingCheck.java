package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.Persistence;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the classes in a payload that a patch cannot be merged into, without a value. Such a patch throws the same text. */
public final class MappingCheck {
    private final Function<Class<?>, List<Class<?>>> subtypes;
    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> problems = new LinkedHashSet<>();

    private MappingCheck(Function<Class<?>, List<Class<?>>> subtypes) {
        this.subtypes = subtypes;
    }

    /** One sentence for each problem. The function gives the subtypes of a class and of its properties. */
    public static List<String> problems(ValueMapping payload, Function<Class<?>, List<Class<?>>> subtypes) {
        MappingCheck check = new MappingCheck(subtypes);
        check.add(ofPayload(payload));
        check.visit(payload, payload.type());
        return List.copyOf(check.problems);
    }

    static @Nullable String ofPayload(ValueMapping payload) {
        return payload.typeIds() == null && (payload.form() == Form.WHOLE || payload.form() == Form.LIST)
                ? payload.type().getName()
                        + " cannot be patched, since the mapper reads it as a single value: patch a class that"
                        + " is read from a JSON object, property by property"
                : null;
    }

    private void add(@Nullable String problem) {
        if (problem != null) {
            problems.add(problem);
        }
    }

    private void visit(ValueMapping mapping, Class<?> owner) {
        if (mapping.typeIds() != null) {
            Set<Class<?>> classes = new LinkedHashSet<>(subtypes.apply(mapping.type()));
            classes.addAll(subtypes.apply(owner));
            classes.stream()
                    .filter(type -> mapping.type().isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                    .forEach(type -> visit(mapping.subtype(type), owner));
        } else if (mapping.form() == Form.BEAN && seen.add(mapping.type())) {
            BeanMapping bean = mapping.bean();
            add(bean.whyNotMergeable());
            add(bean.whyNotRebuildable());
            for (MappedProperty property : bean.properties()) {
                if (property.definition.settable() && property.isReadable()) {
                    visit(property.value(), bean.type());
                }
            }
            AnyProperty any = bean.any();
            if (any != null) {
                visit(any.value().get(), bean.type());
            }
        } else if (mapping.form() == Form.MAP && mapping.content().type() != mapping.type()) {
            visit(mapping.content(), owner);
        } else if (mapping.form() == Form.LIST
                && Persistence.isRow(mapping.content().type())) {
            visit(mapping.content(), owner); // The elements of any other array are replaced.
        }
    }
}
