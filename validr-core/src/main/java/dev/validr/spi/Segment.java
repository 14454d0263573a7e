package dev.validr.spi;

/** One element of the path from a payload to a value inside it. */
public sealed interface Segment {
    /** A field, identified by its Java name. {@link FieldNames} translates it to the client's name. */
    record Field(Class<?> owner, String name) implements Segment {}

    /** A field, identified by the name that the client sends. */
    record Name(String name) implements Segment {}

    /** An index in a list or an array. */
    record Index(int index) implements Segment {}

    /** A key in a map. */
    record Key(Object key) implements Segment {}

    /** An element of a set. It has no index, because the order of a set may differ from the order sent. */
    record Element() implements Segment {}
}
