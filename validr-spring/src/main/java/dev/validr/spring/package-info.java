/** Cleans and checks the payloads of Spring MVC controllers. Adding the dependency is the whole set-up. */
@NullMarked
package dev.validr.spring;

import org.jspecify.annotations.NullMarked;
