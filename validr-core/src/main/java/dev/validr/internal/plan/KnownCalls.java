package dev.validr.internal.plan;

import dev.validr.internal.plan.SymbolicValue.Level;
import dev.validr.internal.reflect.ClassFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The library methods that a constant list may call, and what each returns. Any other call makes the list non-
 * constant.
 */
final class KnownCalls {
    /** The methods of validr that only build something. Others may not be constant: {@code Check.test} can read the clock. */
    private static final Pattern FACTORY = Pattern.compile(
            "dev/validr/(Rules?|Modifiers|Checks?|Getter|collections/Quantifiers|formats/\\w*Formats?|spring/(Uploads|ReactiveRules))\\..*"
                    + "\\)L(dev/validr/(Rule|Modifier|Check|Getter|formats/\\w*Format)|java/util/function/UnaryOperator);");

    private static final String VALUE_CLASS =
            "(java/lang/(String|Integer|Long|Short|Byte|Double|Float|Boolean|Character|Math)"
                    + "|java/math/Big(Decimal|Integer)|java/time/(?!Clock|InstantSource)\\w+"
                    + "|java/util/(UUID|regex/Pattern|concurrent/TimeUnit))";

    /** The methods of those classes that read the clock, a property or a random source, or that wait. */
    private static final String IMPURE = "(now|systemDefault|get(Integer|Long|Boolean)|random\\w*|sleep|timed\\w+)";

    /** A method that computes one immutable value from others, such as {@code Duration.toSeconds}. */
    private static final Pattern COMPUTATION =
            Pattern.compile(VALUE_CLASS + "\\.(<init>.*|(?!" + IMPURE + "\\().*\\)([ZBCSIJFD]|L" + VALUE_CLASS + ";))");

    /** A format with only texts and ungrouped whole numbers, in which a locale can change no more than the digits' script. */
    private static final Pattern PLAIN_FORMAT = Pattern.compile("(?:[^%]|%[\\d$<-]*+[sdn%])*+");

    /** Methods whose result holds their arguments without calling them. */
    private static final Pattern HOLDER = Pattern.compile(String.join(
            "|",
            "java/util/(Optional\\.(of|empty)|Map\\.(of|entry))",
            "java/util/Collections\\.emptyMap",
            "java/util/function/\\w+\\.(identity|not)",
            "java/util/stream/Collectors\\.to(Unmodifiable)?List",
            ".*\\$sam\\$.*\\.<init>")); // Kotlin's wrapper around a property.

    /** A stream counts as the list of its elements. */
    private static final Pattern IMMUTABLE_LIST = Pattern.compile(String.join(
            "|",
            "java/util/List\\.(of|copyOf)",
            "java/util/Collections\\.(emptyList|singletonList|unmodifiableList)",
            "java/util/((List|ArrayList|Collection|Set)\\.stream|stream/Stream\\.(of|empty|concat|toList))",
            "kotlin/collections/CollectionsKt\\.(listOf|emptyList|plus)"));

    private static final Pattern IMMUTABLE_SET =
            Pattern.compile("java/util/(Set\\.(of|copyOf)|Collections\\.(emptySet|singleton|unmodifiableSet))"
                    + "|kotlin/collections/SetsKt\\.(setOf|emptySet)");

    private static final Pattern FRESH_LIST = Pattern.compile(
            "java/util/(Arrays\\.asList|ArrayList\\.<init>)|kotlin/collections/CollectionsKt\\.mutableListOf");

    private static final Pattern FRESH_SET =
            Pattern.compile("java/util/EnumSet\\.(of|allOf|noneOf|range|complementOf)");

    private static final Pattern TO_STREAM =
            Pattern.compile(SymbolicValue.LAMBDA + "java/util/(List|Collection)\\.stream");

    /** A parameter of these types gives its elements to a new collection. */
    private static final Set<String> COLLECTIONS = Set.of(
            "java.util.Collection", "java.util.List", "java.util.Set", "java.lang.Iterable", "java.util.stream.Stream");

    private KnownCalls() {}

