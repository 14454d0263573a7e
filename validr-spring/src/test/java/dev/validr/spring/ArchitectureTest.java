package dev.validr.spring;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. It stands here, since this module sees the core too. */
class ArchitectureTest {
    private static final JavaClasses OURS = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("/internal/asm/"))
            .importPackages("dev.validr");

    /** From the bottom up. A package may use the rows before its own, and not its neighbours in the row. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("internal.value", "internal.reflect"),
            List.of("spi"),
            List.of("internal.message"),
            List.of("internal.checks"),
            List.of("internal.plan", "internal.engine.container"),
            List.of("internal.engine.input"),
            List.of("internal.engine.errors"),
            List.of("internal.engine.interpreter"),
            List.of("internal.engine.walk"),
            List.of("internal.engine", "internal.engine.verify"),
            List.of("jackson.internal.patch"),
            List.of("formats", "collections", "schema", "jackson.internal"),
            List.of("internal.engine.compile"),
            List.of("jackson.internal.v2", "jackson.internal.v3"),
            List.of("jackson", "jackson2", "internal.integration"),
            List.of("spring.internal.parameter", "spring.internal.json", "spring.internal.upload"),
            List.of("spring.internal.form"),
            List.of("spring.internal.answer"),
            List.of("spring.internal.validation"),
            List.of("spring.internal.startup"),
            List.of("spring.internal.mvc", "spring.internal.webflux", "spring.internal.openapi"),
            List.of("spring.internal.entry"));

    /**
     * The one exception. Every layer speaks in the public types, and those are also the catalogues, which must name
     * their implementations: a static factory has no other way to find one.
     */
    private static final List<String> VOCABULARY = List.of("dev.validr", "dev.validr.internal", "dev.validr.spring");

    private static String[] packages(List<List<String>> layers) {
        return layers.stream()
                .flatMap(List::stream)
                .map(name -> "dev.validr." + name)
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsLayer() {
        assertThat(OURS.stream().map(JavaClass::getPackageName).distinct().filter(name -> !VOCABULARY.contains(name)))
                .containsExactlyInAnyOrder(packages(LAYERS));
    }

    @Test
    void layersPointOneWay() {
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String own : packages(LAYERS.subList(row, row + 1))) {
                noClasses()
                        .that(resideInAPackage(own))
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(packages(LAYERS.subList(row, LAYERS.size())))
                                .and(not(resideInAPackage(own))))
                        .check(OURS);
            }
        }
    }

    @Test
    void theLeavesDoNotEvenKnowTheVocabulary() {
        noClasses()
                .that(resideInAnyPackage(packages(LAYERS.subList(0, 2))))
                .should()
                .dependOnClassesThat(resideInAnyPackage(VOCABULARY.toArray(String[]::new)))
                .check(OURS);
    }

    @Test
    void theVocabularyNamesOnlyItsOwnImplementations() {
        noClasses()
                .that(resideInAnyPackage("dev.validr", "dev.validr.internal"))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "..formats", "..collections", "..schema", "dev.validr.jackson..", "..jackson2", "..spring.."))
                .check(OURS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    tools.jackson..                 | jackson(.internal.v3)?.\\w+, .*Jackson3Bridge, formats.JsonTexts
                    com.fasterxml.jackson.core..    | jackson2.\\w+, jackson.internal.v2.\\w+, formats.JsonTexts, .*Jackson2Bridge
                    com.fasterxml.jackson.databind..| jackson2.\\w+, jackson.internal.v2.\\w+, .*Jackson2Bridge, .*openapi.*
                    ..servlet..                     | spring.internal.mvc.*, spring.ErrorResponder, spring.Bodies
                    reactor..                       | spring.internal.webflux.*, spring.Reactive.*, .*UploadChecks.Reactive, .*entry.ReactiveCall
                    ..web.reactive..                | spring.internal.webflux.*, spring.ReactiveBodies
                    io.swagger..                    | spring.internal.openapi.*
                    org.springframework..           | spring.*
                    """)
    void onlyItsAdapterKnowsALibrary(String library, String adapters) {
        noClasses()
                .that()
                .haveNameNotMatching("dev.validr.(" + adapters.replace(", ", "|") + ")(\\$.*)?")
                .should()
                .dependOnClassesThat(resideInAPackage(library))
                .check(OURS);
    }

    @Test
    void theSpringModuleReachesTheCoreThroughOneInterface() {
        noClasses()
                .that(resideInAPackage("dev.validr.spring.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.validr.internal..", "dev.validr.jackson.internal..")
                        .and(not(resideInAPackage("dev.validr.internal.integration")))
                        .and(not(nameMatching(".*\\.input\\.(InputNode.*|FailureTree)"))))
                .check(OURS);
    }

    @Test
    void onlyTheCodeThatAnswersALiveRequestCanLeaveRulesOut() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(LiveValidator|CoreEngine|PartialRun)")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("PartialRun")
                .check(OURS);
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.LiveValidator")
                .should()
                .callMethodWhere(target(name("validateOnly")))
                .check(OURS);
    }

    @Test
    void thePublicPackagesShowLittleElse() {
        assertThat(files("dev.validr").filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC)))
                .hasSizeLessThanOrEqualTo(6);
        assertThat(files("dev.validr.spring")).hasSizeLessThanOrEqualTo(14);
    }

    private static Stream<JavaClass> files(String name) {
        return OURS.getPackage(name).getClasses().stream().filter(JavaClass::isTopLevelClass);
    }
}
