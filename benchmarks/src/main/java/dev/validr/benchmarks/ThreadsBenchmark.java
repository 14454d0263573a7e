package dev.validr.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;

/** One thread and two. The hand-written checks share nothing, so they show how far the machine itself scales. */
public class ThreadsBenchmark extends Settings {
    @Param({"validr", "by-hand"})
    public String library = "validr";

    private Contender contender;
    private Object valid;

    @Setup
    public void warm() {
        contender = Contender.warmed(library);
        valid = contender.payload(Bodies.VALID, "SignUp");
    }

    @Benchmark
    public Object one() {
        return contender.errors(valid);
    }

    @Benchmark
    @Threads(2)
    public Object two() {
        return contender.errors(valid);
    }
}
