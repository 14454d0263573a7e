package dev.validr.internal.plan;

import static dev.validr.Checks.max;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.Validr;
import dev.validr.schema.RuleSchemas;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The proof initialises no class that the application's own calls have not. */
@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class NoUserCodeTest {
    private static final Set<String> INITIALISED = ConcurrentHashMap.newKeySet();

    private static Integer note(String name) {
        INITIALISED.add(name);
        return 20;
    }

    static final class Holder {
        static final Integer MAX = note("Holder");

        static Integer most() {
            return MAX;
        }
    }

    enum Tier {
        GOLD;

        static {
            note("Tier");
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface For {
        Tier value();
    }

    record Conditional(Integer count, boolean premium) implements Validation<Conditional> {
        @Override
        public List<Rule<Conditional>> rules() {
            return List.of(field(Conditional::count, max(premium ? Holder.MAX : 10)));
        }
    }

    record InHelper(Integer count, boolean premium) implements Validation<InHelper> {
        @Override
        public List<Rule<InHelper>> rules() {
            return List.of(field(InHelper::count, max(premium ? Holder.most() : 10)));
        }
    }

    record AfterReturn(Integer count, boolean premium) implements Validation<AfterReturn> {
        @Override
        public List<Rule<AfterReturn>> rules() {
            if (!premium) {
                return List.of();
            }
            return List.of(field(AfterReturn::count, max(Holder.MAX)));
        }
    }

    record InTry(Integer count) implements Validation<InTry> {
        @Override
        public List<Rule<InTry>> rules() {
            try {
                return List.of(field(InTry::count, max(Integer.parseInt("none") + Holder.MAX)));
            } catch (NumberFormatException e) {
                return List.of();
            }
        }
    }

    record BesideAnnotation(Integer count) implements Validation<BesideAnnotation> {
        @Override
        public List<Rule<BesideAnnotation>> rules() {
            return List.of(field(BesideAnnotation::count, max(AnnotatedConstants.MAX)));
        }
    }

    record NeverCalled(Integer count) implements Validation<NeverCalled> {
        @Override
        public List<Rule<NeverCalled>> rules() {
            return List.of(field(NeverCalled::count, max(Holder.MAX)));
        }
    }

    static Stream<Validation<?>> payloads() {
        return Stream.of(
                new Conditional(1, false),
                new InHelper(1, false),
                new AfterReturn(1, false),
                new InTry(1),
                new BesideAnnotation(1));
    }

    @ParameterizedTest
    @MethodSource("payloads")
    void codeThatNoCallReachesIsNotRun(Validation<?> payload) {
        assertThat(payload.validate().isValid()).isTrue();
        Proof.of(payload.getClass(), "rules");
        RuleSchemas.of(Validr.builder().build()).fields(payload.getClass(), path -> path);

        assertThat(INITIALISED).isEmpty();
    }

    @Test
    void aListThatWasNeverCalledHasNoFieldRead() {
        assertThat(Proof.beforeCall(NeverCalled.class, "rules").doubt()).isNull();
        assertThat(INITIALISED).isEmpty();
    }
}

/** Not nested in the test, since JUnit reads the annotations of nested classes. */
@NoUserCodeTest.For(NoUserCodeTest.Tier.GOLD)
final class AnnotatedConstants {
    static final Integer MAX = 10;

    private AnnotatedConstants() {}
}
