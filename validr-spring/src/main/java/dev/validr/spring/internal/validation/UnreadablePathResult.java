package dev.validr.spring.internal.validation;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.validation.BeanPropertyBindingResult;

/**
 * A result that also takes an error at a path that Spring cannot follow, as one through a map's key with a bracket in
 * it. Such an error has no rejected value and no message code for its type.
 */
@SuppressWarnings("serial") // Only its errors are kept.
final class UnreadablePathResult extends BeanPropertyBindingResult {
    UnreadablePathResult(Object target, String name) {
        super(target, name, false, 0);
    }

    @Override
    protected String canonicalFieldName(String field) {
        try {
            return super.canonicalFieldName(field);
        } catch (BeansException e) {
            return field;
        }
    }

    @Override
    public @Nullable Class<?> getFieldType(@Nullable String field) {
        try {
            return super.getFieldType(field);
        } catch (BeansException e) {
            return null;
        }
    }

    @Override
    protected @Nullable Object getActualFieldValue(String field) {
        try {
            return super.getActualFieldValue(field);
        } catch (BeansException e) {
            return null;
        }
    }
}
