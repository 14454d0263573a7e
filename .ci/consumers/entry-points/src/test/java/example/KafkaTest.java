package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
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
import org.springframework.kafka.annotation.EnableKafka;
import org.springframework.kafka.annotation.KafkaHandler;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.ConcurrentKafkaListenerContainerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.support.Acknowledgment;
import org.springframework.kafka.support.KafkaHeaders;
import org.springframework.kafka.support.serializer.JacksonJsonDeserializer;
import org.springframework.kafka.test.EmbeddedKafkaBroker;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.annotation.Header;
import org.springframework.util.backoff.FixedBackOff;

/** The error handler would retry for ever, so each test ends only if a refusal is not retried. */
class KafkaTest {
    private static final EmbeddedKafkaBroker BROKER = new EmbeddedKafkaKraftBroker(1, 1);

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
    static class Setup {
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

    private static void expect(Class<?> listener, String... received) {
        String topic = listener.getSimpleName();
        BROKER.addTopics(topic);
        var producers = new DefaultKafkaProducerFactory<>(
                Map.of("bootstrap.servers", BROKER.getBrokersAsString()),
                new StringSerializer(),
                new StringSerializer());
        for (String json : List.of("{\"text\": \" ab \"}", "{}", "{\"text\": \"cd\"}")) {
            new KafkaTemplate<>(producers).send(topic, json).join();
        }
        producers.destroy();
        Contexts.with(
                        "validr.entry-points=all",
                        "topic=" + topic,
                        "ack=" + (listener == Acknowledging.class ? "MANUAL" : "BATCH"))
                .withUserConfiguration(Setup.class, listener)
                .run(context -> assertThat(context.getBean(Inbox.class).take(received.length))
                        .containsExactly(received));
    }
}
