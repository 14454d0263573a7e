package dev.validr.spring.internal.form;

import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PayloadClasses;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.util.ClassUtils;

/** Converts text to a refined type by way of the value that it wraps. A converter or a factory of its own goes first. */
public record RefinedTypeConverter(CoreEngine engine, ConversionService conversions)
        implements ConditionalGenericConverter {

    /** The constructor of a class that has one field and is built from just that. */
    private static @Nullable Constructor<?> wrapping(Class<?> type) {
        List<Field> fields = Arrays.stream(type.getDeclaredFields())
                .filter(field -> !java.lang.reflect.Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                .toList();
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> fields.size() == 1
                        && List.of(constructor.getParameterTypes())
                                .equals(List.of(fields.get(0).getType())))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Set<ConvertiblePair> getConvertibleTypes() {
        return null;
    }

    @Override
    public boolean matches(TypeDescriptor source, TypeDescriptor target) {
        Constructor<?> constructor = source.getType() == String.class ? wrapping(target.getType()) : null;
        return constructor != null
                && PayloadClasses.isRefined(target.getType())
                && Stream.of("valueOf", "of", "from")
                        .allMatch(name -> ClassUtils.getStaticMethod(target.getType(), name, String.class) == null)
                && conversions.canConvert(source, content(constructor));
    }

    @Override
    public @Nullable Object convert(@Nullable Object text, TypeDescriptor source, TypeDescriptor target) {
        Constructor<?> constructor = Objects.requireNonNull(wrapping(target.getType()));
        Object content = text == null ? null : conversions.convert(text, source, content(constructor));
        if (text != null
                && !engine.isLenient()
                && content instanceof Number number
                && FormNumbers.isGuessed(text.toString(), number.getClass(), number::equals)) {
            throw new ConversionFailedException(source, content(constructor), text, new NumberFormatException());
        }
        return text == null ? null : BeanUtils.instantiateClass(constructor, content);
    }

    private static TypeDescriptor content(Constructor<?> constructor) {
        return new TypeDescriptor(new MethodParameter(constructor, 0));
    }
}
