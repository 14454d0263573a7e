package dev.validr.internal.engine;

import java.lang.reflect.Type;

/** A value of a context: the type that the payload was read as. It names a payload that could not be bound. */
public record DeclaredType(Type type) {}
