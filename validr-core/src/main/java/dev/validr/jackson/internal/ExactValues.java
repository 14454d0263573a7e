package dev.validr.jackson.internal;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.value.JsonTypes;
import java.lang.reflect.Array;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checks the work of one of Jackson's own deserializers, and refuses a value that it would change or guess.
 *
 * @param lenient whether only fractions and overflow are refused
 * @param asNumber whether the property is declared to be sent as a number
 * @param written gives a value as the mapper writes it
 */
public record ExactValues(Kind kind, Class<?> type, boolean lenient, boolean asNumber, UnaryOperator<Object> written) {
    public enum Kind {
        WHOLE,
        REAL,
        BOOLEAN,
        CHARACTER,
        ENUM,
        DATE,
        DURATION,
        /** Any other type of {@code java.time}. Jackson reads an empty array as null for some. */
        OTHER_TIME,
        /** One of {@link ExactTexts}. */
        TEXT,
        /** {@code TimeZone}, which reads any text that it does not know as GMT. */
        TIME_ZONE,
        /** An array of primitives, which Jackson reads with no deserializer for the elements. */
        PRIMITIVES,
        /** A set, or a map whose keys are converted. Either may end up with fewer entries than were sent. */
        COUNTED,
        /** A JPA entity. Nothing is refused, but the engine must know that it was built from the body. */
        ENTITY
    }

    /** Jackson's deserializer, with the parser at the start of one value. */
    public interface Reader<X extends Exception> {
        @Nullable
        Object value() throws X;

        /** Reads the given text in place of the value. */
        @Nullable
        Object text(String text) throws X;

        /** The current element of an array of primitives; null where the mapper skips it. */
        @Nullable
        Object element() throws X;
    }

    /** The formats of these classes roll 30 February over into March, unless they are told to be strict. */
    public static final List<Class<?>> ROLLING_DATES = List.of(Date.class, Calendar.class, GregorianCalendar.class);

    /** The classes that hold a whole number, and the type of that number. */
    private static final Map<Class<?>, Class<?>> HOLDERS = Map.of(
            OptionalInt.class,
            int.class,
            OptionalLong.class,
            long.class,
            AtomicInteger.class,
            int.class,
            AtomicLong.class,
            long.class);

    private static final Set<Class<?>> REALS =
            Set.of(double.class, Double.class, float.class, Float.class, OptionalDouble.class, Number.class);

    /** Lenient binding still refuses a fraction for a whole number, and any overflow. */
    private static final Set<Kind> ALWAYS_CHECKED =
            EnumSet.of(Kind.WHOLE, Kind.REAL, Kind.PRIMITIVES, Kind.DATE, Kind.DURATION, Kind.TEXT, Kind.ENTITY);

    /** The check for a type, or null if it needs none. A user's own deserializer is left to its own rules. */
    public static @Nullable ExactValues of(
            Class<?> type,
            @Nullable Class<?> keyType,
            Class<?> deserializer,
            boolean lenient,
            UnaryOperator<Object> written) {
        Kind kind = Persistence.isEntity(type) ? Kind.ENTITY : kindOf(type, keyType, deserializer);
        boolean wanted = !lenient || ALWAYS_CHECKED.contains(kind);
        return kind != null && wanted && ReadTarget.isJacksons(deserializer)
                ? new ExactValues(kind, type, lenient, false, written)
                : null;
    }

    private static @Nullable Kind kindOf(Class<?> type, @Nullable Class<?> keyType, Class<?> deserializer) {
        if (JsonTypes.bits(wholeType(type)) > 0) {
            return Kind.WHOLE;
        } else if (REALS.contains(type)) {
            return Kind.REAL;
        } else if (type == boolean.class || type == Boolean.class || type == AtomicBoolean.class) {
            return Kind.BOOLEAN;
        } else if (type == char.class) {
            return Kind.CHARACTER;
        } else if (type.isEnum() && deserializer.getSimpleName().equals("EnumDeserializer")) {
            return Kind.ENUM; // An enum with a creator of its own has another deserializer.
        } else if (ExactDates.TYPES.stream().anyMatch(date -> date.isAssignableFrom(type))
                || ExactDates.rollsOver(type)) {
            return Kind.DATE;
        } else if (type == Duration.class) {
            return Kind.DURATION;
        } else if (TemporalAccessor.class.isAssignableFrom(type) && !type.isEnum()) {
            return Kind.OTHER_TIME;
        } else if (ExactTexts.TYPES.contains(type)) {
            return Kind.TEXT;
        } else if (type == TimeZone.class) {
            return Kind.TIME_ZONE;
        } else if (type.isArray() && type.getComponentType().isPrimitive() && type != char[].class) {
            return Kind.PRIMITIVES;
        }
        boolean convertsKeys =
                Map.class.isAssignableFrom(type) && keyType != null && !keyType.isAssignableFrom(String.class);
        return convertsKeys || Set.class.isAssignableFrom(type) ? Kind.COUNTED : null;
    }

