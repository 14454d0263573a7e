package dev.validr.spi;

/** One step of the path from a payload to a value in it. */
public sealed interface Segment {
    /** A field by its Java name, which {@link FieldNames} turns into the client's. */
    record Field(Class<?> owner, String name) implements Segment {}

    /** A field by the name that the client sends. */
    record Name(String name) implements Segment {}

    /** A position in a list or an array. */
    record Index(int index) implements Segment {}

    /** An entry of a map. */
    record Key(Object key) implements Segment {}

    /** An element of a set, which has no position that the client would know. */
    record Element() implements Segment {}
}
