package dev.validr.spring;

import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpMethod;

/**
 * Gives a rule access to the current HTTP request: {@code Rules.given(RequestInfo.class, request -> ...)}. It works the
 * same way in Spring MVC and WebFlux. Outside a request, add your own implementation to the {@code ValidationContext}.
 */
public interface RequestInfo {
    /** Returns the HTTP method. */
    HttpMethod method();

    /** Returns the locale that is used for error messages. */
    Locale locale();

    /** Returns the value of a path variable. */
    Optional<String> pathVariable(String name);

    /** Returns the first value of a header. */
    Optional<String> header(String name);

    /** Returns a request attribute, such as one set by a filter. */
    Optional<Object> attribute(String name);

    /** Returns the authenticated user, if there is one. */
    Optional<Principal> principal();
}
