package dev.validr.spring.internal.form;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.internal.integration.TrialChanges;
import dev.validr.internal.integration.TrialCopy;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.AbstractPropertyBindingResult;
import org.springframework.web.bind.WebDataBinder;

/**
 * Lets a form be bound to a copy. A setter can also change the entity that it is given, as one does that keeps both
 * sides of an association in step, so the entities that converters and editors look up are copied too.
 */
final class FormTrial {
    private final TrialCopy copies = new TrialCopy();
    private final List<Object> lookedUp = new ArrayList<>();

    Object copyOf(Object target) {
        try {
            // The copy of a scoped proxy would still lead to the session's own object.
            return copies.of(
                    target instanceof Advised proxy
                            ? Objects.requireNonNull(proxy.getTargetSource().getTarget())
                            : target);
        } catch (Exception e) {
            throw e instanceof RuntimeException own ? own : new UndeclaredThrowableException(e);
        }
    }

    void copyConvertedRows(WebDataBinder binder, Set<String> sentNames) {
        ConversionService conversions = binder.getConversionService();
        if (conversions != null && binder.getBindingResult() instanceof AbstractPropertyBindingResult result) {
            result.initConversion(new CopyingConversions(conversions));
        }
        Class<?> form = Objects.requireNonNull(binder.getTarget()).getClass();
        for (Class<?> type : PayloadClasses.reachableFrom(form)) {
            if (PayloadClasses.isRow(type)) {
                wrapEditor(binder, type, null);
            }
        }
        // Asking for the editor of a nested path would make the objects on the way to it.
        sentNames.stream()
                .filter(name -> SentFields.leadsToRows(form, name))
                .forEach(name -> wrapEditor(binder, null, name));
    }

    private void wrapEditor(WebDataBinder binder, @Nullable Class<?> type, @Nullable String field) {
        PropertyEditor editor = binder.findCustomEditor(type, field);
        if (editor != null && !(editor instanceof CopyingEditor)) {
            binder.registerCustomEditor(type, field, new CopyingEditor(editor));
        }
    }

    /** What the binder has changed in the copy. */
    TrialChanges changes(Object copy) {
        return copies.changes(copy, lookedUp);
    }

    /** The bound copy, in which all that the form has not reached is the stored object's own again. */
    Object finish(Object copy, SentFields sent) {
        Set<Object> written = Collections.newSetFromMap(new IdentityHashMap<>());
        written.add(copy);
        sent.forEachLeaf((path, field) -> {
            List<Object> onPath = PropertyPaths.valuesOn(path, copy);
            Object leaf = PropertyPaths.valueAt(path, copy);
            // An entity that a field merely refers to was looked up, and nothing will be written to it.
            onPath.stream()
                    .filter(value -> value != leaf || !PayloadClasses.isRow(value.getClass()))
                    .forEach(written::add);
        });
        return copies.finish(copy, written);
    }

    private @Nullable Object copyRows(@Nullable Object value) {
        List<Object> rows = rowsIn(value).toList();
        lookedUp.addAll(rows);
        return value == null || rows.isEmpty() ? value : copies.ofReference(value);
    }

    private static Stream<Object> rowsIn(@Nullable Object value) {
        Object content = PayloadClasses.content(value);
        if (content instanceof Collection<?> || content instanceof Object[]) {
            return (content instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) content)
                    .stream().flatMap(FormTrial::rowsIn);
        }
        return content != null && PayloadClasses.isRow(content.getClass()) ? Stream.of(content) : Stream.empty();
    }

    private final class CopyingConversions implements ConversionService {
        private final ConversionService conversions;

        CopyingConversions(ConversionService conversions) {
            this.conversions = conversions;
        }

        @Override
        public boolean canConvert(@Nullable Class<?> source, Class<?> target) {
            return conversions.canConvert(source, target);
        }

        @Override
        public boolean canConvert(@Nullable TypeDescriptor source, TypeDescriptor target) {
            return conversions.canConvert(source, target);
        }

        @Override
        @SuppressWarnings("unchecked") // A copy has its original's type.
        public <T> @Nullable T convert(@Nullable Object value, Class<T> target) {
            return (T) copyRows(conversions.convert(value, target));
        }

        @Override
        public @Nullable Object convert(
                @Nullable Object value, @Nullable TypeDescriptor source, TypeDescriptor target) {
            return copyRows(conversions.convert(value, source, target));
        }
    }

    private final class CopyingEditor extends PropertyEditorSupport {
        private final PropertyEditor editor;

        CopyingEditor(PropertyEditor editor) {
            this.editor = editor;
        }

        @Override
        public void setAsText(String text) {
            editor.setAsText(text);
        }

        @Override
        public @Nullable String getAsText() {
            return editor.getAsText();
        }

        @Override
        public void setValue(@Nullable Object value) {
            editor.setValue(value);
        }

        @Override
        public @Nullable Object getValue() {
            return copyRows(editor.getValue());
        }
    }
}
