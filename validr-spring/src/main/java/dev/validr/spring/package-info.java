/**
 * Spring Boot integration, which cleans and validates request payloads in Spring MVC and WebFlux. It is
 * auto-configured: adding the dependency is all the setup that it needs.
 */
@NullMarked
package dev.validr.spring;

import org.jspecify.annotations.NullMarked;
