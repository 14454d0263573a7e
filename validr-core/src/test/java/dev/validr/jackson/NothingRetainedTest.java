package dev.validr.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.ValidationResult;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mapper's caches keep no part of a request. */
class NothingRetainedTest {
    private static final List<WeakReference<String>> TEXTS = new ArrayList<>();

    /** As the content of a result field, it gets its deserializer in the middle of a read. */
    public record Watched(String text) {
        public Watched {
            TEXTS.add(new WeakReference<>(text));
        }
    }

    public record Holder(Integer count, ValidationResult<Watched> next) {}

    @ParameterizedTest
    @EnumSource
    void nothingOfABodyStaysInMemory(Jackson jackson) throws InterruptedException {
        TEXTS.clear();
        String json = "{'count':'x','next':{'text':'sent'}}";
        assertThat(jackson.with().read(json, Holder.class).isValid()).isFalse();
        assertThat(jackson.with()
                        .patch(json, Holder.class)
                        .applyTo(new Holder(1, null))
                        .isValid())
                .isFalse();
        for (int i = 0; i < 20 && TEXTS.stream().anyMatch(text -> "sent".equals(text.get())); i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(TEXTS).isNotEmpty().noneMatch(text -> "sent".equals(text.get()));
    }
}
