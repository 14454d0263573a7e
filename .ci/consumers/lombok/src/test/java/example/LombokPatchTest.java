package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.validr.ValidationResult;
import dev.validr.jackson.JsonValidator;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.Singular;
import lombok.ToString;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class LombokPatchTest {
    private static final JsonValidator JSON = JsonValidator.of(new JsonMapper());

    @Entity
    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    public static class Basket {
        @Id
        @GeneratedValue
        private Long id;

        private String name;

        @JsonIgnore
        private String token;

        @OneToMany(mappedBy = "basket", cascade = CascadeType.ALL)
        @EqualsAndHashCode.Exclude
        @ToString.Exclude
        private Set<Item> items = new HashSet<>();
    }

    /** Its hash code includes its basket's, which the patch changes. */
    @Entity
    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    public static class Item {
        @Id
        @GeneratedValue
        private Long id;

        private int qty;

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        private int price;

        @JsonIgnore
        @ManyToOne
        private Basket basket;
    }

    @Value
    @Builder
    @Jacksonized
    public static class Settings {
        @NonNull
        String name;

        @Builder.Default
        String theme = "light";

        @Singular
        List<String> tags;

        @Singular
        Map<String, Integer> limits;

        @JsonIgnore
        String owner;
    }

    private static <T> ValidationResult<T> patch(String json, Class<T> type, T current) {
        return JSON.readPatch(json.replace('\'', '"'), type).applyTo(current);
    }

    @Test
    void anEntityKeepsItsHiddenFieldsAndItsChildrenCanStillBeFound() {
        Basket current = new Basket(1L, "old", "t", new HashSet<>());
        current.getItems().add(new Item(2L, 1, 10, current));

        Basket renamed = patch("{'name':'new'}", Basket.class, current).orThrow();
        assertThat(renamed.getItems().contains(new Item(2L, 1, 10, renamed))).isTrue();

        Basket refilled =
                patch("{'items':[{'id':2,'qty':5}]}", Basket.class, current).orThrow();
        assertThat(refilled.getToken()).isEqualTo("t");
        assertThat(refilled.getItems()).containsExactly(new Item(2L, 5, 10, refilled));

        assertThat(patch("{'items':[{'id':3}]}", Basket.class, current).errors())
                .map(error -> error.pointer() + " " + error.code())
                .containsExactly("/items/0 immutable");
        assertThat(current.getItems()).containsExactly(new Item(2L, 1, 10, new Basket(1L, "old", "t", Set.of())));
    }

    @Test
    void aBuilderGetsWhatWasNotSent() {
        Settings current = Settings.builder()
                .name("a")
                .theme("dark")
                .tag("old")
                .limit("x", 1)
                .limit("y", 2)
                .owner("Ann")
                .build();
        assertThat(patch("{'tags':['new'],'limits':{'x':null,'z':3}}", Settings.class, current)
                        .orThrow())
                .isEqualTo(Settings.builder()
                        .name("a")
                        .theme("dark")
                        .tag("new")
                        .limit("y", 2)
                        .limit("z", 3)
                        .owner("Ann")
                        .build());
    }
}
