package dev.validr.internal.engine.compile;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test for a check on each element of a list, followed by the test for the checks after it. */
final class EachElementTemplate implements ValueTest {
    record Constants(ValueTest element, ValueTest rest) {}

    private static final Constants EACH = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public boolean passes(@Nullable Object value) {
        if (value != null) {
            if (!Templates.isPlainList(value)) {
                return false;
            }
            List<?> elements = (List<?>) value;
            for (int i = 0; i < elements.size(); i++) {
                if (!EACH.element().passes(elements.get(i))) {
                    return false;
                }
            }
        }
        return EACH.rest().passes(value);
    }
}
