package dev.validr;

import static dev.validr.Checks.alphabetic;
import static dev.validr.Modifiers.capitalizeWords;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.trim;
import static dev.validr.Outcomes.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.formats.Formats;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cleaning never runs a constructor or a setter a second time to another effect. */
class HarmTest {
    record Priced(String title, int cents) implements Validation<Priced> {
        Priced {
            cents *= 100;
        }

        @Override
        public List<Modifier<Priced>> modifiers() {
            return List.of(modify(Priced::title, trim()));
        }
    }

    record Rounded(String title, int euros) {
        Rounded {
            euros /= 100;
        }
    }

    @Test
    void aConstructorThatConvertsIsNamed() {
        assertThat(new Priced("a", 2).validate().orThrow().cents()).isEqualTo(200);
        assertThatThrownBy(() -> new Priced(" a", 2).validate())
                .hasMessageContainingAll("Priced", "cents", "@JsonCreator");
        Validator<Rounded> rounded = Validator.of(Rounded.class).modifiers(modify(Rounded::title, trim()));
        assertThatThrownBy(() -> rounded.validate(new Rounded(" a", 200))).hasMessageContaining("euros");
    }

    static class Part {
        final int size;

        Part(int size) {
            this.size = size;
        }
    }

    record Article(String title, String slug, Part part) implements Validation<Article> {
        Article {
            if (title.length() < 2) {
                throw new IllegalArgumentException("secret");
            }
            slug = title.replace(' ', '-');
            part = new Part(part.size);
        }

        @Override
        public List<Modifier<Article>> modifiers() {
            return List.of(modify(Article::title, trim()));
        }
    }

    @Test
    void aConstructorMayDeriveCopyAndRefuse() {
        assertThat(new Article(" a b", null, new Part(1)).validate().orThrow().slug())
                .isEqualTo("a-b");
        assertThat(codes(new Article("a ", null, new Part(1)).validate())).isEqualTo("invalid");
    }

    static class Account implements Validation<Account> {
        private final List<String> notes = new ArrayList<>();
        private String secret;
        private String nick;

        List<String> getNotes() {
            return notes;
        }

        void setNotes(List<String> more) {
            notes.addAll(more);
        }

        String getSecret() {
            return secret;
        }

        void setSecret(String plain) {
            secret = "#" + plain;
        }

        String getNick() {
            return nick;
        }

        void setNick(String nick) {
            if (nick.length() < 2) {
                throw new IllegalStateException("too short");
            }
            this.nick = nick;
        }

        @Override
        public List<Modifier<Account>> modifiers() {
            return List.of(
                    modifyEach(Account::getNotes, trim()),
                    modify(Account::getSecret, trim()),
                    modify(Account::getNick, trim()));
        }
    }

    @Test
    void aSetterHasItsEffectOnce() {
        Account account = new Account();
        account.setNotes(List.of(" x"));
        account.setSecret("a ");
        assertThat(account.validate().orThrow().getNotes()).containsExactly("x");
        assertThat(account.getSecret()).isEqualTo("#a");
        account.setNick("a ");
        assertThat(codes(account.validate())).isEqualTo("/nick invalid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "anne-marie McCoy|Anne-Marie McCoy",
                "o'neil (bob)|O'neil (Bob)",
                "élodie ǆemal 3rd|Élodie ǅemal 3rd",
                "19 µm, 5 μg, 3 °c|19 µm, 5 μg, 3 °c",
                "<b>bold</b> &amp; @ada #tag .net|<b>bold</b> &amp; @ada #tag .net",
                "¿qué «tal» “ya” μαρία ılgaz|¿Qué «Tal» “Ya” Μαρία Ilgaz",
                "``|``"
            })
    void capitalizeWordsLowersNothing(String given, String expected) {
        assertThat(capitalizeWords().apply(given)).isEqualTo(expected);
    }

    @Test
    void textAsPeoplePasteAndSpellItIsValid() {
        assertThat(Formats.phone().test(trim().apply((char) 0x202D + "+14155552671" + (char) 0x202C)))
                .isTrue();
        assertThat(List.of("می\u200Cخواهم", "क्\u200Dष")).allMatch(alphabetic());
        assertThat(List.of("\u200C", "a\u200Db")).noneMatch(alphabetic());
    }
}
