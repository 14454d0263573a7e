package dev.validr.jackson;

import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.async;
import static dev.validr.Rules.atLeastOneOf;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.on;
import static dev.validr.Rules.ordered;
import static dev.validr.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Which errors of the stored value a patch is excused for. Every stored value here is invalid in most of its fields. */
class PatchOldFaultsTest {
    interface Publish {}

    public record Post(String title, String body, String password, String confirm, Integer amount, Integer limit)
            implements Validation<Post> {
        static final ThreadLocal<Rule<Post>> RULE = new ThreadLocal<>();

        int total() {
            return amount + limit;
        }

        @Override
        public List<Rule<Post>> rules() {
            return List.of(RULE.get());
        }
    }

    private static final Post STORED = new Post(null, null, "old", null, 101, 100);

    private static DynamicTest row(String name, Rule<Post> rule, String patch, String expected) {
        return DynamicTest.dynamicTest(name, () -> {
            ValidationContext context = ValidationContext.of(Publish.class).with(String.class, "caller");
            Post.RULE.set(rule);
            try {
                String json = patch.replace('\'', '"');
                assertThat(codes(JsonValidator.of(tools.jackson.databind.json.JsonMapper.shared())
                                .withContext(context)
                                .readPatch(json, Post.class)
                                .applyTo(STORED)))
                        .isEqualTo(expected);
                assertThat(codes(dev.validr.jackson2.JsonValidator.of(new com.fasterxml.jackson.databind.ObjectMapper())
                                .withContext(context)
                                .readPatch(json, Post.class)
                                .applyTo(STORED)))
                        .isEqualTo(expected);
            } finally {
                Post.RULE.remove();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> anErrorIsLeftOutOnlyIfThePatchHasNothingToDoWithIt() {
        Rule<Post> needsBody = field(Post::body, required());
        String other = "{'title':'t'}";
        return Stream.of(
                row("a field that was not sent", needsBody, other, ""),
                row("a field that was sent", needsBody, "{'body':null}", "/body required"),
                row("a pair that was not sent", ordered(Post::amount, Post::limit), other, ""),
                row("a pair's other field", ordered(Post::amount, Post::limit), "{'amount':1000000}", "/limit ordered"),
                row(
                        "a confirmation",
                        equalTo(Post::confirm, Post::password),
                        "{'password':'new'}",
                        "/confirm equal_to"),
                row("a choice that was not sent", atLeastOneOf(Post::body, Post::confirm), other, ""),
                row("a choice", atLeastOneOf(Post::body, Post::confirm), "{'confirm':null}", "/body at_least_one_of"),
                row("a scenario", on(Publish.class, needsBody), other, "/body required"),
                row("a guard", given(String.class, caller -> needsBody), other, "/body required"),
                row("a custom rule", custom(Post::body, (post, report) -> report.add("no")), other, "/body no"),
                row(
                        "a named function",
                        field("amount", post -> post.amount + post.limit, max(1)),
                        other,
                        "/amount range"),
                row("a getter with no field", field(Post::total, max(1)), other, "/total range"),
                row("a condition that held before", when(post -> true, needsBody), other, ""),
                row("a condition that holds now", when(post -> post.title != null, needsBody), other, "/body required"),
                row(
                        "a condition that threw before",
                        when(post -> !post.title.isEmpty(), needsBody),
                        other,
                        "/body required"),
                row("a lookup that was not sent", async(Post::password, "weak", text -> no()), other, ""),
                row("a lookup", async(Post::password, "weak", text -> no()), "{'password':'old'}", "/password weak"),
                row("a check that was not sent", field(Post::password, maxLength(1)), other, ""));
    }

    private static CompletableFuture<Boolean> no() {
        return CompletableFuture.completedFuture(false);
    }

    public record Budget(Integer spent, Integer limit, String name) implements Validation<Budget> {
        @Override
        public List<Rule<Budget>> rules() {
            return List.of(field(Budget::spent, max(limit)));
        }
    }

    @TestFactory
    Stream<DynamicTest> anErrorWithAnotherBoundIsNotTheSameError() {
        return Stream.of(Jackson.values())
                .map(jackson -> DynamicTest.dynamicTest(
                        jackson.name(),
                        () -> assertThat(List.of("{'name':'a'}", "{'limit':1}"))
                                .map(patch -> codes(jackson.with()
                                        .patch(patch, Budget.class)
                                        .applyTo(new Budget(101, 100, null))))
                                .containsExactly("", "/spent range")));
    }
}
