package dev.validr;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Excludes a value from cleaning and validation. Use it for data that did not come from the request, where validr
 * cannot detect that itself.
 *
 * <p>On a field, validr does not descend into the field's value, but rules declared on the field itself still run. On a
 * handler method's parameter, Spring handles the parameter as it would without validr, which suits a search form that
 * reuses an entity class.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
public @interface Unvalidated {}
