package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.ValidationException;
import jakarta.jms.ConnectionFactory;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.config.DefaultJmsListenerContainerFactory;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.messaging.Message;
import org.springframework.messaging.converter.JacksonJsonMessageConverter;
import org.springframework.messaging.handler.annotation.MessageExceptionHandler;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.rsocket.RSocketRequester;
import org.springframework.messaging.simp.stomp.StompSession;
import org.springframework.messaging.simp.stomp.StompSessionHandlerAdapter;
import org.springframework.stereotype.Controller;
import org.springframework.web.socket.client.standard.StandardWebSocketClient;
import org.springframework.web.socket.config.annotation.EnableWebSocketMessageBroker;
import org.springframework.web.socket.config.annotation.StompEndpointRegistry;
import org.springframework.web.socket.config.annotation.WebSocketMessageBrokerConfigurer;
import org.springframework.web.socket.messaging.WebSocketStompClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** STOMP, RSocket and JMS. */
class MessagesTest extends ServerTest {
    @EnableWebSocketMessageBroker
    @Import(Handlers.class)
    static class Setup implements WebSocketMessageBrokerConfigurer {
        @Override
        public void registerStompEndpoints(StompEndpointRegistry registry) {
            registry.addEndpoint("/stomp");
            registry.setPreserveReceiveOrder(true);
        }

        @Bean
        DefaultJmsListenerContainerFactory jmsListenerContainerFactory(ConnectionFactory connections, Inbox inbox) {
            DefaultJmsListenerContainerFactory factory = new DefaultJmsListenerContainerFactory();
            factory.setConnectionFactory(connections);
            factory.setErrorHandler(inbox::addFailure);
            return factory;
        }
    }

    @Controller
    static class Handlers {
        @Autowired
        Inbox inbox;

        @MessageMapping("stomp")
        void stomp(Message<Note> message) {
            inbox.add(message.getPayload().text());
        }

        @MessageExceptionHandler
        Mono<String> refused(ValidationException invalid) {
            inbox.addFailure(invalid);
            return Mono.just("refused");
        }

        @MessageMapping("one")
        Mono<String> one(Note note) {
            return Mono.just(note.text());
        }

        @MessageMapping("mono")
        Mono<String> mono(Mono<Note> note) {
            return note.map(Note::text);
        }

        @MessageMapping("many")
        Flux<String> many(Flux<Note> notes) {
            return notes.map(Note::text);
        }

        @JmsListener(destination = "notes")
        void jms(Note note) {
            inbox.add(note.text());
        }
    }

    @Value("${local.rsocket.server.port}")
    int rsocketPort;

    @Autowired
    RSocketRequester.Builder requesters;

    @Autowired
    JmsTemplate jms;

    @Test
    void stompGivesTheErrorsToTheExceptionHandler() throws Exception {
        WebSocketStompClient client = new WebSocketStompClient(new StandardWebSocketClient());
        client.setMessageConverter(new JacksonJsonMessageConverter());
        StompSession session = client.connectAsync(
                        "ws://127.0.0.1:" + port + "/stomp", new StompSessionHandlerAdapter() {})
                .get();
        session.send("/stomp", new Note(" ab "));
        session.send("/stomp", new Note(null));
        assertThat(inbox.take(2)).containsExactly("ab!", "text required");
        session.disconnect();
    }

    @Test
    void rsocketChecksValuesAndStreams() throws Exception {
        RSocketRequester requester =
                requesters.dataMimeType(MediaType.APPLICATION_JSON).tcp("127.0.0.1", rsocketPort);
        for (String route : List.of("one", "mono")) {
            assertThat(requester
                            .route(route)
                            .data(new Note(" ab "))
                            .retrieveMono(String.class)
                            .block())
                    .isEqualTo("ab!");
            assertThat(requester
                            .route(route)
                            .data(new Note("old"))
                            .retrieveMono(String.class)
                            .block())
                    .isEqualTo("refused");
            assertThat(inbox.take(1)).containsExactly("text taken");
        }
        List<String> answers = new CopyOnWriteArrayList<>();
        assertThatThrownBy(() -> requester
                        .route("many")
                        .data(Flux.just(new Note("ab"), new Note(null), new Note("cd")), Note.class)
                        .retrieveFlux(String.class)
                        .doOnNext(answers::add)
                        .blockLast())
                .hasMessage("[1].text: is required (required)");
        assertThat(answers).containsExactly("ab!");
        requester.dispose();
    }

    @Test
    void jmsGivesTheErrorsToTheErrorHandler() throws Exception {
        jms.convertAndSend("notes", new Note(null));
        jms.convertAndSend("notes", new Note(" ab "));
        assertThat(inbox.take(2)).containsExactly("text required", "ab!");
    }
}
