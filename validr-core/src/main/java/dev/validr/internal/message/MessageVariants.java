package dev.validr.internal.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts of one code: a general one, and others for certain params. */
final class MessageVariants {
    private @Nullable Template general;
    /** By the value of the next param. */
    private final Map<Object, MessageVariants> byValue = new HashMap<>();
    /** The texts that are named after their slots, the most specific first. */
    private final List<Template> bySlots = new ArrayList<>();

    /** Adds a text under the parts of its key that follow the code. */
    void add(List<String> key, Template text) {
        if (key.isEmpty()) {
            general = text;
        } else if (text.slots().containsAll(key)) {
            bySlots.add(text);
            bySlots.sort(Comparator.comparingInt(other -> -other.slots().size()));
        } else {
            Object value = Character.isDigit(key.get(0).charAt(0)) ? Integer.valueOf(key.get(0)) : key.get(0);
            byValue.computeIfAbsent(value, any -> new MessageVariants()).add(key.subList(1, key.size()), text);
        }
    }

    @Nullable
    Template choose(Map<String, Object> params) {
        for (Template text : bySlots) {
            if (params.keySet().containsAll(text.slots())) {
                return text;
            }
        }
        MessageVariants chosen = this;
        for (Object value : params.values()) {
            MessageVariants next = chosen.byValue.get(value);
            if (next == null) {
                break;
            }
            chosen = next;
        }
        return chosen.general;
    }
}
