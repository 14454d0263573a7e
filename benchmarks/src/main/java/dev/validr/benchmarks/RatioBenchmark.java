package dev.validr.benchmarks;

import dev.validr.jackson.JsonValidator;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import tools.jackson.databind.json.JsonMapper;

/**
 * The contenders take turns at the same work, so that a drift in the machine's speed leaves their ratios alone. Each
 * one's score is its microseconds in a millisecond.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 7, time = 2)
public class RatioBenchmark extends Settings {
    private static final int BATCH = 200;
    private static final Map<String, String> CLASS_NAMES =
            Map.of("order", "Order", "account", "Account", "team", "Team", "article", "Article");

    /** One body, as each library's payload. */
    @State(Scope.Benchmark)
    public static class Work {
        @Param({"valid", "toClean", "threeErrors", "threeErrorsWithAt", "order", "account", "team", "article"})
        public String body = "valid";

        private final Map<String, Supplier<Object>> byLibrary = new HashMap<>();

        @Setup
        public void warm() {
            for (String library : List.of("validr", "validr-static", "by-hand", "yavi", "avaje", "hibernate")) {
                byLibrary.put(library, work(library, body));
            }
        }

        private Supplier<Object> of(String library) {
            return Objects.requireNonNull(byLibrary.get(library));
        }
    }

    /** The time that each library took. */
    @AuxCounters
    @State(Scope.Thread)
    public static class Libraries {
        public double validr;
        public double validrStatic;
        public double byHand;
        public double yavi;
        public double avaje;
        public double hibernate;
    }

    /** The valid sign-up as JSON, and its two readers. */
    @State(Scope.Benchmark)
    public static class Json {
        private final byte[] bytes = Bodies.VALID.getBytes(StandardCharsets.UTF_8);
        private final JsonMapper mapper = JsonMapper.shared();
        private final JsonValidator reader = JsonValidator.of(mapper);

        Object read() {
            return reader.read(bytes, Declared.SignUp.class);
        }

        @Setup
        public void warm() {
            Contender.warmed("validr");
            for (Class<?> type : Declared.class.getClasses()) {
                String body = Bodies.ALL
                        .getOrDefault(type.getSimpleName(), List.of("{}"))
                        .get(0);
                byte[] other = body.getBytes(StandardCharsets.UTF_8);
                for (int round = 0; round < 10_000; round++) {
                    mapper.readValue(other, type);
                    reader.read(other, type);
                }
            }
        }
    }

    /** The time that each reader took. */
    @AuxCounters
    @State(Scope.Thread)
    public static class Readers {
        public double jacksonAlone;
        public double jsonValidator;
    }

    @Benchmark
    public void payload(Work work, Libraries total, Blackhole sink) {
        total.validr += micros(work.of("validr"), sink);
        total.yavi += micros(work.of("yavi"), sink);
        total.byHand += micros(work.of("by-hand"), sink);
        total.avaje += micros(work.of("avaje"), sink);
        total.validrStatic += micros(work.of("validr-static"), sink);
        total.hibernate += micros(work.of("hibernate"), sink);
    }

    @Benchmark
    public void read(Json json, Readers total, Blackhole sink) {
        total.jacksonAlone += micros(() -> json.mapper.readValue(json.bytes, Declared.SignUp.class), sink);
        total.jsonValidator += micros(json::read, sink);
    }

    static Supplier<Object> work(String library, String body) {
        String json = switch (body) {
            case "valid" -> Bodies.VALID;
            case "toClean" -> library.startsWith("validr") ? Bodies.TO_CLEAN : Bodies.VALID;
            case "threeErrors" -> Bodies.THREE_ERRORS;
            case "threeErrorsWithAt" -> Bodies.THREE_ERRORS_WITH_AT;
            case "order" -> Bodies.order(100);
            case "account" -> Bodies.ACCOUNT;
            case "team" -> Bodies.team(100);
            case "article" -> Bodies.ARTICLE;
            default -> throw new IllegalArgumentException("No such body: " + body);
        };
        Contender contender = Contender.warmed(library);
        Object payload = contender.payload(json, CLASS_NAMES.getOrDefault(body, "SignUp"));
        if (body.equals("team") || body.equals("article")) {
            // A server sees errors too, so the JIT must not compile these classes for valid values alone.
            Object invalid = contender.payload(
                    Bodies.withTwoErrors(body.equals("team") ? Bodies.team(3) : json),
                    CLASS_NAMES.getOrDefault(body, ""));
            for (int round = 0; round < 10_000; round++) {
                contender.errors(invalid);
            }
        }
        return () -> contender.errors(payload);
    }

    static double micros(Supplier<?> work, Blackhole sink) {
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            sink.consume(work.get());
        }
        return (System.nanoTime() - start) / 1000.0;
    }
}