    static Class<?> wholeType(Class<?> type) {
        return HOLDERS.getOrDefault(type, type);
    }

    public static JsonFormat.Value strict(JsonFormat.@Nullable Value format) {
        return format == null
                ? JsonFormat.Value.forLeniency(false)
                : format.hasLenient() ? format : format.withLenient(false);
    }

    public ExactValues declaredAs(JsonFormat.@Nullable Shape shape) {
        return new ExactValues(kind, type, lenient, shape != null && shape.isNumeric(), written);
    }

    /** Whether a value that starts with this token is always read exactly. That is so for most values. */
    public boolean passes(Token token) {
        return kind == Kind.WHOLE
                ? token == Token.INTEGER && !isByte(type)
                : kind == Kind.BOOLEAN && token == Token.OTHER;
    }

    private static boolean isByte(Class<?> type) {
        return type == byte.class || type == Byte.class;
    }

    public <X extends Exception> @Nullable Object read(TokenStream<X> tokens, Reader<X> reader) throws X {
        Token token = tokens.token();
        if (kind == Kind.WHOLE && (token == Token.DECIMAL || token == Token.INTEGER)) {
            return held(ExactNumbers.whole(tokens.text(), wholeType(type)));
        } else if (kind == Kind.PRIMITIVES && token == Token.ARRAY) {
            return primitives(tokens, reader);
        } else if ((kind == Kind.DATE || kind == Kind.DURATION)
                && (token == Token.DECIMAL || token == Token.STRING)
                && ExactDates.overflows(tokens.text().strip())) {
            throw new InexactValueException(false);
        } else if (kind == Kind.TEXT && token == Token.STRING && ExactTexts.refuses(type, tokens.text(), lenient)) {
            throw new InexactValueException(false);
        }
        Object context = tokens.context();
        String firstKey = kind == Kind.ENTITY && token == Token.NAME ? tokens.text() : null;
        Object read = reader.value();
        if (read == null) {
            if (token == Token.ARRAY && !lenient && (kind == Kind.DATE || kind == Kind.OTHER_TIME)) {
                throw new InexactValueException(false);
            }
            return null;
        } else if (kind == Kind.ENTITY && (token.opens() || token == Token.NAME || token == Token.END)) {
            // An entity that was read from a bare id has been looked up, so it is not noted.
            boolean oneKey = token == Token.OBJECT && tokens.entries(context) == 1;
            ReadNotes.noteBuilt(read, oneKey ? tokens.within(context).name() : firstKey, oneKey);
        } else if (kind == Kind.COUNTED && token.opens() && tokens.entries(context) > size(read)) {
            ReadNotes.noteDroppedEntries();
        } else if (kind == Kind.REAL && ExactNumbers.isInfinite(read)) {
            if (!lenient || !tokens.text().toLowerCase(Locale.ROOT).contains("inf")) {
                throw new InexactValueException(true);
            }
        } else if (!lenient
                && (token == Token.STRING || token == Token.INTEGER || (token == Token.DECIMAL && kind == Kind.DATE))) {
            refuseGuess(token, tokens.text().strip(), read, reader);
        }
        return read;
    }

    /**
     * Follows the read of an entity whose object names its subtype. Jackson hands the subtype's deserializer only a part
     * of that object, so the keys are counted here.
     *
     * @param context the parser's context of the whole object
     */
    public void afterSubtype(@Nullable Object read, TokenStream<?> tokens, Object context, @Nullable String typeIdKey) {
        if (kind == Kind.ENTITY && read != null && tokens.entries(context) <= 2) {
            ReadNotes.noteLastKey(read, tokens.within(context).name(), typeIdKey);
        }
    }

