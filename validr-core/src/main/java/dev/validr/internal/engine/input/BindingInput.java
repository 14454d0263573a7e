package dev.validr.internal.engine.input;

import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A binding of the public SPI as an input.
 *
 * @param read the read that made the binding's names, if it was one of validr's own
 */
record BindingInput(Binding binding, @Nullable Input read) implements Input {
    static Input of(Binding binding) {
        Input read = binding.names() instanceof InputNames carrier ? carrier.input() : null;
        // A framework may have put another value or other failures beside the names that it was given.
        return read != null
                        && read.value() == binding.value()
                        && read.failures().equals(binding.failures())
                ? read
                : new BindingInput(binding, read);
    }

    @Override
    public @Nullable Object value() {
        return binding.value();
    }

    @Override
    public List<BindingFailure> failures() {
        return binding.failures();
    }

    @Override
    public FieldNames names() {
        return read == null ? binding.names() : read.names();
    }

    @Override
    public InputNode root() {
        return read != null && read.failures().equals(failures()) ? read.root() : PathNode.root(names(), failures());
    }

    @Override
    public boolean isStored(Object entity) {
        return read != null && read.isStored(entity);
    }

    @Override
    public boolean hasOnlyId(Object entity) {
        return read != null && read.hasOnlyId(entity);
    }
}
