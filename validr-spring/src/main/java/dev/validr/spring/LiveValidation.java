package dev.validr.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a client check a handler's payload while it is typed, by the Precognition protocol. A request with the header
 * {@code Precognition: true} is validated and answered, and the handler does not run.
 *
 * <p>Whoever may call the route can so probe its rules, such as whether an email is taken. The annotation is a
 * mistake on a handler that takes a {@code Patch}, since only the handler knows the value that is patched.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LiveValidation {}
