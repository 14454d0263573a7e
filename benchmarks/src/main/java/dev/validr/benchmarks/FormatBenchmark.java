package dev.validr.benchmarks;

import java.util.Objects;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One format on one valid value. */
public class FormatBenchmark extends Settings {
    @Param({
        "email validr",
        "email commons",
        "email yavi",
        "email hibernate",
        "email avaje",
        "url validr",
        "url commons",
        "url yavi",
        "url hibernate",
        "ipv4 validr",
        "ipv4 commons",
        "ipv4 yavi",
        "ipv4 hibernate",
        "uuid validr",
        "uuid yavi",
        "uuid hibernate"
    })
    public String check = "email validr";

    private Predicate<String> test;
    private String value;

    @Setup
    public void choose() {
        test = FormatChecks.named(check);
        value = Objects.requireNonNull(FormatChecks.VALUES.get(check.substring(0, check.indexOf(' '))));
    }

    @Benchmark
    public boolean format() {
        return test.test(value);
    }
}
