package org.passby;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the layers apart, and the library free of what an embedder would not want. */
class ArchitectureTest {
    private static final List<String> LOWEST_FIRST = List.of(
            "org.passby.math..",
            "org.passby.facts..",
            "org.passby.model..",
            "org.passby.page..",
            "org.passby.document..",
            "org.passby.drl..",
            "org.passby.edition..",
            "org.passby.graph..",
            "org.passby.input.sheet..",
            "org.passby.input.table..",
            "org.passby.input",
            "org.passby.input.batch..",
            "org.passby.engine..",
            "org.passby.report..",
            "org.passby.whatif..",
            "org.passby.authoring..",
            "org.passby",
            "org.passby.kie..",
            "org.passby.web..",
            "org.passby.cli..");
    private static final String[] FRONT_ENDS = {"org.passby.web..", "org.passby.cli.."};
    private static final String[] INTERNALS =
            LOWEST_FIRST.subList(4, LOWEST_FIRST.indexOf("org.passby")).toArray(String[]::new);
    private static final Set<String> PROMISED = Set.of(
            "org.passby",
            "org.passby.model",
            "org.passby.page",
            "org.passby.facts",
            "org.passby.facts.law",
            "org.passby.math");

    private static JavaClasses product;

    @BeforeAll
    static void importProduct() throws java.net.URISyntaxException {
        Path classes = Path.of(Checker.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        product = new ClassFileImporter().importPath(classes.resolve("org/passby"));
    }

    @Test
    void importsRunOneWay() {
        for (int i = 0; i < LOWEST_FIRST.size() - 1; i++) {
            String[] above = LOWEST_FIRST.subList(i + 1, LOWEST_FIRST.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LOWEST_FIRST.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(product);
        }
    }

    @Test
    void thePackagesOfTheReportAndTheCommandLineFormNoCircle() {
        slices().matching("org.passby.(**)")
                .should()
                .beFreeOfCycles()
                .check(product.that(resideInAnyPackage("org.passby.report..", "org.passby.cli..")));
    }

    @Test
    void whatAReportSaysKnowsNoFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.passby.report")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.passby.report.*")
                .check(product);
    }

    @Test
    void theCommandLineAndTheServerUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage(FRONT_ENDS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(INTERNALS)
                .check(product);
    }

    @Test
    void onlyTheEngineAndItsKieApiKnowDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.passby.engine..", "org.passby.kie..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(product);
    }

    @Test
    void theLibraryNeedsNoneOfTheFrontEndsDependencies() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FRONT_ENDS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "io.javalin..", "org.eclipse.jetty..", "me.tongfei..")
                .check(product);
    }

    @Test
    void theLibraryNeitherPrintsNorExits() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FRONT_ENDS)
                .and()
                .doNotHaveSimpleName("RuleBuild")
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(product);
    }

    @Test
    void promisedSignaturesNameOnlyPromisedTypes() {
        List<String> named = product.stream()
                .filter(type -> PROMISED.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getBaseComponentType)
                .filter(type -> !type.isPrimitive() && !type.getName().startsWith("java."))
                .map(JavaClass::getPackageName)
                .distinct()
                .toList();
        assertThat(named).isNotEmpty().isSubsetOf(PROMISED);
    }
}
