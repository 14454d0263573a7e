package dev.validr.benchmarks;

import dev.validr.jackson.JsonValidator;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** What only validr does, and how it scales. */
public class EngineBenchmark extends Settings {
    private final Contender validr = Contender.warmed("validr");
    private final Object toClean = validr.payload(Bodies.TO_CLEAN, "SignUp");
    private final byte[] json = Bodies.VALID.getBytes(StandardCharsets.UTF_8);
    private final JsonMapper mapper = JsonMapper.shared();
    private final JsonValidator reader = JsonValidator.of(mapper);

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

    @Setup
    public void warmJackson() {
        for (Class<?> type : Declared.class.getClasses()) {
            String body =
                    Bodies.ALL.getOrDefault(type.getSimpleName(), List.of("{}")).get(0);
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            for (int round = 0; round < 10_000; round++) {
                mapper.readValue(bytes, type);
                reader.read(bytes, type);
            }
        }
    }

    @Benchmark
    public Object cleaned() {
        return validr.errors(toClean);
    }

    @Benchmark
    public Object jacksonAlone() {
        return mapper.readValue(json, Declared.SignUp.class);
    }

    @Benchmark
    public Object jsonValidator() {
        return reader.read(json, Declared.SignUp.class);
    }

    @Benchmark
    public Object scaling(Lines size) {
        return validr.errors(size.order);
    }
}
