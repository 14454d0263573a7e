package dev.validr.spring.internal.mvc;

import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.FieldNames;
import dev.validr.spring.internal.validation.Precognition;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** What validr reads from a request, and what it notes there for the answer. */
final class RequestNotes {
    private static final String NAMES = RequestNotes.class.getName() + ".names";
    private static final String TYPE = RequestNotes.class.getName() + ".type";
    private static final String STATUS = RequestNotes.class.getName() + ".status";

    private RequestNotes() {}

    /** The resolver's locale, but English where it has only fallen back on the JVM's. */
    static Locale locale(HttpServletRequest request) {
        Locale locale = RequestContextUtils.getLocale(request);
        String asked = Objects.toString(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), "")
                .toLowerCase(Locale.ROOT);
        if (!locale.equals(Locale.getDefault())
                || locale.getLanguage().equals("en")
                || asked.contains(locale.getLanguage())) {
            return ErrorParts.bounded(locale.equals(request.getLocale()) ? withScript(locale, asked) : locale);
        }
        LocaleResolver resolver = RequestContextUtils.getLocaleResolver(request);
        boolean chosen = resolver instanceof AcceptHeaderLocaleResolver
                ? !resolver.resolveLocale(new WithoutLanguage(request)).equals(Locale.ROOT)
                : resolver != null;
        return chosen ? locale : Locale.ENGLISH;
    }

    /** Tomcat 11 reads {@code zh-Hant} as {@code zh}, so the script comes from the first tag that fits the locale. */
    private static Locale withScript(Locale locale, String acceptLanguage) {
        if (!locale.getLanguage().equals("zh") || !locale.getScript().isEmpty()) {
            return locale;
        }
        for (String range : acceptLanguage.split(",", -1)) {
            Locale asked = Locale.forLanguageTag(range.split(";", -1)[0].strip());
            if (asked.getLanguage().equals("zh") && asked.getCountry().equals(locale.getCountry())) {
                return asked;
            }
        }
        return locale;
    }

    /** Draws out the resolver's default, for which it has no public getter. */
    private static final class WithoutLanguage extends HttpServletRequestWrapper {
        WithoutLanguage(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable String getHeader(String name) {
            return null;
        }

        @Override
        public Locale getLocale() {
            return Locale.ROOT;
        }

        @Override
        public Enumeration<Locale> getLocales() {
            return Collections.emptyEnumeration();
        }
    }

    /** Whether it is a live request. The error page that may follow one is not. */
    static boolean isLive(HttpServletRequest request) {
        return Precognition.isAsked(new ServletRequestInfo(request))
                && request.getDispatcherType() != DispatcherType.ERROR;
    }

    static @Nullable HandlerMethod handler(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod method
                ? method
                : null;
    }

    /** Notes the payload's names, for errors that application code throws later. */
    static void setNames(HttpServletRequest request, FieldNames names) {
        request.setAttribute(NAMES, names);
    }

    static @Nullable FieldNames names(HttpServletRequest request) {
        return (FieldNames) request.getAttribute(NAMES);
    }

    /** Notes the type that a functional route reads. */
    static void setReadType(HttpServletRequest request, Type type) {
        request.setAttribute(TYPE, type);
    }

    static @Nullable Type readType(HttpServletRequest request) {
        return (Type) request.getAttribute(TYPE);
    }

    /** Notes that the body is refused as a whole. The same code from application code is an ordinary error. */
    static void setRefusalStatus(HttpServletRequest request, int status) {
        request.setAttribute(STATUS, status);
    }

    static int refusalStatus(HttpServletRequest request, int otherwise) {
        return request.getAttribute(STATUS) instanceof Integer status && status > 0 ? status : otherwise;
    }
}
