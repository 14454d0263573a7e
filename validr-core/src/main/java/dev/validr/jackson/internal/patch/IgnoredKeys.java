package dev.validr.jackson.internal.patch;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys of a map that the mapper skips, because an annotation ignores them or does not include them. */
public final class IgnoredKeys {
    public static final IgnoredKeys NONE = new IgnoredKeys(key -> false);

    private final Predicate<String> test;

    private IgnoredKeys(Predicate<String> test) {
        this.test = test;
    }

    public IgnoredKeys and(
            JsonIgnoreProperties.@Nullable Value ignorals, JsonIncludeProperties.@Nullable Value inclusions) {
        Set<String> ignored = ignorals == null ? Set.of() : ignorals.findIgnoredForDeserialization();
        Set<String> included = inclusions == null ? null : inclusions.getIncluded();
        return new IgnoredKeys(test.or(key -> ignored.contains(key) || (included != null && !included.contains(key))));
    }

    public boolean contains(String key) {
        return test.test(key);
    }
}
