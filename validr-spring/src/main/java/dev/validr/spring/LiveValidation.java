package dev.validr.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a client validate a handler method's payload while the user is typing, using the Precognition protocol. A
 * request with the header {@code Precognition: true} is validated and gets a response, but the handler method is not
 * called.
 *
 * <p>Anyone who may call the route can use this to probe its rules, for example to learn whether an email address is
 * taken. The annotation cannot be used on a handler that takes a {@code Patch}, because only the handler knows which
 * value the patch applies to.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LiveValidation {}
