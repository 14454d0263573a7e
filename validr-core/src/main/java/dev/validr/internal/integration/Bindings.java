package dev.validr.internal.integration;

import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.input.PathNode;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes bindings for payloads that were not read from JSON. */
public final class Bindings {
    /** The names for a client that uses Java's. */
    public static final FieldNames JAVA_NAMES = ErrorFormatter.JAVA_NAMES;

    private record PartlySent(@Nullable Object value, FieldNames names, List<BindingFailure> failures, InputNode root)
            implements Input {
        @Override
        public boolean isComplete() {
            return false;
        }
    }

    private Bindings() {}

    /** The binding of a body that is refused as a whole. */
    public static Binding refused(
            FieldNames names, String code, Map<String, Object> params, @Nullable Throwable cause) {
        return new Binding(null, names, List.of(new BindingFailure(List.of(), code, params, cause, null)));
    }

    /**
     * The binding of a value of which a request has written only some parts.
     *
     * @param root given a node that knows the names and the failures, returns one that also knows what was sent
     */
    public static Binding partlySent(
            Object value, FieldNames names, List<BindingFailure> failures, UnaryOperator<InputNode> root) {
        return new PartlySent(value, names, failures, root.apply(PathNode.root(names, failures))).toBinding();
    }

    /** The text, number or boolean that was sent for a value that failed to bind. Null for any other value. */
    public static @Nullable String sentText(Binding binding, BindingFailure failure) {
        return Input.of(binding).sentText(failure.path());
    }

    /** A binding's names in a form that holds nothing of the request. */
    public static FieldNames lastingNames(Binding binding) {
        return Input.of(binding).names();
    }
}
