package dev.validr.spring.internal.form;

import java.beans.PropertyEditorSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.core.convert.ConversionService;

/** A browser sends nothing for a box that is not ticked, and a constructor's {@code boolean} cannot take nothing. */
final class UntickedBoxEditor extends PropertyEditorSupport {
    private final SimpleTypeConverter converter = new SimpleTypeConverter();

    UntickedBoxEditor(@Nullable ConversionService conversions) {
        converter.setConversionService(conversions);
    }

    @Override
    public void setValue(@Nullable Object value) {
        super.setValue(value != null && Boolean.TRUE.equals(converter.convertIfNecessary(value, boolean.class)));
    }

    @Override
    public void setAsText(String text) {
        setValue(text);
    }
}