    /** What a call returns, or null if it is not known. The receiver is the first argument, except of a constructor. */
    static @Nullable SymbolicValue result(ClassFile.Member method, List<SymbolicValue> arguments) {
        String name = method.owner() + "." + method.name();
        if (name.equals("java/util/Objects.requireNonNull")
                || name.startsWith("kotlin/jvm/internal/Intrinsics.checkNotNull")) {
            return arguments.get(0);
        } else if (name.equals("dev/validr/Rules.extend") || name.equals("dev/validr/Modifiers.extend")) {
            return new SymbolicValue(
                    SymbolicValue.LIST,
                    Level.IMMUTABLE,
                    List.of(SymbolicValue.spread(arguments.get(0)), SymbolicValue.spread(arguments.get(2))));
        } else if (FACTORY.matcher(name + method.descriptor()).matches()
                || HOLDER.matcher(name).matches()) {
            return new SymbolicValue(name, Level.IMMUTABLE, arguments);
        } else if (COMPUTATION.matcher(name + method.descriptor()).matches()) {
            return usesDefaultLocale(method, arguments) ? null : compute(method.descriptor(), arguments);
        }
        return collection(name, method.descriptor(), arguments);
    }

    /** The default locale can be changed while the application runs. */
    private static boolean usesDefaultLocale(ClassFile.Member method, List<SymbolicValue> arguments) {
        if (!method.owner().equals("java/lang/String") || method.descriptor().contains("Ljava/util/Locale;")) {
            return false;
        } else if (method.name().startsWith("format")) {
            String pattern = arguments.get(0).text;
            return pattern == null || !PLAIN_FORMAT.matcher(pattern).matches();
        }
        return method.name().endsWith("Case") && method.name().startsWith("to");
    }

    private static @Nullable SymbolicValue compute(String descriptor, List<SymbolicValue> arguments) {
        if (!arguments.stream().allMatch(SymbolicValue::isConstant)) {
            return new SymbolicValue(SymbolicValue.VALUE, Level.IMMUTABLE, arguments); // It varies for the same reason.
        }
        return arePlain(descriptor, arguments) ? SymbolicValue.literal() : null;
    }

    /** Whether the arguments are constants through which a JDK method cannot reach the user's code, such as a toString. */
    static boolean arePlain(String descriptor, List<SymbolicValue> arguments) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        int receivers = arguments.size() - parameters.length;
        for (int i = 0; i < arguments.size(); i++) {
            boolean plainType = i < receivers
                    || parameters[i - receivers].getSort() < Type.ARRAY
                    || parameters[i - receivers].equals(Type.getType(String.class));
            if (!(plainType ? arguments.get(i).isConstant() : arguments.get(i).isPlainValue())) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable SymbolicValue collection(String name, String descriptor, List<SymbolicValue> arguments) {
        if (IMMUTABLE_LIST.matcher(name).matches()
                || (name.equals("java/util/Arrays.stream") && arguments.size() == 1)) {
            return new SymbolicValue(SymbolicValue.LIST, Level.IMMUTABLE, elements(descriptor, arguments));
        } else if (FRESH_LIST.matcher(name).matches()) {
            boolean hasCapacity = descriptor.equals("(I)V") && arguments.get(0).isConstant();
            return new SymbolicValue(
                    SymbolicValue.LIST, Level.FRESH, hasCapacity ? List.of() : elements(descriptor, arguments));
        } else if (IMMUTABLE_SET.matcher(name).matches()) {
            return new SymbolicValue(name, Level.IMMUTABLE, elements(descriptor, arguments));
        } else if (FRESH_SET.matcher(name).matches()) {
            return new SymbolicValue(name, Level.FRESH, arguments);
        } else if (name.equals("java/util/stream/Stream.collect")
                && arguments.get(1).maker().startsWith("java/util/stream/Collectors.")) {
            Level level = arguments.get(1).maker().endsWith(".toList") ? Level.FRESH : Level.IMMUTABLE;
            return new SymbolicValue(SymbolicValue.LIST, level, List.of(SymbolicValue.spread(arguments.get(0))));
        } else if (name.equals("java/util/stream/Stream.flatMap")
                && TO_STREAM.matcher(arguments.get(1).maker()).matches()) {
            return arguments.get(0).flatten();
        }
        return null;
    }

    private static List<SymbolicValue> elements(String descriptor, List<SymbolicValue> arguments) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        int receivers = arguments.size() - parameters.length;
        List<SymbolicValue> elements = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            boolean holdsElements = i < receivers
                    || parameters[i - receivers].getSort() == Type.ARRAY
                    || COLLECTIONS.contains(parameters[i - receivers].getClassName());
            elements.add(holdsElements ? SymbolicValue.spread(arguments.get(i)) : arguments.get(i));
        }
        return elements;
    }
}
