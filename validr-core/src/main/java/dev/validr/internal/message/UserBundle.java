package dev.validr.internal.message;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** An application's resource bundle, read without the JDK's fallback to the JVM's own locale. */
public final class UserBundle {
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT);

    private final String name;
    private final ClassLoader loader;

    /** Saves searching the class path for each key. An entry goes when nobody else holds its locale. */
    private final Map<Locale, Locale> unusualLocales = Collections.synchronizedMap(new WeakHashMap<>());

    public UserBundle(String name, ClassLoader loader) {
        this.name = name;
        this.loader = loader;
        load(Locale.ROOT); // A wrong name fails here, and not at the first error.
    }

    public @Nullable String text(String key, Locale locale) {
        ResourceBundle bundle = load(lookupLocale(locale));
        return bundle.containsKey(key) ? bundle.getString(key) : null;
    }

    /** A locale that is safe to cache by. One for which the application has a file always is. */
    private Locale lookupLocale(Locale requested) {
        Locale bounded = ClientLocales.bounded(requested);
        return bounded.equals(requested)
                ? bounded
                : unusualLocales.computeIfAbsent(requested, key -> nearestWithFile(key, bounded));
    }

    private Locale nearestWithFile(Locale requested, Locale bounded) {
        for (String suffix : ClientLocales.names(requested)) {
            if (suffix.equals(ClientLocales.names(bounded).get(0))) {
                break;
            }
            String file = name.replace('.', '/') + "_" + suffix;
            if (loader.getResource(file + ".properties") != null || loader.getResource(file + ".class") != null) {
                return suffix.equals(ClientLocales.names(requested).get(0))
                        ? requested.stripExtensions()
                        : Locale.forLanguageTag(suffix.replace('_', '-'));
            }
        }
        return bounded;
    }

    private ResourceBundle load(Locale locale) {
        if (!UserBundle.class.getModule().isNamed()) {
            return ResourceBundle.getBundle(name, locale, loader, NO_FALLBACK);
        }
        // A named module may not pass a Control.
        ResourceBundle bundle = ResourceBundle.getBundle(name, locale, loader);
        return bundle.getLocale().getLanguage().equals(locale.getLanguage())
                ? bundle
                : ResourceBundle.getBundle(name, Locale.ROOT, loader);
    }
}
