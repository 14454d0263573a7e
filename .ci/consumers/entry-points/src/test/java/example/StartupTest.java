package example;

import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Checks;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.ValidationException;
import dev.validr.Validator;
import dev.validr.Validr;
import jakarta.ws.rs.POST;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ai.mcp.annotation.provider.tool.SyncMcpToolProvider;
import org.springframework.ai.support.ToolCallbacks;
import org.springframework.ai.tool.ToolCallback;
import org.springframework.ai.tool.ToolCallbackProvider;
import org.springframework.ai.tool.annotation.Tool;
import org.springframework.ai.tool.function.FunctionToolCallback;
import org.springframework.ai.tool.method.MethodToolCallbackProvider;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.event.EventListener;
import org.springframework.data.web.ProjectedPayload;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.messaging.handler.annotation.Header;
import org.springframework.messaging.handler.annotation.MessageMapping;

@ExtendWith(OutputCaptureExtension.class)
class StartupTest {
    record Plain(String text) {}

    static class Covered {
        @Tool
        String save(Note note) {
            return note.text();
        }
    }

    static class NoPayload {
        @MessageMapping
        void listen(Plain plain, @Header Note header, @Unvalidated Note unchecked) {}

        void service(Note note) {}
    }

    static final class FinalClass {
        @Tool
        void save(Note note) {}
    }

    static class FinalMethod extends Covered {
        final void other() {}
    }

    static class PrivateMethod {
        @Tool
        private void save(Note note) {}
    }

    static class NotPublic {
        @Tool
        public void save(Note note) {}
    }

    static class OwnProvider extends Covered {
        Object tools() {
            return new SyncMcpToolProvider(List.of(this)).getToolSpecifications();
        }
    }

    static class Resource {
        @POST
        public void save(Note note) {}
    }

    static class PlainTool {
        @Tool
        String save(Plain plain) {
            return plain.text();
        }
    }

    static class RulesThatNeedTheTool {
        @Bean
        Validator<Plain> plainRules(PlainTool tool) {
            return Validator.of(Plain.class).modifiers(modify(Plain::text, trim()));
        }
    }

    static class OwnEngine {
        @Bean
        Validr engine() {
            return Validr.builder()
                    .register(Validator.of(Plain.class).modifiers(modify(Plain::text, trim())))
                    .build();
        }
    }

    private final ApplicationContextRunner strict =
            Contexts.with("validr.entry-points=all", "validr.startup-check=fail");

    @Test
    void byDefaultItOnlyWarns(CapturedOutput log) {
        Contexts.with("validr.startup-check=fail")
                .withUserConfiguration(Covered.class, NoPayload.class, PropertiesTest.ShopSetup.class)
                .run(context -> {
                    assertThat(AopUtils.isAopProxy(context.getBean(Covered.class)))
                            .isFalse();
                    assertThat(log)
                            .contains(
                                    "The rules of example.Note do not run for example.StartupTest$Covered.save: set validr.entry-points=all")
                            .contains("the configuration properties \"shop\": set validr.entry-points=all")
                            .doesNotContain("NoPayload");
                });
    }

