package dev.validr.test;

import dev.validr.ValidationError;
import dev.validr.Validr;
import dev.validr.spring.ErrorResponder;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.mvc.StandaloneMvcSetup;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.web.context.WebApplicationContext;

/** Adds validr to a standalone MockMvc setup, and provides assertions on its responses. */
public final class ValidrMockMvc {
    private ValidrMockMvc() {}

    /**
     * Returns a configurer that adds validr with its default settings:
     * {@code standaloneSetup(controller).apply(validr()).build()}.
     */
    public static MockMvcConfigurer validr() {
        return validr(Validr.builder().build());
    }

    /** Returns a configurer that adds validr with the given engine and its validators. */
    public static MockMvcConfigurer validr(Validr engine) {
        return configurer(engine, Settings.DEFAULT, null);
    }

    /**
     * Returns a configurer that adds validr with the validators, settings and {@link ErrorResponder} of an application
     * context.
     */
    public static MockMvcConfigurer validr(ApplicationContext application) {
        return configurer(
                application.getBean(Validr.class),
                application.getBeanProvider(Settings.class).getIfAvailable(() -> Settings.DEFAULT),
                application.getBeanProvider(ErrorResponder.class).getIfAvailable());
    }

    private static MockMvcConfigurer configurer(Validr engine, Settings settings, @Nullable ErrorResponder responder) {
        return new MockMvcConfigurer() {
            @Override
            public @Nullable RequestPostProcessor beforeMockMvcCreated(
                    ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
                StandaloneMvcSetup.install(context, engine, settings, responder);
                return null;
            }
        };
    }

    /** Creates assertions on the errors that validr reported for a request. They work with any response format. */
    public static ErrorsAssert assertThatAnswer(ResultActions performed) {
        return assertThatAnswer(performed.andReturn());
    }

    /**
     * Like {@link #assertThatAnswer(ResultActions)}, for an {@code MvcResult}, such as one from {@code MockMvcTester}.
     */
    public static ErrorsAssert assertThatAnswer(MvcResult result) {
        int status = result.getResponse().getStatus();
        List<ValidationError> errors =
                result.getRequest().getAttribute(StandaloneMvcSetup.ERRORS) instanceof List<?> answered
                        ? answered.stream().map(ValidationError.class::cast).toList()
                        : List.of();
        return new ErrorsAssert(
                errors,
                errors.isEmpty() && status >= 400
                        ? "a response with status " + status + " that did not come from validr"
                        : null);
    }
}
