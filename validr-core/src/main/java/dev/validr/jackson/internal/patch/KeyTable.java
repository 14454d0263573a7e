package dev.validr.jackson.internal.patch;

import dev.validr.jackson.internal.patch.ValueMapping.Form;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Which property of a bean each key of one JSON object is for. A key that the mapper ignores is in no group. */
final class KeyTable {
    /** The key that counts for each property, which is the last of its name and its aliases. */
    final Map<MappedProperty, String> direct = new LinkedHashMap<>();

    /** The keys that a later one for the same property overrides. */
    final List<String> overridden = new ArrayList<>();

    /** For each unwrapped property, even one that has none: its keys. */
    final Map<MappedProperty, List<String>> unwrapped = new LinkedHashMap<>();

    /** The keys for the any-setter. */
    final List<String> others = new ArrayList<>();

    KeyTable(
            BeanMapping bean,
            Set<String> keys,
            @Nullable UnaryOperator<String> renaming,
            @Nullable Class<?> view,
            @Nullable String typeKey) {
        Map<String, MappedProperty> byKey = bean.byKey(renaming);
        Set<String> unclaimed = new LinkedHashSet<>();
        for (String key : keys) {
            MappedProperty property = byKey.get(bean.folded(key));
            if (property != null) {
                String earlier = property.isSettable(view) ? direct.put(property, key) : null;
                if (earlier != null) {
                    overridden.add(earlier);
                }
            } else if (!key.equals(typeKey)
                    && !bean.isExternalTypeId(key)
                    && !bean.definition.isIgnored().test(key)) {
                unclaimed.add(key);
            }
        }
        Set<String> taken = new HashSet<>();
        for (MappedProperty property : bean.properties()) {
            UnaryOperator<String> own = property.definition.unwrapping();
            if (own != null
                    && property.definition.settable()
                    && property.value().form() == Form.BEAN) {
                UnaryOperator<String> inner = renaming == null ? own : name -> renaming.apply(own.apply(name));
                List<String> claimed = unclaimed.isEmpty()
                        ? List.of()
                        : new KeyTable(property.value().bean(), unclaimed, inner, view, null).all();
                unwrapped.put(property, claimed);
                taken.addAll(claimed);
            }
        }
        if (bean.any() != null && !unclaimed.isEmpty()) {
            unclaimed.stream().filter(key -> !taken.contains(key)).forEach(others::add);
        }
    }

    private List<String> all() {
        List<String> all = new ArrayList<>(overridden);
        all.addAll(direct.values());
        unwrapped.values().forEach(all::addAll);
        all.addAll(others);
        return all;
    }

    /** Whether any key is for the property of this Java name. */
    boolean sets(String field) {
        return direct.keySet().stream().anyMatch(property -> property.isNamed(field))
                || unwrapped.entrySet().stream()
                        .anyMatch(entry -> entry.getKey().isNamed(field)
                                && !entry.getValue().isEmpty());
    }
}
