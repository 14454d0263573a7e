package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.kafka.annotation.EnableKafka;
import org.springframework.kafka.annotation.KafkaHandler;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.ConcurrentKafkaListenerContainerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.adapter.RecordFilterStrategy;
import org.springframework.kafka.support.Acknowledgment;
import org.springframework.kafka.support.KafkaHeaders;
import org.springframework.kafka.support.serializer.JacksonJsonDeserializer;
import org.springframework.kafka.test.EmbeddedKafkaBroker;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.annotation.Header;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.util.backoff.FixedBackOff;
import reactor.core.publisher.Mono;

/** The error handler would retry for ever, so each test ends only if a refusal is not retried. */
class KafkaTest {
    private static final EmbeddedKafkaBroker BROKER = new EmbeddedKafkaKraftBroker(1, 1);
    private static final List<String> RECORDS = List.of("{\"text\": \" ab \"}", "{}", "{\"text\": \"cd\"}");
    private static final List<String> WITH_SKIPPED =
            Stream.concat(Stream.of("{\"text\": \"skip\"}"), RECORDS.stream()).toList();

    @BeforeAll
    static void start() {
        BROKER.brokerProperties(Map.of("offsets.topic.num.partitions", "1", "group.initial.rebalance.delay.ms", "0"));
        BROKER.afterPropertiesSet();
    }

    @AfterAll
    static void stop() {
        BROKER.destroy();
    }

    @EnableKafka
    @EnableAsync
    static class Setup {
        @Bean
        RecordFilterStrategy<String, Note> skip() {
            return record -> "skip".equals(record.value().text());
        }

        @Bean
        Executor taskExecutor() {
            return new SimpleAsyncTaskExecutor();
        }

        @Bean
        ConcurrentKafkaListenerContainerFactory<String, Note> kafkaListenerContainerFactory(
                Inbox inbox, @Value("${ack:BATCH}") ContainerProperties.AckMode ack) {
            var factory = new ConcurrentKafkaListenerContainerFactory<String, Note>();
            factory.setConsumerFactory(new DefaultKafkaConsumerFactory<>(
                    Map.of("bootstrap.servers", BROKER.getBrokersAsString(), "auto.offset.reset", "earliest"),
                    new StringDeserializer(),
                    new JacksonJsonDeserializer<>(Note.class)));
            factory.getContainerProperties().setAckMode(ack);
            factory.setCommonErrorHandler(new DefaultErrorHandler(
                    (record, thrown) -> {
                        inbox.add("offset " + record.offset());
                        inbox.addFailure(thrown);
                    },
                    new FixedBackOff(0, FixedBackOff.UNLIMITED_ATTEMPTS)));
            return factory;
        }
    }

    abstract static class Listener {
        @Autowired
        Inbox inbox;
    }

    static class Single extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}")
        void listen(Note note, ConsumerRecord<String, Note> record, @Header(KafkaHeaders.OFFSET) long offset) {
            inbox.add(note == record.value() && offset == record.offset() ? note.text() : "differs");
        }
    }

    @KafkaListener(id = "${topic}", topics = "${topic}")
    static class WholeClass extends Listener {
        @KafkaHandler
        void listen(Note note) {
            inbox.add(note.text());
        }
    }

    static class Batch extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true")
        void listen(List<Note> notes, @Header(KafkaHeaders.OFFSET) List<Long> offsets) {
            notes.forEach(note -> inbox.add(notes.size() == offsets.size() ? note.text() : "differs"));
        }
    }

    static class BatchOfMessages extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true")
        void listen(List<Message<Note>> messages) {
            messages.forEach(message -> inbox.add(message.getPayload().text()));
        }
    }

    static class BatchOfRecords extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true")
        void listen(ConsumerRecords<String, Note> records) {
            records.forEach(record -> inbox.add(record.value().text()));
        }
    }

    static class Acknowledging extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true")
        void listen(List<ConsumerRecord<String, Note>> records, Acknowledgment done) {
            records.forEach(record -> inbox.add(record.value().text()));
            done.acknowledge();
        }
    }

    static class Replying extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true")
        List<Note> listen(List<Note> notes) {
            inbox.add(notes);
            return notes;
        }
    }

    static class FilteredMessages extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true", filter = "skip")
        void listen(List<Message<Note>> messages) {
            messages.forEach(message -> inbox.add(message.getPayload().text()));
        }
    }

    static class FilteredValues extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}", batch = "true", filter = "skip")
        void listen(List<Note> notes) {
            notes.forEach(note -> inbox.add(note.text()));
        }
    }

    static class WithMono extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}")
        Mono<Void> listen(Note note) {
            return Mono.fromRunnable(() -> inbox.add(note.text()));
        }
    }

    static class WithFuture extends Listener {
        @KafkaListener(id = "${topic}", topics = "${topic}")
        CompletableFuture<Void> listen(Note note) {
            inbox.add(note.text());
            return CompletableFuture.completedFuture(null);
        }
    }

    static class OnAnotherThread extends Listener {
        @Async
        @KafkaListener(id = "${topic}", topics = "${topic}")
        void listen(Note note) {
            inbox.add(note.text());
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {WithMono.class, WithFuture.class, OnAnotherThread.class})
    void anAsyncListenerCarriesOnAfterTheRecoverer(Class<?> listener) {
        assertThat(received(listener, RECORDS, 4)).containsExactlyInAnyOrder("ab!", "offset 1", "text required", "cd!");
    }

    @Test
    void behindAFilterAMessageNamesItsRecord() {
        assertThat(received(FilteredMessages.class, WITH_SKIPPED, 4))
                .containsExactly("ab!", "offset 2", "text required", "cd!");
    }

    @Test
    void behindAFilterABatchOfValuesGoesToTheRecovererWhole() {
        String error = "[1].text required";
        assertThat(received(FilteredValues.class, WITH_SKIPPED, 8))
                .containsExactly("offset 0", error, "offset 1", error, "offset 2", error, "offset 3", error);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Single.class,
                WholeClass.class,
                Batch.class,
                BatchOfMessages.class,
                BatchOfRecords.class,
                Acknowledging.class
            })
    void onlyTheInvalidRecordGoesToTheRecoverer(Class<?> listener) {
        expect(listener, "ab!", "offset 1", "text required", "cd!");
    }

    @Test
    void aBatchWithAResultGoesThereWhole() {
        String error = "[1].text required";
        expect(Replying.class, "offset 0", error, "offset 1", error, "offset 2", error);
    }

    private static void expect(Class<?> listener, String... expected) {
        assertThat(received(listener, RECORDS, expected.length)).containsExactly(expected);
    }

    private static List<String> received(Class<?> listener, List<String> records, int count) {
        List<String> received = new ArrayList<>();
        String topic = listener.getSimpleName();
        BROKER.addTopics(topic);
        var producers = new DefaultKafkaProducerFactory<>(
                Map.of("bootstrap.servers", BROKER.getBrokersAsString()),
                new StringSerializer(),
                new StringSerializer());
        for (String json : records) {
            new KafkaTemplate<>(producers).send(topic, json).join();
        }
        producers.destroy();
        Contexts.with(
                        "validr.entry-points=all",
                        "topic=" + topic,
                        "ack=" + (listener == Acknowledging.class ? "MANUAL" : "BATCH"))
                .withUserConfiguration(Setup.class, listener)
                .run(context -> received.addAll(context.getBean(Inbox.class).take(count)));
        return received;
    }
}
