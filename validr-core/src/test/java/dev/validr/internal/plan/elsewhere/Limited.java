package dev.validr.internal.plan.elsewhere;

import static dev.validr.Checks.max;
import static dev.validr.Rules.field;

import dev.validr.Rule;
import dev.validr.Validation;
import java.util.List;

/** A payload with a package-private helper, for subclasses in another package. */
@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
public class Limited implements Validation<Limited> {
    public int limit = 100;

    public Integer count() {
        return 50;
    }

    int most() {
        return limit;
    }

    @Override
    public List<Rule<Limited>> rules() {
        return List.of(field(Limited::count, max(most())));
    }

    /** Makes the helper one that any subclass can override. */
    public static class Widened extends Limited {
        @Override
        protected int most() {
            return limit;
        }
    }

    /** Its own helper is constant. */
    public static class Fixed extends Limited {
        @Override
        int most() {
            return 100;
        }
    }
}
