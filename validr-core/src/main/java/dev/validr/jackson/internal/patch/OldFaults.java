package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.input.RuleSite;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.FieldAssignments;
import dev.validr.spi.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the errors that a patch has nothing to do with. All of these must hold for such an error:
 *
 * <ul>
 *   <li>Its rule reads only stored fields that validr knows by name.
 *   <li>The rule is outside {@code on} and {@code given}, so it does not depend on the request.
 *   <li>None of those fields was sent.
 *   <li>The current value has the same error: the same path, code and params.
 * </ul>
 */
final class OldFaults implements ErrorFilter {
    record Key(List<Segment> path, String code, Map<String, Object> params) {
        Key(List<Segment> path, ErrorMessage error) {
            this(path, error.code(), error.params());
        }
    }

    private final Engine engine;
    private final Scope scope;
    private final Object current;
    private final Set<Object> merged;

    /** The errors of the current value, once one is needed. */
    private @Nullable Set<Key> known;

    /** The set holds, by identity, the entities in the current value that the patch is merged into. */
    OldFaults(Engine engine, Scope scope, Object current, Set<Object> merged) {
        this.engine = engine;
        this.scope = scope;
        this.current = current;
        this.merged = merged;
    }

    @Override
    public boolean leavesOut(RuleSite rule, List<Segment> path, ErrorMessage error) {
        return !rule.dependsOnContext() && readsOnlyKeptFields(rule) && known().contains(new Key(path, error));
    }

    private static boolean readsOnlyKeptFields(RuleSite rule) {
        List<String> fields = rule.fields();
        return fields != null
                && fields.stream().allMatch(field -> isKept(rule.owner().getClass(), field, rule.node()));
    }

    private static boolean isKept(Class<?> owner, String name, InputNode node) {
        String field = storedField(owner, name);
        return field != null && !node.wasSent(name) && !node.wasSent(field);
    }

    /** The field that a getter of this name gives. Null if it is computed, and so may read anything. */
    static @Nullable String storedField(Class<?> owner, String name) {
        boolean isField = ClassLayout.of(owner).properties().stream()
                .anyMatch(field -> field.name().equals(name));
        String field = isField ? name : FieldAssignments.givenBy(owner, ClassLayout.getterOf(name));
        return field == null ? FieldAssignments.givenBy(owner, name) : field;
    }

    /**
     * A rule that always runs in the same way on fields that were not sent can find only an error that the stored
     * value already has.
     */
    @Override
    public boolean loadsFor(RuleSite rule) {
        return !rule.enclosing().isEmpty()
                || !readsOnlyKeptFields(rule)
                || !hasConstantRules(rule.owner().getClass());
    }

    /** Where a list is built with an {@code if}, the patch may have brought the rule into it. */
    private boolean hasConstantRules(Class<?> type) {
        ClassModel model = engine.models().of(type);
        return model.validators.length == 0 && Proof.of(type, "rules").doubt() == null;
    }

    private Set<Key> known() {
        if (known == null) {
            Set<Key> found = new HashSet<>();
            known = found;
            try {
                new Run(engine, new CurrentInput(current, merged, new Recorder(found)), scope);
            } catch (RuntimeException e) {
                // The current value cannot be checked to its end. What was not found on it is reported.
            }
        }
        return known;
    }

    private final class Recorder implements ErrorFilter {
        private final Set<Key> found;

        Recorder(Set<Key> found) {
            this.found = found;
        }

        @Override
        public boolean leavesOut(RuleSite rule, List<Segment> path, ErrorMessage error) {
            found.add(new Key(path, error));
            return true;
        }

        @Override
        public boolean loadsFor(RuleSite rule) {
            return OldFaults.this.loadsFor(rule);
        }

        @Override
        public boolean ignoresExceptions() {
            return true;
        }
    }
}
