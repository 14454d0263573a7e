package example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.context.TestPropertySource;

/** Here the entity is detached. */
@TestPropertySource(properties = "spring.jpa.open-in-view=false")
class DataRestWithoutOpenInViewTest extends ServerTest {
    @Test
    void onlyWhatHasChangedIsCleaned(@Autowired JdbcTemplate jdbc) {
        jdbc.execute("insert into owner (id, name) values (1, 'Ada')");
        assertThat(send("PUT", "/owners/1", "{'name': 'Ada'}")).startsWith("20");
        assertThat(send("PATCH", "/owners/1", "{'name': 'a'}")).startsWith("422");
        assertThat(jdbc.queryForList("select name from owner", String.class)).containsExactly("Ada");
    }
}
