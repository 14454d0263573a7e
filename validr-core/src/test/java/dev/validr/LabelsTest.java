package dev.validr;

import static dev.validr.Checks.anyOf;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.numeric;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.forAll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.jackson.JsonValidator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class LabelsTest {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    record Person(String firstName, String newPassword, String confirm, List<String> nickNames, Person partner) {}

    private static final Rule<Person> NAME = field(Person::firstName, required());

    private static List<ValidationError> errors(Rule<Person> rule, String json, Map<String, String> texts) {
        Validr engine = Validr.builder()
                .register(Validator.of(Person.class).rules(rule))
                .messages((key, locale) -> texts.getOrDefault(key + "@" + locale, texts.get(key)))
                .build();
        return JsonValidator.of(MAPPER, engine)
                .read(json.replace('\'', '"'), Person.class)
                .errors();
    }

    private static List<String> full(Rule<Person> rule, String json, Map<String, String> texts) {
        return errors(rule, json, texts).stream()
                .map(error -> error.fullMessage(Locale.ENGLISH))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            firstName | First name
            last_name | Last name
            post-code | Post code
            DATE_OF_BIRTH | Date of birth
            homeURL | Home URL
            URLPath | URL path
            IBAN | IBAN
            line2Text | Line 2 text
            addressLine12 | Address line 12
            x1 | X1
            _id | Id
            élanVital | Élan vital
            _ | _
            {message} | {message}
            <b>{0}$1 | <b>{0}$1
            """)
    void aNameIsPutIntoWordsAndAClientsKeyStaysText(String key, String label) {
        assertThat(full(NAME, "{'first_name':'a','" + key + "':1}", Map.of()))
                .containsExactly(label + " is not a known field");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | First name is required
            sw | First name is required
            de | Vorname ist erforderlich
            es | El campo «First name» es obligatorio
            ru | Поле «First name» обязательно для заполнения
            hu | First name: kötelező
            ja | First nameは必須です
            zh | First name不能为空
            """)
    void labelAndMessageAreJoinedAsTheLanguageNeeds(String language, String expected) {
        ValidationError error = errors(NAME, "{}", Map.of("validr.label.first_name@de", "Vorname"))
                .get(0);

        assertThat(error.fullMessage(Locale.forLanguageTag(language))).isEqualTo(expected);
        assertThat(error.message()).isEqualTo("is required");
    }

    @Test
    void aLabelIsLookedUpByPathThenByName() {
        String json = "{'partner':{}}";

        assertThat(full(
                        NAME,
                        json,
                        Map.of("validr.label.partner.first_name", "Theirs", "validr.label.first_name", "Yours")))
                .containsExactlyInAnyOrder("Theirs is required", "Yours is required");
    }

    @Test
    void aTextWithTheLabelDoesNotGetItTwice() {
        assertThat(full(NAME, "{}", Map.of("validr.required", "Please fill in {field}")))
                .containsExactly("Please fill in First name");
        Rule<Person> own = field(Person::firstName, minLength(3).withMessage("{field} needs {min} letters"));
        assertThat(errors(own, "{'first_name':'a'}", Map.of()).get(0).message())
                .isEqualTo("First name needs 3 letters");
        assertThat(full(own, "{'first_name':'a'}", Map.of("validr.label.first_name", "{min}")))
                .containsExactly("{min} needs 3 letters");
    }

    @Test
    void otherKindsOfMessageReadRight() {
        assertThat(full(NAME, "{}", Map.of("validr.required", "Please fill this in")))
                .containsExactly("First name: Please fill this in");
        assertThat(full(
                        field(Person::nickNames, forAll(anyOf(minLength(2), numeric()))),
                        "{'nick_names':['a']}",
                        Map.of()))
                .containsExactly("Nick names must be at least 2 characters long or contain only digits");
        assertThat(full(NAME, "[]", Map.of())).containsExactly("must be an object");
    }

    @ParameterizedTest
    @CsvSource({
        "zh,is needed,First name is needed",
        "ja,is needed,First name is needed",
        "ru,is needed,First name is needed",
        "ja,URLが必要です,First nameはURLが必要です"
    })
    void aTextThatIsNotTranslatedIsJoinedAsInEnglish(String language, String text, String expected) {
        assertThat(errors(NAME.withMessage(text), "{}", Map.of()).get(0).fullMessage(Locale.forLanguageTag(language)))
                .isEqualTo(expected);
    }

    @Test
    void anotherFieldGoesByItsLabelOnlyIfItHasOne() {
        Rule<Person> same = Rules.equalTo(Person::confirm, Person::newPassword);
        String json = "{'new_password':'a','confirm':'b'}";
        Map<String, String> label = Map.of("validr.label.new_password", "Password");

        assertThat(full(same, json, Map.of())).containsExactly("Confirm must match new_password");
        assertThat(full(same, json, label)).containsExactly("Confirm must match Password");
        assertThat(errors(same, json, label).get(0).params()).isEqualTo(Map.of("other", "new_password"));
        assertThat(full(Rules.atLeastOneOf(Person::confirm, Person::newPassword), "{}", label))
                .containsExactly("At least one of these is required: confirm, Password");
    }
}
