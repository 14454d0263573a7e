package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.message.ErrorMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks that are made of other checks. */
public final class CompositeChecks {
    private CompositeChecks() {}

    /** Runs all the checks ({@code allOf}), or stops at the first that fails ({@code inOrder}). */
    public static final class All<V> extends Check<V> {
        final Check<? super V>[] checks;
        private final boolean stopAtFailure;

        public All(Check<? super V>[] checks, boolean stopAtFailure) {
            this.checks = checks;
            this.stopAtFailure = stopAtFailure;
        }

        @Override
        protected void check(V value, Report report) {
            run(value, report);
        }

        @Override
        protected void checkAbsent(Report report) {
            run(null, report);
        }

        public List<Check<? super V>> parts() {
            return List.of(checks);
        }

        private void run(@Nullable V value, Report report) {
            if (!stopAtFailure) {
                CheckContext.of(report).checkAll(value, checks);
                return;
            }
            int before = CheckContext.of(report).found();
            for (int i = 0; i < checks.length && CheckContext.of(report).found() == before && !report.isFull(); i++) {
                report.check(value, checks[i]);
            }
        }

        @Override
        public Description describe() {
            return Description.of("all_of", Map.of(), checks);
        }
    }

    /** Passes if at least one check does ({@code anyOf}), or exactly one ({@code xor}). */
    public static final class Any<V> extends Check<V> {
        private final Check<? super V>[] checks;
        private final boolean justOne;

        public Any(Check<? super V>[] checks, boolean justOne) {
            if (checks.length == 0) {
                throw new IllegalArgumentException("Checks.anyOf and Checks.xor need at least one check");
            }
            this.checks = checks;
            this.justOne = justOne;
        }

        @Override
        protected void check(V value, Report report) {
            List<ErrorMessage> failures = new ArrayList<>(checks.length);
            for (Check<? super V> check : checks) {
                ErrorMessage failure = CheckContext.of(report).failure(value, check);
                if (failure != null) {
                    failures.add(failure);
                } else if (!justOne) {
                    return;
                }
            }
            if (failures.stream().anyMatch(Undecided::is)) {
                Undecided.addTo(report);
            } else if (failures.size() == checks.length) {
                CheckContext.of(report).add(ErrorMessage.of(code(), failures));
            } else if (failures.size() < checks.length - 1) {
                report.add(code());
            }
        }

        private String code() {
            return justOne ? "xor" : "any_of";
        }

        @Override
        public Description describe() {
            return Description.of(code(), Map.of(), checks);
        }
    }

    public static <V> Check<V> not(Check<? super V> check) {
        Objects.requireNonNull(check, "check");
        return new Check<>() {
            @Override
            protected void check(V value, Report report) {
                if (Undecided.matchesOrReports(report, value, check)) {
                    CheckContext.of(report).add(phrase(describe()));
                }
            }

            @Override
            public Description describe() {
                return Description.of("not", Map.of(), check);
            }
        };
    }

    private static ErrorMessage phrase(Check.Description description) {
        String name = description.name();
        return name.equals("not") || name.equals("any_of")
                ? ErrorMessage.of(
                        name,
                        description.parts().stream()
                                .map(CompositeChecks::phrase)
                                .toList())
                : ErrorMessage.of(name, description.params());
    }

    public static <V> Check<V> ifThen(
            Predicate<? super V> condition, Check<? super V> then, @Nullable Check<? super V> otherwise) {
        Objects.requireNonNull(condition, "condition");
        Objects.requireNonNull(then, "then");
        return new Check<>() {
            @Override
            protected void check(V value, Report report) {
                Check<? super V> next = Undecided.matchesOrReports(report, value, condition) ? then : otherwise;
                if (next != null) {
                    report.check(value, next);
                }
            }
        };
    }

    public static <V> Check<Optional<? extends V>> ifPresent(Check<? super V>[] checks) {
        return new Check<>() {
            @Override
            protected void check(Optional<? extends V> value, Report report) {
                if (value.isPresent()) {
                    CheckContext.of(report).<V>checkAll(value.get(), checks);
                }
            }

            @Override
            public Description describe() {
                return Description.of("if_present", Map.of(), checks);
            }
        };
    }
}
