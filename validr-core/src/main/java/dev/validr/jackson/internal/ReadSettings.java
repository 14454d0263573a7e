package dev.validr.jackson.internal;

/**
 * The engine's settings that the copies of a mapper are built with.
 *
 * @param maxDepth the parser refuses deeper JSON, before a deserializer can overflow the stack with it
 */
public record ReadSettings(boolean lenient, int maxDepth) {}
