package dev.validr.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What only validr does, and how it scales. */
public class EngineBenchmark extends Settings {
    private final Contender validr = Contender.warmed("validr");
    private final Object toClean = validr.payload(Bodies.TO_CLEAN, "SignUp");

    /** An order of some size. */
    @State(Scope.Benchmark)
    public static class Lines {
        @Param({"1000", "10000", "100000"})
        public int lines;

        private Object order;

        @Setup
        public void read() {
            order = Bodies.read(Bodies.order(lines), Declared.class, "Order");
        }
    }

    @Benchmark
    public Object cleaned() {
        return validr.errors(toClean);
    }

    @Benchmark
    public Object scaling(Lines size) {
        return validr.errors(size.order);
    }
}
