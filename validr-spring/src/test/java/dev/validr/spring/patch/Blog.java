package dev.validr.spring.patch;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.transform;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static dev.validr.Rules.when;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hibernate.annotations.NaturalId;
import org.hibernate.annotations.SortNatural;

/** Entities as applications write them. Their setters keep both sides of an association, and refill collections. */
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
public final class Blog {
    static final List<Class<?>> ENTITIES = List.of(
            Article.class,
            Author.class,
            Category.class,
            Tag.class,
            Comment.class,
            Cover.class,
            Revision.class,
            Attachment.class,
            Image.class,
            Link.class,
            Part.class);

    private Blog() {}

    @MappedSuperclass
    public abstract static class Audited {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private Integer version;

        @JsonProperty(access = Access.READ_ONLY)
        private String created;

        @JsonProperty(access = Access.READ_ONLY)
        private String updated;

        @JsonIgnore
        private String secret;

        public Long getId() {
            return id;
        }

        public Integer getVersion() {
            return version;
        }

        @PrePersist
        void stampCreated() {
            created = "now";
        }

        @PreUpdate
        void stampUpdated() {
            updated = "now";
        }
    }

    @Entity(name = "author")
    public static class Author extends Audited implements Validation<Author> {
        private String name;

        /** A column, so that a setter which reached a stored author would show in the table. */
        @JsonIgnore
        private int written;

        @JsonIgnore
        @OneToMany(mappedBy = "author")
        private List<Article> articles = new ArrayList<>();

        public String getName() {
            return name;
        }

        public void add(Article article) {
            articles.add(article);
            written++;
        }

        public void remove(Article article) {
            articles.remove(article);
            written--;
        }

        @Override
        public List<Rule<Author>> rules() {
            return List.of(field(Author::getName, required()));
        }
    }

    @Entity(name = "category")
    public static class Category extends Audited {
        private String name;

        public String getName() {
            return name;
        }
    }

    /** With the {@code equals} and {@code hashCode} that Lombok's {@code @Data} writes. */
    @Entity(name = "tag")
    public static class Tag extends Audited {
        private String name;

        public String getName() {
            return name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tag tag
                    && Objects.equals(getId(), tag.getId())
                    && Objects.equals(getName(), tag.getName());
        }

        @Override
        public int hashCode() {
            return Objects.hash(getId(), getName());
        }
    }

    @Entity(name = "remark")
    public static class Comment extends Audited implements Validation<Comment> {
        private String text;

        @JsonProperty(access = Access.READ_ONLY)
        private Integer score;

        @JsonIgnore
        @ManyToOne(fetch = FetchType.LAZY)
        private Article article;

        @ManyToOne(fetch = FetchType.LAZY)
        private Author author;

        public String getText() {
            return text;
        }

        public Author getAuthor() {
            return author;
        }

        @Override
        public List<Modifier<Comment>> modifiers() {
            return List.of(modify(Comment::getText, trim()));
        }

        @Override
        public List<Rule<Comment>> rules() {
            return List.of(field(Comment::getText, required()));
        }
    }

    @Entity(name = "cover")
    public static class Cover extends Audited {
        private String caption;

        @JsonIgnore
        private boolean inUse;

        public String getCaption() {
            return caption;
        }

        public void use(boolean used) {
            inUse = used;
        }
    }

    @Entity(name = "revision")
    public static class Revision extends Audited {
        private String title;

        public String getTitle() {
            return title;
        }
    }

