package dev.validr.spring.internal.parameter;

import dev.validr.spring.RequestInfo;
import java.util.List;

/** A request of Spring MVC or WebFlux, with what validr reads beyond the public interface. */
public interface WebRequestInfo extends RequestInfo {
    /** The comma-separated values of a header, from all its lines. */
    List<String> headers(String name);
}
