package dev.validr.spring.internal.form;

import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionFailedException;

/** Why Spring could not convert a parameter's text. */
public final class ConversionFailures {
    private ConversionFailures() {}

    public static BindingFailure failure(List<Segment> path, TypeMismatchException mismatch) {
        Class<?> type = Objects.requireNonNullElse(mismatch.getRequiredType(), String.class);
        Object text = mismatch.getValue();
        // The innermost conversion is that of the element, or of a refined type's content.
        for (Throwable cause = mismatch.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof ConversionFailedException failed) {
                type = failed.getTargetType().getType();
                text = failed.getValue();
            }
        }
        Object first = text instanceof Object[] texts && texts.length > 0 ? texts[0] : text;
        return BindingFailure.ofText(path, type, first == null ? null : first.toString(), mismatch);
    }
}
