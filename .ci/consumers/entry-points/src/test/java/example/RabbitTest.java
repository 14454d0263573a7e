package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyMap;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Consumer;
import com.rabbitmq.client.Envelope;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.rabbit.annotation.EnableRabbit;
import org.springframework.amqp.rabbit.annotation.RabbitHandler;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.config.SimpleRabbitListenerContainerFactory;
import org.springframework.amqp.rabbit.connection.Connection;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.amqp.support.converter.JacksonJsonMessageConverter;
import org.springframework.beans.factory.annotation.Autowired;

/** The real listener container, over a mocked channel. */
class RabbitTest {
    @EnableRabbit
    static class Setup {}

    static class Single {
        @Autowired
        Inbox inbox;

        @RabbitListener(queues = "notes")
        void listen(Note note) {
            inbox.add(note.text());
        }
    }

    @RabbitListener(queues = "notes")
    static class WholeClass {
        @Autowired
        Inbox inbox;

        @RabbitHandler
        void listen(Note note) {
            inbox.add(note.text());
        }
    }

    static class WithFuture {
        @Autowired
        Inbox inbox;

        @RabbitListener(queues = "notes", ackMode = "MANUAL")
        CompletableFuture<Void> listen(Note note) {
            inbox.add(note.text());
            return CompletableFuture.completedFuture(null);
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Single.class, WholeClass.class, WithFuture.class})
    void anInvalidMessageIsNotRequeued(Class<?> listener) throws Exception {
        CompletableFuture<Consumer> consumer = new CompletableFuture<>();
        Channel channel = mock(Channel.class);
        when(channel.isOpen()).thenReturn(true);
        when(channel.basicConsume(
                        anyString(),
                        anyBoolean(),
                        anyString(),
                        anyBoolean(),
                        anyBoolean(),
                        anyMap(),
                        any(Consumer.class)))
                .then(call -> {
                    call.<Consumer>getArgument(6).handleConsumeOk("tag");
                    consumer.complete(call.getArgument(6));
                    return "tag";
                });
        Connection connection = mock(Connection.class);
        when(connection.createChannel(anyBoolean())).thenReturn(channel);
        ConnectionFactory connections = mock(ConnectionFactory.class);
        when(connections.createConnection()).thenReturn(connection);
        SimpleRabbitListenerContainerFactory factory = new SimpleRabbitListenerContainerFactory();
        factory.setConnectionFactory(connections);
        factory.setMessageConverter(new JacksonJsonMessageConverter("example"));
        factory.setContainerCustomizer(container -> container.setShutdownTimeout(100));

        Contexts.with("validr.entry-points=all")
                .withBean("rabbitListenerContainerFactory", SimpleRabbitListenerContainerFactory.class, () -> factory)
                .withUserConfiguration(Setup.class, listener)
                .run(context -> {
                    deliver(consumer.get(60, TimeUnit.SECONDS), 1, "{}");
                    deliver(consumer.get(), 2, "{\"text\": \" ab \"}");
                    assertThat(context.getBean(Inbox.class).take(1)).containsExactly("ab!");
                    // Either call drops the message, since its last argument is "requeue".
                    if (listener != WholeClass.class) {
                        verify(channel).basicReject(1, false);
                    } else {
                        verify(channel).basicNack(1, true, false);
                    }
                    verify(channel, timeout(60_000)).basicAck(2, listener != WithFuture.class);
                });
    }

    private static void deliver(Consumer consumer, long tag, String json) throws Exception {
        AMQP.BasicProperties properties = new AMQP.BasicProperties.Builder()
                .contentType("application/json")
                .headers(Map.of("__TypeId__", Note.class.getName()))
                .build();
        consumer.handleDelivery("tag", new Envelope(tag, false, "", "notes"), properties, json.getBytes());
    }
}
