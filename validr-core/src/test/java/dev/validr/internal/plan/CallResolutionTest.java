package dev.validr.internal.plan;

import static dev.validr.Checks.max;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validr;
import dev.validr.internal.plan.elsewhere.Limited;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The proof must follow each call into the method that the JVM runs. */
@SuppressWarnings({"serial", "UnusedMethod"}) // Some methods are there only to have the name of another.
class CallResolutionTest {
    static int changing = 100;

    static class Redeclares extends Limited {
        int most() {
            return 100;
        }
    }

    static class RedeclaresFixed extends Limited.Fixed {
        int most() {
            return changing;
        }
    }

    static class OverridesWidened extends Limited.Widened {
        @Override
        protected int most() {
            return 100;
        }
    }

    interface Changing {
        default int most() {
            return changing;
        }

        default List<Rule<Limited>> rules() {
            return List.of(field(Limited::count, max(most())));
        }
    }

    interface Steady extends Changing {
        @Override
        default int most() {
            return 100;
        }
    }

    static class WithPrivate {
        private int most() {
            return 100;
        }
    }

    static class WithStatic {
        private static int most() {
            return 100;
        }
    }

    static class PrivateBesideDefault extends WithPrivate implements Changing {}

    static class StaticBesideDefault extends WithStatic implements Changing {}

    static class Inherits implements Changing {}

    static class MoreSpecificDefault extends Inherits implements Steady {}

    static class CallsSuper extends MoreSpecificDefault {
        @Override
        public int most() {
            return super.most() + 1;
        }
    }

    static class CallsInterface extends Inherits implements Steady {
        @Override
        public int most() {
            return Steady.super.most() + changing;
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {Redeclares.class, PrivateBesideDefault.class, StaticBesideDefault.class, CallsInterface.class})
    void aConstantHelperThatIsNotTheOneCalledProvesNothing(Class<?> type) {
        assertThat(Proof.of(type, "rules").doubt()).containsAnyOf("limit", "changing");
    }

    @ParameterizedTest
    @ValueSource(classes = {RedeclaresFixed.class, OverridesWidened.class, MoreSpecificDefault.class, CallsSuper.class})
    void theHelperThatIsCalledIsFollowed(Class<?> type) {
        assertThat(Proof.of(type, "rules").doubt()).isNull();
    }

    @Test
    void aHotClassStillRefusesAnInvalidPayload() {
        Validr engine = Validr.builder().build();
        for (int i = 0; i < 5_000; i++) {
            Redeclares payload = new Redeclares();
            payload.limit = i % 7 == 6 ? 10 : 100;
            assertThat(codes(engine.validate(payload))).isEqualTo(i % 7 == 6 ? "/count range" : "");
        }
    }
}
