package dev.validr.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the proof knows of a value in a list method: which call made it, and from which other values. */
public final class SymbolicValue {
    enum Level {
        /** The same on each call, and never changed. */
        IMMUTABLE,
        /** The same on each call, but an object that could be changed, such as an array. */
        FRESH,
        VARYING
    }

    static final String LIST = "list";

    /** A number, a text or another immutable value of the JDK, computed from its parts if it has any. */
    static final String VALUE = "value";

    /** The start of a lambda's maker, which goes on with the method that the lambda calls. */
    static final String LAMBDA = "lambda ";

    /** As a part of a list, it stands for all the elements of its own only part. */
    private static final String SPREAD = "spread";

    /** JaCoCo's array, in which it records the lines that have run. */
    static final SymbolicValue COVERAGE_PROBES = varying("is instrumented");

    /** A constant that was built elsewhere, such as in a static field, so that its parts are not known. */
    public static final SymbolicValue BUILT_ELSEWHERE = new SymbolicValue("static", Level.IMMUTABLE, List.of());

    final List<SymbolicValue> parts;

    /** The class of the object, where it is known, so that its methods can be followed. */
    @Nullable
    Class<?> exactClass;

    /** A small literal, for the length of an array or a position in it; or -1. */
    int number = -1;

    /** The text of a string literal. */
    @Nullable
    String text;

    private String maker;
    private Level own;

    /** Why its own level is {@code VARYING}, worded to follow the name of the list method. */
    private String reason = "";

    /** Whether it has become part of another value, which a later change may or may not reach. */
    private boolean used;

    SymbolicValue(String maker, Level own, List<SymbolicValue> parts) {
        this.maker = maker;
        this.own = own;
        this.parts = new ArrayList<>(parts);
        parts.forEach(SymbolicValue::use);
    }

    static SymbolicValue literal() {
        return new SymbolicValue(VALUE, Level.IMMUTABLE, List.of());
    }

    /** An immutable value that may have methods of the user's, such as an enum constant. */
    static SymbolicValue opaqueValue() {
        return new SymbolicValue("opaque", Level.IMMUTABLE, List.of());
    }

    static SymbolicValue spread(SymbolicValue list) {
        return new SymbolicValue(SPREAD, Level.IMMUTABLE, List.of(list));
    }

    static SymbolicValue literal(int number) {
        SymbolicValue term = literal();
        term.number = number;
        return term;
    }

    static SymbolicValue varying(String reason) {
        SymbolicValue term = new SymbolicValue("", Level.VARYING, List.of());
        term.reason = reason;
        return term;
    }

    /** An object whose methods can be followed, but whose state is not known. */
    static SymbolicValue instanceOf(Class<?> type, String reason) {
        SymbolicValue term = varying(reason);
        term.exactClass = type;
        return term;
    }

    private void use() {
        used |= own == Level.FRESH;
    }

    String maker() {
        return maker;
    }

    /** Turns the result of {@code new} into what the constructor made. */
    void initialise(SymbolicValue made) {
        reason = made.reason;
        maker = made.maker;
        own = made.own;
        parts.addAll(made.parts);
    }

    /** Sets an element of an array, or with -1 appends one to a list. */
    void put(int index, SymbolicValue element, boolean certain) {
        element.use();
        if (certain && !used && own == Level.FRESH && maker.equals(LIST) && index < parts.size()) {
            if (index < 0) {
                parts.add(element);
            } else {
                parts.set(index, element);
            }
        } else {
            String why = certain ? "changes a list after using it" : "branches";
            escape(why);
            element.escape(why);
        }
    }

    /** Code that cannot be followed has got hold of this value, and may change whatever can be changed in it. */
    void escape(String why) {
        if (own == Level.FRESH) {
            own = Level.VARYING;
            reason = why;
        }
        if (!isFactoryCall()) {
            parts.forEach(part -> part.escape(why));
        }
    }

    private boolean isFactoryCall() {
        return maker.startsWith("dev/validr/");
    }

    Level level() {
        Level level = own;
        for (SymbolicValue part : parts) {
            Level other = part.level();
            // A rule only reads what it is given, but a default is handed to each payload.
            if (other == Level.FRESH && isFactoryCall()) {
                other = isMadeBy("Modifiers.defaultTo") ? Level.VARYING : Level.IMMUTABLE;
            }
            level = other.compareTo(level) > 0 ? other : level;
        }
        return level;
    }

    public boolean isConstant() {
        return level() != Level.VARYING;
    }

    /** Why it is not constant, as in "reads the field limit"; null if it is. */
    public @Nullable String whyItVaries() {
        if (isConstant()) {
            return null;
        }
        return own == Level.VARYING
                ? reason
                : parts.stream()
                        .flatMap(part -> Stream.ofNullable(part.whyItVaries()))
                        .findFirst()
                        .orElse("has a mutable default value");
    }

    /** Whether it is a constant made only of the JDK's own values, or an array of them. */
    boolean isPlainValue() {
        return own != Level.VARYING
                && (maker.equals(VALUE) || maker.equals(LIST))
                && parts.stream().allMatch(SymbolicValue::isPlainValue);
    }

    /** For a list of lists, the list of all their elements. */
    SymbolicValue flatten() {
        List<SymbolicValue> lists = elements();
        return lists == null
                ? new SymbolicValue("flatten", Level.IMMUTABLE, List.of(this))
                : new SymbolicValue(
                        LIST,
                        Level.IMMUTABLE,
                        lists.stream().map(SymbolicValue::spread).toList());
    }

    /** Whether all of it was built in the code that was read, so that nobody else can change a collection in it. */
    public boolean isSelfContained() {
        return this != BUILT_ELSEWHERE && parts.stream().allMatch(SymbolicValue::isSelfContained);
    }

    /** Whether it is the result of a factory, such as {@code Rules.field}. */
    public boolean isMadeBy(String factory) {
        return maker.equals("dev/validr/" + factory);
    }

    /** An argument of its factory; one that is negative counts from the end. */
    public SymbolicValue argument(int index) {
        return parts.get(Math.floorMod(index, parts.size()));
    }

    /** What stands at each position of a list or array of the given size, as far as that is known. */
    public List<SymbolicValue> elements(int size) {
        List<SymbolicValue> known = elements();
        if (known != null && known.size() == size) {
            return known;
        }
        String why = whyItVaries();
        return Collections.nCopies(size, why == null ? BUILT_ELSEWHERE : varying(why));
    }

    /** Whether it is certain how many elements there are. */
    public boolean hasFixedSize() {
        return isConstant() || elements() != null;
    }

    private @Nullable List<SymbolicValue> elements() {
        if (!maker.equals(LIST) || own == Level.VARYING) {
            return null;
        }
        List<SymbolicValue> all = new ArrayList<>();
        for (SymbolicValue part : parts) {
            List<SymbolicValue> more =
                    part.maker.equals(SPREAD) ? part.parts.get(0).elements() : List.of(part);
            if (more == null) {
                return null;
            }
            all.addAll(more);
        }
        return all;
    }
}