    @Entity(name = "attachment")
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Image.class, name = "image"),
        @JsonSubTypes.Type(value = Link.class, name = "link")
    })
    public abstract static class Attachment extends Audited {
        @JsonIgnore
        @ManyToOne
        private Article article;
    }

    @Entity(name = "image")
    public static class Image extends Attachment {
        @JsonProperty
        private Integer width;
    }

    @Entity(name = "link")
    public static class Link extends Attachment {
        @JsonProperty
        private String url;
    }

    /** Clients know it by its natural id. */
    @Entity(name = "part")
    public static class Part {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        @JsonIgnore
        private Long id;

        @NaturalId
        @JsonProperty
        private String slug;

        @JsonProperty
        private Integer pages;

        @JsonIgnore
        private String secret;
    }

    @Embeddable
    public record Place(String city, @JsonIgnore String geohash) {}

    @Entity(name = "article")
    public static class Article extends Audited implements Validation<Article> {
        private String title;
        private String status;

        @Embedded
        private Place place;

        @ManyToOne(fetch = FetchType.LAZY)
        private Author author;

        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE)
        private Category category;

        @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL, orphanRemoval = true)
        private Cover cover;

        @OneToMany(mappedBy = "article", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<Comment> comments = new ArrayList<>();

        @OneToMany(mappedBy = "article", cascade = CascadeType.ALL, orphanRemoval = true)
        private Set<Attachment> attachments = new HashSet<>();

        @JsonIgnore
        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "article_id")
        private List<Revision> revisions = new ArrayList<>();

        @JsonProperty
        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "article_id")
        private List<Part> parts = new ArrayList<>();

        @ManyToMany
        @JoinTable(name = "tagging", joinColumns = @JoinColumn(name = "article_id"))
        private Set<Tag> tags = new HashSet<>();

        @ElementCollection
        @CollectionTable(name = "attr")
        @MapKeyColumn(name = "k")
        @Column(name = "v")
        private Map<String, String> attrs = new HashMap<>();

        @ElementCollection
        @SortNatural
        @CollectionTable(name = "keyword")
        @Column(name = "v")
        private SortedSet<String> keywords = new TreeSet<>();

        @ElementCollection
        @CollectionTable(name = "extra")
        @MapKeyColumn(name = "k")
        @Column(name = "v")
        private Map<String, String> extras = new HashMap<>();

        public String getTitle() {
            return title;
        }

        public void setTitle(String next) {
            Revision revision = new Revision();
            revision.title = title;
            revisions.add(revision);
            title = next;
        }

        public String getStatus() {
            return status;
        }

        public Place getPlace() {
            return place;
        }

        public Author getAuthor() {
            return author;
        }

        public void setAuthor(Author next) {
            if (author != null) {
                author.remove(this);
            }
            author = next;
            if (next != null) {
                next.add(this);
            }
        }

        public Category getCategory() {
            return category;
        }

        public Cover getCover() {
            return cover;
        }

        public void setCover(Cover next) {
            if (cover != null) {
                cover.use(false);
            }
            cover = next;
            if (next != null) {
                next.use(true);
            }
        }

        public List<Comment> getComments() {
            return comments;
        }

        @JsonAlias("remarks")
        public void setComments(List<Comment> next) {
            comments.forEach(comment -> comment.article = null);
            comments.clear();
            comments.addAll(next == null ? List.of() : next);
            comments.forEach(comment -> comment.article = this);
        }

        public Set<Attachment> getAttachments() {
            return attachments;
        }

        public void setAttachments(Set<Attachment> next) {
            attachments = next;
            next.forEach(attachment -> attachment.article = this);
        }

        public Set<Tag> getTags() {
            return tags;
        }

        public Map<String, String> getAttrs() {
            return attrs;
        }

        public void setAttrs(Map<String, String> next) {
            attrs.clear();
            attrs.putAll(next == null ? Map.of() : next);
        }

        public SortedSet<String> getKeywords() {
            return keywords;
        }

        public void setKeywords(SortedSet<String> next) {
            keywords.clear();
            keywords.addAll(next);
        }

        @JsonAnyGetter
        public Map<String, String> extras() {
            return extras;
        }

        @JsonAnySetter
        public void extra(String key, String value) {
            extras.put(key, value);
        }

        @Override
        public List<Modifier<Article>> modifiers() {
            return List.of(modify(Article::getTitle, trim()), transform(article -> {
                if ("CLOSED".equals(article.status)) {
                    article.keywords.add("closed");
                }
                return article;
            }));
        }

        @Override
        public List<Rule<Article>> rules() {
            return List.of(
                    field(Article::getTitle, required(), maxLength(9)),
                    field(Article::getKeywords, maxSize(9)),
                    when(article -> "LIVE".equals(article.status), field(Article::getTags, required())));
        }
    }
}
