package dev.validr.spring.patch;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Hibernate on H2 in memory, with two articles. A row with an id below 20 belongs to the first, if to any. */
final class BlogDatabase implements AutoCloseable {
    private static final String URL = "jdbc:h2:mem:blog;DB_CLOSE_DELAY=-1";

    /** Children before their parents. */
    private static final List<String> TABLES = List.of(
            "part",
            "extra",
            "keyword",
            "attr",
            "tagging",
            "revision",
            "attachment",
            "remark",
            "article",
            "cover",
            "tag",
            "category",
            "author");

    final SessionFactory sessions;
    private final SingleConnectionDataSource connection = new SingleConnectionDataSource(URL, "sa", "", true);
    final JdbcTemplate sql = new JdbcTemplate(connection);

    BlogDatabase() {
        Configuration configuration = new Configuration()
                .setProperty("hibernate.connection.url", URL)
                .setProperty("hibernate.connection.username", "sa")
                .setProperty("hibernate.hbm2ddl.auto", "create-drop")
                .setProperty("hibernate.generate_statistics", "true")
                .setProperty("hibernate.session.events.log", "false")
                .setProperty("jakarta.persistence.validation.mode", "none");
        Blog.ENTITIES.forEach(configuration::addAnnotatedClass);
        sessions = configuration.buildSessionFactory();
        for (String table : List.of("part", "revision", "attachment", "remark", "cover", "category")) {
            sql.execute("alter table " + table + " alter column id restart with 100");
        }
    }

    void fill() {
        TABLES.forEach(table -> sql.execute("delete from " + table));
        sql.execute("""
                insert into author (id, version, secret, name, written) values (1, 0, 's', 'Ann', 1), (21, 0, 's', 'Bea', 1);
                insert into category (id, version, secret, name) values (1, 0, 's', 'news'), (21, 0, 's', 'arts');
                insert into tag (id, version, secret, name) values (1, 0, 's', 'a'), (2, 0, 's', 'b'), (21, 0, 's', 'c');
                insert into cover (id, version, secret, caption, inUse) values (1, 0, 's', 'a', true), (21, 0, 's', 'b', true);
                insert into article (id, version, secret, created, title, status, city, geohash, author_id, category_id, cover_id)
                  values (1, 3, 's', 'then', 'one', 'DRAFT', 'Rome', 'g', 1, 1, 1),
                         (21, 3, 's', 'then', 'two', 'DRAFT', 'Pisa', 'h', 21, 21, 21);
                insert into remark (id, version, secret, created, text, score, article_id, author_id)
                  values (1, 0, 's', 'then', ' a ', 5, 1, 21), (2, 0, 's', 'then', '', 6, 1, 1), (21, 0, 's', 'then', 'c', 7, 21, 1);
                insert into attachment (id, version, secret, dtype, width, url, article_id)
                  values (1, 0, 's', 'image', 1, null, 1), (2, 0, 's', 'link', null, 'u', 1), (21, 0, 's', 'link', null, 'u', 21);
                insert into revision (id, version, secret, title, article_id) values (1, 0, 's', 'a', 1), (21, 0, 's', 'b', 21);
                insert into part (id, slug, pages, secret, article_id) values (1, 'a', 1, 's', 1), (2, 'b', 2, 's', 1), (21, 'c', 3, 's', 21);
                insert into tagging (article_id, tags_id) values (1, 1), (1, 2), (21, 21);
                insert into attr (article_id, k, v) values (1, 'a', '1'), (1, 'b', '2'), (21, 'a', '1');
                insert into keyword (article_id, v) values (1, 'a'), (1, 'b'), (21, 'a');
                insert into extra (article_id, k, v) values (1, 'x', '1'), (1, 'y', '2'), (21, 'x', '1')""");
    }

    /** Every row of every table, by the table's name and the row's id or contents. */
    Map<String, Map<String, Object>> rows() {
        Map<String, Map<String, Object>> rows = new TreeMap<>();
        for (String table : TABLES) {
            for (Map<String, Object> row : sql.queryForList("select * from " + table)) {
                rows.put(table + " " + row.getOrDefault("id", row.toString()), row);
            }
        }
        return rows;
    }

    @Override
    public void close() {
        sessions.close();
        connection.destroy();
    }
}
