package dev.validr.internal.integration;

import dev.validr.ValidationException;
import dev.validr.internal.checks.UploadTypes;
import dev.validr.internal.checks.Values;
import dev.validr.internal.plan.RefinedTypes;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.FieldAssignments;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.internal.value.JsonTypes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the core knows of classes and their instances, whatever the engine's settings. */
public final class PayloadClasses {
    private PayloadClasses() {}

    /** The fields that hold a class's data, a superclass's first. */
    public static List<Field> fields(Class<?> type) {
        return ClassLayout.of(type).properties().stream().map(Property::field).toList();
    }

    /** The value of one of an object's {@link #fields}. */
    public static @Nullable Object read(Object owner, Field field) {
        Property property = ClassLayout.of(owner.getClass()).property(field.getName());
        return property == null ? null : property.read(owner);
    }

    /** The name of the field that a setter stores its argument in, or null. */
    public static @Nullable String fieldSetBy(Method setter) {
        return FieldAssignments.filledBy(setter, 0);
    }

    /** The name of the field that a getter returns, if it does nothing else. */
    public static @Nullable String fieldReturnedBy(Method getter) {
        return FieldAssignments.givenBy(getter.getDeclaringClass(), getter.getName());
    }

    /** Whether the declarations of a type lead to a class that meets a test. */
    public static boolean reaches(Type type, Predicate<Class<?>> test) {
        return ReachableTypes.names(type, test);
    }

    /** Each class that the declarations of a type lead to, its own first. */
    public static Set<Class<?>> reachableFrom(Type type) {
        return ReachableTypes.classes(type, any -> List.of());
    }

    /** Whether validr stays out of a class's fields, as it does for the JDK's and for frameworks'. */
    public static boolean isOpaque(Class<?> type) {
        return ReachableTypes.isOpaque(type);
    }

    /** Whether a class is part of one of Spring's libraries. */
    public static boolean isSpring(Class<?> type) {
        return Reflection.isSpring(type);
    }

    /** Whether a class is a JPA entity, or has Spring Data's {@code @Id}. */
    public static boolean isRow(Class<?> type) {
        return Persistence.isRow(type);
    }

    /** Whether a class checks its own values as it is built. */
    public static boolean isRefined(Class<?> type) {
        return RefinedTypes.isRefined(type);
    }

    public static boolean isUpload(Class<?> type) {
        return UploadTypes.isUpload(type);
    }

    /** What JSON has for a class: {@code object}, {@code array}, {@code integer}, or a kind of text such as {@code date}. */
    public static String jsonType(Class<?> type) {
        return JsonTypes.of(type);
    }

    /** Whether a class is written as an array in JSON. */
    public static boolean isJsonArray(Class<?> type) {
        return JsonTypes.of(type).equals("array");
    }

    /** The value inside {@code Optional} and other wrappers. Any other value itself. */
    public static @Nullable Object content(@Nullable Object value) {
        return Wrapper.content(value);
    }

    /** Whether a value is null, an empty wrapper or an upload without a file. */
    public static boolean isAbsent(@Nullable Object value) {
        return Values.isAbsent(value);
    }

    /** Whether a method can throw a {@link ValidationException} of its own making. */
    public static boolean canRefuse(Method method) {
        return RefinedTypes.canRefuse(method);
    }

    /** Whether the code of a class calls any method of another. */
    public static boolean calls(Class<?> caller, Class<?> called) {
        return ClassFile.of(caller).filter(file -> file.calls(called)).isPresent();
    }

    /** Whether the code of a class calls a method of this name in any other. */
    public static boolean calls(Class<?> caller, String method) {
        return ClassFile.of(caller)
                .filter(file -> file.callsOther(method, caller))
                .isPresent();
    }
}
