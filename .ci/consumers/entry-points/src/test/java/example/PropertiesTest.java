package example;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationException;
import dev.validr.Validator;
import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.MapPropertySource;

class PropertiesTest {
    @ConfigurationProperties("shop.mail")
    record Mail(String apiKey, @Name("default") String fallback, List<Note> footerLines) implements Validation<Mail> {
        @Override
        public List<Rule<Mail>> rules() {
            return List.of(field(Mail::apiKey, required(), minLength(12)), field(Mail::fallback, maxLength(3)));
        }
    }

    @ConfigurationProperties("shop")
    public static class Shop {
        private String name;
        String nameAtInit;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @PostConstruct
        void init() {
            nameAtInit = name;
        }
    }

    @EnableConfigurationProperties(Mail.class)
    static class MailSetup {
        /** So the engine needs the properties, and the properties cannot need the engine. */
        @Bean
        Validator<Shop> shopRules(Mail mail) {
            return Validator.of(Shop.class)
                    .rules(field(Shop::getName, maxLength(mail.apiKey().length())));
        }
    }

    @EnableConfigurationProperties(Shop.class)
    static class ShopSetup {
        @Bean
        Validator<Shop> shopRules() {
            return Validator.of(Shop.class)
                    .modifiers(modify(Shop::getName, trim()))
                    .rules(field(Shop::getName, required()));
        }
    }

    private final ApplicationContextRunner all = Contexts.with("validr.entry-points=ALL");

    @Test
    void aRecordHoldsCleanedValues() {
        all.withUserConfiguration(MailSetup.class)
                .withPropertyValues("shop.mail.api-key=123456789012", "shop.mail.footer-lines[0].text=ab")
                .run(context ->
                        assertThat(context.getBean(Mail.class).footerLines()).containsExactly(new Note("ab!")));
    }

    @Test
    void aFailedStartNamesEachPropertyAndNoValue() {
        all.withUserConfiguration(MailSetup.class)
                .withPropertyValues(
                        "shop.mail.api-key=secret", "shop.mail.default=secret", "shop.mail.footer-lines[0].text=a")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll(
                                "shop.mail.api-key: must be at least 12",
                                "shop.mail.default: ",
                                "shop.mail.footer-lines[0].text: ")
                        .hasMessageNotContaining("secret")
                        .hasRootCauseInstanceOf(ValidationException.class));
    }

    @Test
    void aBeanIsCleanedBeforeItsInitMethod() {
        all.withUserConfiguration(ShopSetup.class)
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("shop", Map.of("shop.name", " a "))))
                .run(context ->
                        assertThat(context.getBean(Shop.class).nameAtInit).isEqualTo("a"));
    }

    @Test
    void rulesRunEvenIfNoPropertyIsSet() {
        all.withUserConfiguration(ShopSetup.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("shop.name: is required"));
    }

    @EnableConfigurationProperties
    static class Containers {
        @Bean
        @ConfigurationProperties("map")
        Map<String, Note> map() {
            return new HashMap<>();
        }

        @Bean
        @ConfigurationProperties("list")
        List<Note> list() {
            return new ArrayList<>();
        }
    }

    @Test
    void aMapOrAListIsCleanedAndChecked() {
        var containers = all.withUserConfiguration(Containers.class);
        containers.withPropertyValues("map.a.text=ab", "list[0].text=cd").run(context -> {
            assertThat(context.getBean("map")).isEqualTo(Map.of("a", new Note("ab!")));
            assertThat(context.getBean("list")).isEqualTo(List.of(new Note("cd!")));
        });
        containers
                .withPropertyValues("map.a.text=a")
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("map", "text: must be"));
        containers
                .withPropertyValues("list[0].text=a")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("list[0].text: must be"));
    }

    @ConfigurationProperties("inner")
    record Inner(Note note) {}

    @ConfigurationProperties("outer")
    static class Outer {
        @Autowired
        Inner inner;
    }

    @EnableConfigurationProperties({Outer.class, Inner.class})
    static class Nested {}

    @Test
    void injectedPropertiesAreNotCleanedAgain() {
        all.withUserConfiguration(Nested.class)
                .withPropertyValues("inner.note.text=ab")
                .run(context ->
                        assertThat(context.getBean(Outer.class).inner.note()).isEqualTo(new Note("ab!")));
    }

    @EnableConfigurationProperties(Shop.class)
    static class Cycle {
        Cycle(Shop shop) {}

        @Bean
        Validator<Shop> shopRules() {
            return Validator.of(Shop.class).rules(field(Shop::getName, required()));
        }
    }

    @EnableConfigurationProperties(Shop.class)
    static class NoCycle {
        NoCycle(Shop shop) {}

        @Bean
        static Validator<Shop> shopRules() {
            return Validator.of(Shop.class).rules(field(Shop::getName, required()));
        }
    }

    @Test
    void aValidatorThatNeedsItsPropertiesIsToldTheRemedy() {
        all.withUserConfiguration(Cycle.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("make its @Bean method static"));
        all.withUserConfiguration(NoCycle.class)
                .withPropertyValues("shop.name=a")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void lazyPropertiesAreCheckedAtStartUp() {
        all.withUserConfiguration(ShopSetup.class)
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(context -> assertThat(context).getFailure().hasMessageContaining("shop.name: is required"));
    }
}
