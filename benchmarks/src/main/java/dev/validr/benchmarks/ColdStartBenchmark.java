package dev.validr.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a fresh JVM to the first result, with the library's own set-up. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(15)
@State(Scope.Benchmark)
public class ColdStartBenchmark {
    @Param({"validr", "yavi", "avaje", "hibernate"})
    public String library = "validr";

    @Benchmark
    public Object firstResult() {
        String password = "correct horse battery";
        return Contender.named(library)
                .errors(
                        library.equals("validr")
                                ? new Declared.SignUp(
                                        "Ada", "ada@example.com", "countess", "London", 36, password, password, true)
                                : new Annotated.SignUp(
                                        "Ada", "ada@example.com", "countess", "London", 36, password, password, true));
    }
}