    @SuppressWarnings("EnumOrdinal") // Jackson reads a number as the constant with that ordinal.
    private void refuseGuess(Token token, String text, Object read, Reader<?> reader) {
        boolean empty = (text.isEmpty() || text.equals("null")) && (read instanceof Number || read instanceof Boolean);
        boolean guessed = switch (kind) {
            case WHOLE, REAL -> empty;
            case BOOLEAN -> empty || (token == Token.INTEGER && !text.equals("0") && !text.equals("1"));
            case CHARACTER -> text.isEmpty() && read.equals('\0');
            case ENUM ->
                !asNumber
                        && !text.isEmpty()
                        && Character.isDigit(text.charAt(0))
                        && text.equals(Integer.toString(((Enum<?>) read).ordinal()))
                        && !text.equals(written.apply(read).toString());
            case DATE -> isGuessedDate(token, text, read, reader);
            case TIME_ZONE -> ((TimeZone) read).getID().equals("GMT") && !text.equals("GMT") && !text.equals("GMT0");
            default -> false;
        };
        if (guessed) {
            throw new InexactValueException(false);
        } else if (isByte(type)) {
            requireExactKey(type, text, read);
        }
    }

    private boolean isGuessedDate(Token token, String text, Object read, Reader<?> reader) {
        if (token != Token.STRING && type == LocalDate.class) {
            return !asNumber;
        } else if ((type == LocalDate.class && ExactDates.isMomentWithinDay(text))
                || (ExactDates.rollsOver(type) && ExactDates.isImpossible(text))) {
            return true;
        }
        boolean timestamp = token != Token.STRING || ExactDates.isNumber(text);
        return (timestamp && ExactDates.isAfterYear9999(read))
                || (token == Token.STRING
                        && read instanceof TemporalAccessor
                        && ExactDates.wasMovedBack(text, read, reader));
    }

    /** Whether keys of this type can be read as other values than were sent. */
    public static boolean checksKeys(Class<?> type) {
        return type == Byte.class
                || type == Float.class
                || type == Double.class
                || type == UUID.class
                || type == Date.class
                || type == Calendar.class;
    }

    public static @Nullable Object requireExactKey(Class<?> type, String text, @Nullable Object read) {
        if (ExactNumbers.isInfinite(read)
                || (isByte(type) && read instanceof Byte number && number < 0 && !text.contains("-"))) {
            throw new InexactValueException(true);
        } else if ((read instanceof UUID && !read.toString().equalsIgnoreCase(text))
                || ((read instanceof Date || read instanceof Calendar) && ExactDates.isImpossible(text))) {
            throw new InexactValueException(false);
        }
        return read;
    }

    private Object held(Number number) {
        if (type == OptionalInt.class || type == OptionalLong.class) {
            return type == OptionalInt.class ? OptionalInt.of(number.intValue()) : OptionalLong.of(number.longValue());
        } else if (type == AtomicInteger.class || type == AtomicLong.class) {
            return type == AtomicInteger.class
                    ? new AtomicInteger(number.intValue())
                    : new AtomicLong(number.longValue());
        }
        return number;
    }

    private static int size(Object read) {
        return read instanceof Map<?, ?> map ? map.size() : ((Collection<?>) read).size();
    }

    private <X extends Exception> Object primitives(TokenStream<X> tokens, Reader<X> reader) throws X {
        Object array = Array.newInstance(type.getComponentType(), 8);
        int size = 0;
        for (int capacity = 8; tokens.next() != Token.END; ) {
            Object element = reader.element();
            if (size == capacity) {
                capacity *= 2;
                array = copy(array, size, capacity);
            }
            // Array.set is a native call, which would double the time of the long arrays that are common.
            if (array instanceof double[] doubles && element instanceof Double number) {
                doubles[size++] = number;
            } else if (array instanceof float[] floats && element instanceof Float number) {
                floats[size++] = number;
            } else if (array instanceof int[] ints && element instanceof Integer number) {
                ints[size++] = number;
            } else if (element != null) {
                Array.set(array, size++, element);
            }
        }
        return copy(array, size, size);
    }

    private Object copy(Object array, int size, int capacity) {
        Object copy = Array.newInstance(type.getComponentType(), capacity);
        System.arraycopy(array, 0, copy, 0, size);
        return copy;
    }
}
