package dev.validr.internal.engine;

import static dev.validr.Checks.required;
import static dev.validr.Modifiers.distinct;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.async;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.validr.Modifier;
import dev.validr.Outcomes;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.Validr;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.plan.Context;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's memory, stack and threads stay in proportion to the payload. */
@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class BoundedWorkTest {
    record Row(String name, List<String> tags) implements Validation<Row> {
        @Override
        public List<Modifier<Row>> modifiers() {
            return List.of(modify(Row::name, trim()), modify(Row::tags, distinct()));
        }

        @Override
        public List<Rule<Row>> rules() {
            return List.of(
                    field(Row::name, required()),
                    async(Row::tags, "taken", tags -> CompletableFuture.completedFuture(true)));
        }
    }

    record Box(Object content) {}

    private static List<ValidationResult<Row>> emptyRows(int count) {
        return Collections.nCopies(count, new ValidationResult.Valid<>(new Row(null, null)));
    }

    @Test
    void allResultFieldsShareOneBudgetOfErrors() {
        Validr validr = Validr.builder().maxErrors(3).build();

        assertThat(validr.validate(emptyRows(300)).orThrow()).hasSize(300).noneMatch(ValidationResult::isValid);
        assertThat(validr.validate(emptyRows(301)).errors())
                .map(error -> error.pointer() + error.code() + error.params())
                .containsExactly("too_many_errors{max=3}");
    }

    @Test
    void theWorkEndsWithThatBudget() {
        Validr validr = Validr.builder().compile(false).build();

        assertThat(allocatedBy(() -> validr.validate(emptyRows(200_000))))
                .isLessThan(2 * allocatedBy(() -> validr.validate(emptyRows(20_000))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSiblingCostsTheSameAtAnyDepth(boolean narrowed) {
        Engine engine = new Engine(Limits.DEFAULT, false, CompileTrigger.NEVER, null, List.of(), null);
        Scope scope = new Scope(Context.NONE, narrowed ? List.of(List.of("content")) : null, narrowed);
        // Each row has a list that cleaning shortens and an async rule, and the last has an error.
        List<Row> rows = IntStream.rangeClosed(1, 5_000)
                .mapToObj(i -> new Row(i == 5_000 ? "" : "a", List.of("x", "x")))
                .toList();
        Object deep = rows;
        for (int i = 0; i < 190; i++) {
            deep = new Box(deep);
        }
        Object deepest = deep;

        assertThat(engine.validate(deepest, scope).errors()).hasSize(1);
        assertThat(allocatedBy(() -> engine.validate(deepest, scope)))
                .isLessThan(2 * allocatedBy(() -> engine.validate(new Box(rows), scope)));
    }

    @ParameterizedTest
    @ValueSource(ints = {CompileTrigger.NEVER, CompileTrigger.AT_ONCE})
    void theGreatestDepthFitsHalfTheUsualStack(int compileAfter) throws Exception {
        Engine engine = new Engine(new Limits(100, 500, 1, 1), false, compileAfter, null, List.of(), null);
        Object payload = new Row("", null);
        for (int i = 0; i < 600; i++) {
            payload = switch (i % 3) {
                case 0 -> List.of(payload);
                case 1 -> Map.of("k", Optional.of(payload));
                default -> new Box(payload);
            };
        }
        Object deep = payload;
        FutureTask<ValidationResult<Object>> task = new FutureTask<>(() -> engine.validate(deep, Scope.WHOLE));
        new Thread(null, task, "small stack", 512 * 1024).start();

        assertThat(task.get().errors()).map(ValidationError::code).containsExactly("too_deep");
    }

    @Test
    void aHeldErrorWithALongPathUsesMoreOfTheBudget() {
        Object deep = emptyRows(300);
        for (int i = 0; i < 20; i++) {
            deep = new Box(deep);
        }

        assertThat(Outcomes.codes(Validr.builder().maxErrors(3).build().validate(deep)))
                .isEqualTo("too_many_errors");
    }

    /** All tags have one hash code once they are trimmed. */
    record Tag(String text) implements Validation<Tag> {
        @Override
        public List<Modifier<Tag>> modifiers() {
            return List.of(modify(Tag::text, trim()));
        }

        @Override
        public int hashCode() {
            return text.startsWith(" ") ? text.hashCode() : 0;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tag tag && tag.text.equals(text);
        }
    }

    private static Set<Tag> tags(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Tag(" " + i)).collect(Collectors.toSet());
    }

    @Test
    void valuesThatCollideOnlyAfterCleaningAreRefusedIfThereAreVeryMany() {
        Validr validr = Validr.builder().build();
        Map<Tag, Integer> byTag = tags(20_000).stream().collect(Collectors.toMap(tag -> tag, tag -> 1));

        assertThat(validr.validate(tags(1_000)).orThrow()).hasSize(1_000);
        assertThat(Outcomes.codes(validr.validate(new Box(tags(20_000))))).isEqualTo("/content invalid");
        assertThat(Outcomes.codes(validr.validate(new Box(byTag)))).isEqualTo("/content invalid");
    }

    @Test
    void oneThreadCompilesForAllEnginesAndItsQueueIsBounded() throws InterruptedException {
        CountDownLatch release = new CountDownLatch(1);
        Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());
        Runnable work = () -> {
            threads.add(Thread.currentThread());
            try {
                release.await(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        };
        long accepted = IntStream.range(0, 1_000)
                .filter(i -> CompileTrigger.submit(work, 1))
                .count();
        release.countDown();
        CountDownLatch done = new CountDownLatch(1);
        while (!CompileTrigger.submit(done::countDown, 1)) {
            Thread.onSpinWait();
        }

        assertThat(done.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(accepted).isLessThan(100);
        assertThat(threads).hasSize(1);
    }

    @Test
    void anEngineWithValidatorsThatIsUsedOnceCompilesNothing() {
        Validr validr = Validr.builder()
                .register(Validator.of(Box.class).rules(field(Box::content, required())))
                .build();
        Engine engine = dev.validr.internal.Access.TO.engine(validr);

        assertThat(engine.newWalk(null, Scope.WHOLE).compileAfter())
                .isEqualTo(
                        CompileTrigger.DEFAULT == CompileTrigger.AT_ONCE
                                ? CompileTrigger.AT_ONCE
                                : CompileTrigger.NEVER);
        assertThat(engine.newWalk(null, Scope.WHOLE).compileAfter()).isEqualTo(CompileTrigger.DEFAULT);
    }

    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
