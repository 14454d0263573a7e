package dev.validr.internal.engine.compile;

import dev.validr.internal.checks.UploadTypes;
import dev.validr.internal.engine.container.Container;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.Text;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The test for one built-in check, followed by the test for the checks after it. A check's own {@code test} serves every
 * field and type of value, which makes it too large for the JIT to inline. So the commonest checks first try a short test
 * for the commonest values. {@code BothPathsTest} holds the two equal.
 */
final class CheckTemplate implements ValueTest {
    enum ShortTest {
        NONE,
        PRESENCE,
        LENGTH,
        RANGE
    }

    /** The owner is the class that is being compiled. */
    record Constants(
            Class<?> owner, Predicate<@Nullable Object> check, ShortTest kind, int min, int max, ValueTest rest) {}

    private static final Constants CHECK = Templates.constants(MethodHandles.lookup(), Constants.class);

    /** The class of the first value, if no instance of it can be empty or absent. Otherwise {@code void}. */
    private static @Nullable Class<?> alwaysPresent;

    @Override
    public boolean passes(@Nullable Object value) {
        return ((value != null && passesShortTest(value)) || CHECK.check().test(value))
                && CHECK.rest().passes(value);
    }

    private static boolean passesShortTest(Object value) {
        if (CHECK.kind() == ShortTest.PRESENCE) {
            return value instanceof String text
                    ? !text.isEmpty() && Templates.isVisibleAscii(text.charAt(0))
                    : value.getClass() == (alwaysPresent == null ? learn(value.getClass()) : alwaysPresent);
        } else if (CHECK.kind() == ShortTest.LENGTH) {
            // A code point takes one char or two.
            return value instanceof String text
                    && text.length() <= CHECK.max()
                    && (text.length() / 2 >= CHECK.min() || Text.length(text) >= CHECK.min());
        }
        return CHECK.kind() == ShortTest.RANGE
                && value instanceof Integer number
                && number >= CHECK.min()
                && number <= CHECK.max();
    }

    private static Class<?> learn(Class<?> type) {
        boolean present = Reflection.isJdk(type)
                ? Number.class.isAssignableFrom(type) || type == Boolean.class
                : Templates.mayKeep(CHECK.owner(), type)
                        && !CharSequence.class.isAssignableFrom(type)
                        && Container.of(type) == null
                        && !ReachableTypes.isLibraryContainer(type)
                        && !UploadTypes.isUpload(type);
        Class<?> learnt = present ? type : void.class;
        alwaysPresent = learnt;
        return learnt;
    }
}
