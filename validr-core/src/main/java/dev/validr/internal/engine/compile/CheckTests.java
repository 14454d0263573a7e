package dev.validr.internal.engine.compile;

import static java.lang.invoke.MethodHandles.constant;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import dev.validr.Check;
import dev.validr.formats.Format;
import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.checks.CountCheck;
import dev.validr.internal.checks.DirectlyTestable;
import dev.validr.internal.checks.EachElementCheck;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.RangeCheck;
import dev.validr.internal.checks.RelabeledCheck;
import dev.validr.internal.checks.UploadTypes;
import dev.validr.internal.engine.container.Container;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Reach;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.Text;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the checks of a field to a test that is true only if they are sure to add no error. It runs none of the user's
 * code, so the checks can be run again to explain a failure.
 *
 * <p>A check's own {@code test} serves every field and type of value, which makes it too large for the JIT to inline. So
 * the commonest checks first try a short test for the commonest values. {@code BothPathsTest} holds the two equal.
 *
 * @param owner the class that is being compiled
 */
record CheckTests(Class<?> owner) {
    private static final MethodHandle NO = dropArguments(constant(boolean.class, false), 0, Object.class);
    private static final MethodHandle YES = dropArguments(constant(boolean.class, true), 0, Object.class);

    MethodHandle of(RulePlan.Field<?, ?> field) {
        return or(Handles.call(CheckTests.class, "isUnloaded"), and(of(field.first()), of(field.last())));
    }

    private MethodHandle of(@Nullable Check<?> check) {
        if (check instanceof RelabeledCheck<?> relabeled) {
            return of(relabeled.original());
        } else if (check instanceof CompositeChecks.All<?> all) {
            return all.parts().stream().map(this::of).reduce(YES, CheckTests::and);
        } else if (check instanceof EachElementCheck<?> each) {
            MethodHandle element = each.elementCheck() == null ? NO : of(each.elementCheck());
            return element.equals(NO) ? NO : Handles.call(CheckTests.class, "allPass", element);
        } else if (check instanceof DirectlyTestable || check instanceof Format<?>) {
            return or(shortTest(check), Handles.call(Predicate.class, "test", check));
        }
        return check == null ? YES : NO;
    }

    private MethodHandle shortTest(Check<?> check) {
        if (check == PresenceCheck.REQUIRED || check == PresenceCheck.NOT_NULL) {
            return or(
                    Handles.call(CheckTests.class, "startsWithAscii"),
                    Handles.call(AlwaysPresent.class, "test", new AlwaysPresent(owner)));
        } else if (check instanceof CountCheck.Length || check instanceof RangeCheck) {
            Map<String, Object> bounds = check.describe().params();
            if (bounds.getOrDefault("min", Integer.MIN_VALUE) instanceof Integer min
                    && bounds.getOrDefault("max", Integer.MAX_VALUE) instanceof Integer max) {
                return Handles.call(CheckTests.class, check instanceof RangeCheck ? "isWithin" : "hasLength", min, max);
            }
        }
        return NO;
    }

    private static MethodHandle and(MethodHandle first, MethodHandle second) {
        if (first.equals(NO) || second.equals(NO)) {
            return NO;
        }
        return first.equals(YES) ? second : guardWithTest(first, second, NO);
    }

    private static MethodHandle or(MethodHandle first, MethodHandle second) {
        return first.equals(NO) ? second : guardWithTest(first, YES, second);
    }

    // What the tests call.

    static boolean isUnloaded(@Nullable Object value) {
        return !(value instanceof String || value instanceof Number) && Persistence.isUnloaded(value);
    }

    static boolean startsWithAscii(@Nullable Object value) {
        return value instanceof String text && !text.isEmpty() && text.charAt(0) > ' ' && text.charAt(0) < 0x7F;
    }

    static boolean hasLength(int min, int max, @Nullable Object value) {
        // A code point takes one char or two.
        return value instanceof String text
                && text.length() <= max
                && (text.length() / 2 >= min || Text.length(text) >= min);
    }

    static boolean isWithin(int min, int max, @Nullable Object value) {
        return value instanceof Integer number && number >= min && number <= max;
    }

    /** False also for any collection but a list of the JDK's, since going through that may run the user's code. */
    static boolean allPass(MethodHandle test, @Nullable Object value) throws Throwable {
        if (value == null || !Handles.isPlainList(value)) {
            return value == null;
        }
        List<?> elements = (List<?>) value;
        for (int i = 0; i < elements.size(); i++) {
            if (!(boolean) test.invokeExact((Object) elements.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Remembers the class of a field's first value, if no instance of that can be empty or absent. */
    static final class AlwaysPresent {
        private final Class<?> owner;
        private @Nullable Class<?> present;

        AlwaysPresent(Class<?> owner) {
            this.owner = owner;
        }

        boolean test(@Nullable Object value) {
            if (value != null && present == null) {
                present = isAlwaysPresent(value.getClass()) ? value.getClass() : void.class;
            }
            return value != null && value.getClass() == present;
        }

        private boolean isAlwaysPresent(Class<?> type) {
            if (Reflection.isJdk(type)) {
                return Number.class.isAssignableFrom(type) || type == Boolean.class;
            }
            return Handles.mayKeep(owner, type)
                    && !type.isArray()
                    && !CharSequence.class.isAssignableFrom(type)
                    && Container.of(type) == null
                    && !Reach.isLibraryContainer(type)
                    && !UploadTypes.isUpload(type);
        }
    }
}
