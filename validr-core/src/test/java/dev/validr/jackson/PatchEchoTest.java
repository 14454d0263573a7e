package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import dev.validr.Patch;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Values that hold more than their JSON shows, and setters that do more than store a value. */
class PatchEchoTest {
    public static class Phone {
        public String number;

        @JsonProperty(access = Access.READ_ONLY)
        public boolean verified;

        @JsonIgnore
        boolean deleted;

        static Phone verified(String number, boolean deleted) {
            Phone phone = new Phone();
            phone.number = number;
            phone.verified = true;
            phone.deleted = deleted;
            return phone;
        }
    }

    public static class Profile {
        private String name = "Ann";
        private String hash = "#a";
        private String country = "DE";
        public String state = "BY";

        @JsonProperty(access = Access.WRITE_ONLY)
        public String pin = "1234";

        @JsonFormat(pattern = "yyyy-MM-dd HH:mm")
        public LocalDateTime seen = LocalDateTime.of(2020, 1, 1, 10, 0, 33);

        public List<Phone> phones = new ArrayList<>(List.of(Phone.verified("1", false)));
        public Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<Phone> faxes =
                new ArrayList<>(List.of(Phone.verified("2", false), Phone.verified("3", true)));
        private final Set<String> roles = new TreeSet<>(Set.of("SYS_owner"));
        private final Set<String> tags = new TreeSet<>(Set.of("a", "b"));

        Profile() {
            headers.put("Key", "v");
        }

        public String getName() {
            return name;
        }

        public String getHash() {
            return hash;
        }

        public void setHash(String plain) {
            hash = "#" + plain;
        }

        public String getCountry() {
            return country;
        }

        public void setCountry(String next) {
            country = next;
            state = null;
        }

        public List<Phone> getFaxes() {
            return faxes.stream().filter(fax -> !fax.deleted).toList();
        }

        public void setFaxes(List<Phone> next) {
            faxes.forEach(fax -> fax.deleted = true);
            faxes.addAll(next);
        }

        public Set<String> getRoles() {
            return roles;
        }

        public void setRoles(Set<String> next) {
            roles.removeIf(role -> !role.startsWith("SYS_"));
            roles.addAll(next);
        }

        public Set<String> getTags() {
            return tags;
        }

        public void setTags(Set<String> more) {
            tags.addAll(more);
        }
    }

    private static final String ECHO =
            "{'name':'Ann','hash':'#a','country':'DE','state':'BY','seen':'2020-01-01 10:00',"
                    + "'phones':[{'verified':true,'number':'1'}],'headers':{'Key':'v'},'faxes':[{'number':'2','verified':true}],"
                    + "'roles':['SYS_owner'],'tags':['b','a']}";

    private static Profile apply(Jackson jackson, String json) {
        return jackson.with().patch(json, Profile.class).applyTo(new Profile()).orThrow();
    }

    @ParameterizedTest
    @EnumSource
    void whatAGetGaveChangesNothing(Jackson jackson) {
        Patch<Profile> patch = jackson.with().patch(ECHO, Profile.class);
        for (Patch<Profile> limited : List.of(patch, patch.only(Profile::getName))) {
            assertThat(FieldDump.of(limited.applyTo(new Profile()).orThrow())).isEqualTo(FieldDump.of(new Profile()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anElementThatIsSentBackKeepsWhatItHides(Jackson jackson) {
        assertThat(apply(jackson, "{'phones':[{'number':'9','verified':true},{'number':'1','verified':true}]}").phones)
                .map(phone -> phone.number + " " + phone.verified)
                .containsExactly("9 false", "1 true");
    }

    @ParameterizedTest
    @EnumSource
    void aSetterSeesTheStoredElementsUnlessItOnlyAdds(Jackson jackson) {
        Profile profile = apply(jackson, "{'faxes':[{'number':'4'}],'roles':['y'],'tags':['a']}");
        assertThat(profile.faxes)
                .map(fax -> fax.number + " " + fax.deleted)
                .containsExactly("2 true", "3 true", "4 false");
        assertThat(profile.roles).containsExactly("SYS_owner", "y");
        assertThat(profile.tags).containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'state':'TX','country':'US'}            | TX
                    {'country':'US','state':'TX','hash':'b'} | TX
                    {'country':'US','state':'BY'}            | BY
                    {'country':'DE'}                         | BY
                    {'country':'US'}                         |
                    """)
    void noSetterOverwritesASentValue(String json, String state) {
        for (Jackson jackson : Jackson.values()) {
            assertThat(apply(jackson, json).state).isEqualTo(state);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aClosedWriteOnlyFieldConfirmsNoGuess(Jackson jackson) {
        assertThat(List.of("{'pin':'1234'}", "{'pin':'1235'}"))
                .map(json -> codes(jackson.with()
                        .patch(json, Profile.class)
                        .only(Profile::getName)
                        .applyTo(new Profile())))
                .containsExactly("/pin immutable", "/pin immutable");
    }

    @SuppressWarnings("NonApiType") // The declared type says that the order counts.
    public record Dose(BigDecimal amount, LinkedHashSet<String> steps) {}

    @ParameterizedTest
    @EnumSource
    void anotherScaleOrOrderIsAChange(Jackson jackson) {
        Dose stored = new Dose(new BigDecimal("1.0"), new LinkedHashSet<>(List.of("a", "b")));
        assertThat(jackson.with()
                        .patch("{'amount':1.00,'steps':['b','a']}", Dose.class)
                        .applyTo(stored)
                        .orThrow())
                .hasToString("Dose[amount=1.00, steps=[b, a]]");
    }

    @ParameterizedTest
    @EnumSource
    void aSortedMapKeepsItsComparator(Jackson jackson) {
        assertThat(apply(jackson, "{'headers':{'KEY':'n'}}").headers).hasSize(1).containsEntry("key", "n");
        assertThat(apply(jackson, "{'headers':{'KEY':null}}").headers).isEmpty();
    }
}