    @Test
    void onlyABeanWithAPayloadIsProxied() {
        strict.withUserConfiguration(Covered.class, NoPayload.class).run(context -> {
            assertThat(AopUtils.isAopProxy(context.getBean(Covered.class))).isTrue();
            assertThat(AopUtils.isAopProxy(context.getBean(NoPayload.class))).isFalse();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            example.StartupTest$FinalClass    | its class is final
            example.StartupTest$FinalMethod   | the method other is final
            example.StartupTest$PrivateMethod | the method save is private
            example.StartupTest$NotPublic     | a class that is not public
            example.StartupTest$OwnProvider   | uses SyncMcpToolProvider, which finds no tools
            example.StartupTest$OwnCallbacks  | Pass the injected bean to toolObjects
            example.StartupTest$AsyncBatch    | cannot recover a batch
            """)
    void aMistakeIsLoggedOrStopsTheStart(Class<?> bean, String reason, CapturedOutput log) {
        Contexts.with("validr.entry-points=all").withUserConfiguration(bean).run(context -> {
            assertThat(context).hasNotFailed();
            assertThat(log).contains(reason);
        });
        strict.withUserConfiguration(bean)
                .run(context -> assertThat(context).getFailure().hasMessageContaining(reason));
    }

    @Test
    void otherAdviceSeesOnlyCleanedAndValidPayloads() {
        List<Object> seen = new ArrayList<>();
        var proxy = new ProxyFactory(new Covered());
        proxy.addAdvice((MethodInterceptor) call -> {
            seen.addAll(List.of(call.getArguments()));
            return call.proceed();
        });
        strict.withBean(Covered.class, () -> (Covered) proxy.getProxy()).run(context -> {
            var tool = ToolCallbacks.from(context.getBean(Covered.class))[0];
            assertThatThrownBy(() -> tool.call("{\"note\": {}}")).hasCauseInstanceOf(ValidationException.class);
            tool.call("{\"note\": {\"text\": \"ab\"}}");
            assertThat(seen).containsExactly(new Note("ab!"));
        });
    }

    @Test
    void aBeanThatWasCreatedTooEarlyIsAMistakeUnlessItIsAMock() {
        assertThat(List.of(startsWith(new Covered()), startsWith(mock(Covered.class))))
                .containsExactly(false, true);
    }

    private boolean startsWith(Covered early) {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        strict.withBean("tools", Covered.class)
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(beans -> beans.registerSingleton("tools", early)))
                .run(context -> started.complete(context.getStartupFailure() == null));
        return started.join();
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    interface Open {}

    record Card(String text) implements Open, Validation<Card> {
        @Override
        public List<Rule<Card>> rules() {
            return List.of(Rules.field(Card::text, Checks.required()));
        }
    }

    static class OpenTool {
        @Tool
        void pay(Open payment) {}
    }

    @Test
    void aSubtypeThatNoAnnotationNamesIsChecked() {
        String call = "{\"payment\": {\"@class\": \"" + Card.class.getName() + "\"}}";
        strict.withUserConfiguration(OpenTool.class)
                .run(context -> assertThatThrownBy(
                                () -> ToolCallbacks.from(context.getBean(OpenTool.class))[0].call(call))
                        .hasCauseInstanceOf(ValidationException.class));
    }

    @ProjectedPayload
    interface View {
        List<Note> getNotes();
    }

    static class Projected {
        @MutationMapping
        void save(View all) {}
    }

    @Test
    void aProjectionThatHidesRulesIsWarnedOf(CapturedOutput log) {
        strict.withUserConfiguration(Projected.class)
                .run(context -> assertThat(log).contains("Projected.save takes the projection"));
    }

    static class AlsoForEvents {
        final List<Note> received = new ArrayList<>();

        @MessageMapping
        @EventListener
        public void listen(Note note) {
            received.add(note);
        }

        List<Note> received() {
            return received;
        }
    }

    @Test
    void anApplicationsOwnEventIsNotCleanedAgain() {
        strict.withUserConfiguration(AlsoForEvents.class).run(context -> {
            context.publishEvent(new Note("ab!"));
            assertThat(context.getBean(AlsoForEvents.class).received()).containsExactly(new Note("ab!"));
        });
    }

    @Test
    void beansInAContextWithoutValidrAreWarnedOf(CapturedOutput log) {
        new ApplicationContextRunner()
                .withBean("above", Covered.class)
                .run(parent -> strict.withParent(parent)
                        .run(context -> new ApplicationContextRunner()
                                .withParent(context)
                                .withBean("below", Covered.class)
                                .withBean("unused", Validator.class, () -> Validator.of(Plain.class))
                                .run(child -> assertThat(log)
                                        .contains(
                                                "No rules run for the bean \"above\"",
                                                "No rules run for the bean \"below\"",
                                                "The Validator beans [unused] are not used"))));
    }

    static class ScopedTool {
        @Bean
        @Scope(scopeName = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
        Covered covered() {
            return new Covered();
        }

        @Bean
        ToolCallbackProvider tools(Covered covered) {
            return MethodToolCallbackProvider.builder().toolObjects(covered).build();
        }
    }

    @Test
    void aToolBehindAScopedProxyIsCheckedAndIsNoMistake() {
        strict.withUserConfiguration(ScopedTool.class).run(context -> {
            ToolCallback tool = context.getBean(ToolCallbackProvider.class).getToolCallbacks()[0];
            assertThatThrownBy(() -> tool.call("{\"note\": {}}")).hasCauseInstanceOf(ValidationException.class);
        });
    }

    @Test
    void jaxRsIsOnlyWarnedOf(CapturedOutput log) {
        strict.withUserConfiguration(Resource.class)
                .run(context -> assertThat(log).contains("Resource.save: validr does not cover JAX-RS"));
    }

    @ParameterizedTest
    @ValueSource(classes = {RulesThatNeedTheTool.class, OwnEngine.class})
    void aValidatorMakesAClassAPayload(Class<?> rules) {
        strict.withUserConfiguration(PlainTool.class, rules)
                .run(context -> assertThat(ToolCallbacks.from(context.getBean(PlainTool.class))[0].call(
                                "{\"plain\": {\"text\": \" a \"}}"))
                        .isEqualTo("\"a\""));
    }

    static class OwnCallbacks {
        @Tool
        void save(Note note) {}

        @Bean
        ToolCallbackProvider tools() {
            return MethodToolCallbackProvider.builder().toolObjects(this).build();
        }
    }

    static class InjectedCallbacks {
        @Bean
        ToolCallbackProvider tools(Covered covered) {
            return MethodToolCallbackProvider.builder().toolObjects(covered).build();
        }

        @Bean
        ToolCallback function() {
            return FunctionToolCallback.builder("text", (Note note) -> note.text())
                    .inputType(Note.class)
                    .build();
        }
    }

    @Test
    void aProviderOfProxiesIsNoMistakeAndAFunctionIsWarnedOf(CapturedOutput log) {
        strict.withUserConfiguration(Covered.class, InjectedCallbacks.class).run(context -> {
            assertThat(context).hasNotFailed();
            assertThat(log).contains("example.Note do not run for a tool of the bean \"function\"");
        });
    }

    static class AsyncBatch {
        @KafkaListener(topics = "notes", batch = "true")
        CompletableFuture<Void> listen(List<Note> notes) {
            return CompletableFuture.completedFuture(null);
        }
    }

    @Test
    void aFilteredBatchOfValuesIsWarnedOf(CapturedOutput log) {
        strict.withUserConfiguration(KafkaTest.FilteredValues.class)
                .run(context -> assertThat(log).contains("FilteredValues.listen has a filter"));
    }
}
