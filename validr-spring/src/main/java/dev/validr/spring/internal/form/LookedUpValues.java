package dev.validr.spring.internal.form;

import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PayloadClasses;
import java.beans.PropertyEditor;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.springframework.web.bind.WebDataBinder;

/** Tells the values that a converter or an editor has looked up from those that it has built. */
final class LookedUpValues {
    private final CoreEngine engine;
    private final WebDataBinder binder;
    private final Map<SentFields, Set<Object>> again = new HashMap<>();

    LookedUpValues(CoreEngine engine, WebDataBinder binder) {
        this.engine = engine;
        this.binder = binder;
    }

    /** It was looked up if it is a row, or if its text gives the very same instance a second time. */
    boolean wasLookedUp(Object value, SentFields sent) {
        Class<?> type = value.getClass();
        if (PayloadClasses.isRow(type) || engine.isInert(type)) {
            return PayloadClasses.isRow(type);
        }
        return again.computeIfAbsent(sent, key -> convert(sent, type)).contains(value);
    }

    private Set<Object> convert(SentFields sent, Class<?> type) {
        Set<Object> values = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> texts = new LinkedHashSet<>(sent.texts);
        texts.addAll(sent.elements());
        for (String text : texts) {
            try {
                PropertyEditor editor = binder.findCustomEditor(type, sent.path);
                if (editor != null) {
                    editor.setAsText(text);
                }
                Optional.ofNullable(editor != null ? editor.getValue() : binder.convertIfNecessary(text, type))
                        .ifPresent(values::add);
            } catch (RuntimeException e) {
                LogFactory.getLog(LookedUpValues.class)
                        .trace("The text is that of a whole list, or of a part of one value", e);
            }
        }
        return values;
    }
}
