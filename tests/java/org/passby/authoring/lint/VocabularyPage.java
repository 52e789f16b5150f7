package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.drl.Vocabulary;
import org.passby.edition.Amendment;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.Key;
import org.passby.facts.Keyed;
import org.passby.facts.Margin;
import org.passby.facts.Result;
import org.passby.facts.Series;
import org.passby.graph.Product;
import org.passby.graph.RuleText;
import org.passby.model.Term;

/** Writes the page of facts, helpers and quantities from the sources' own comments, the rules and the glossary. */
final class VocabularyPage {
    private static final Path SOURCES = Path.of("src/main/java/org/passby");
    private static final String COMMENT = "/\\*\\*((?:[^*]|\\*(?!/))*+)\\*/\\s*";
    private static final Pattern HELPER =
            Pattern.compile(COMMENT + "(?:@\\w+\\s+)*public static [^(=]*?(\\w+)\\(([^)]*)\\)");
    private static final Pattern TYPE = Pattern.compile(COMMENT + "public (?:sealed )?(?:record|interface|enum)");

    private final StringBuilder page = new StringBuilder();
    private final Catalogue catalogue = BuiltIn.load().catalogue();
    private final Map<String, Map<Class<?>, Set<String>>> clausesByName = new TreeMap<>();

    private VocabularyPage() {}

    static String text(String command) {
        VocabularyPage writer = new VocabularyPage();
        writer.page
                .append(
                        "# Facts, helpers and quantities\n\nThis page lists everything that a rule can name. [Writing rules](rules.md) explains the language.\n\n")
                .append("This page is generated from the sources and the rules, by `" + command + "`.\n");
        writer.facts();
        writer.helpers();
        writer.names();
        return writer.page.toString();
    }

    private void facts() {
        List<Class<?>> types = Folders.files(SOURCES.resolve("facts"), ".java").stream()
                .<Class<?>>map(file ->
                        Vocabulary.usualType(file.getFileName().toString().replace(".java", ""), catalogue.types()))
                .filter(type -> Vocabulary.isOwn(type) && Modifier.isPublic(type.getModifiers()))
                .toList();
        table(
                "The dossier's facts",
                "The dossier, each of its sections and each row of a section is a fact from the start. Its fields are its\n"
                        + "[keys](keys.md) in camel case, so `rated_power_kw` is `ratedPowerKw`. Each also has the methods\n"
                        + "`lacking(keys…)`, `denied(keys…)` and `affirmed(keys…)`, which return the keys that are unstated, false or true.",
                "fact",
                "meaning",
                "besides its keys");
        types.stream()
                .filter(type -> type.isRecord() && !Lexicon.keys(type).isEmpty())
                .forEach(type -> row(code(type.getSimpleName()), meaning(type), others(type)));
        table(
                "Facts that rules make",
                "`new` takes the fields in this order. Most facts have shorter forms, and a message can be followed by the\n"
                        + "values for its `{}`. `Extra`, `Mode` and `Sample` come from the dossier; `Series` and `Margin` are parts of other facts.",
                "fact",
                "meaning",
                "also has");
        types.stream()
                .filter(type -> type.isRecord()
                        && (Fact.class.isAssignableFrom(type) || type == Series.class || type == Margin.class))
                .forEach(type -> row(
                        code(type.getSimpleName() + "(" + String.join(", ", fields(type)) + ")"),
                        meaning(type),
                        others(type)));
        page.append(
                "\nA pattern can also name a family: `Finding` for any finding, and `Omission` for `Excluded` or `SetAside`.\n");
        table("Choices", "Write a choice with its type, as in `Category.M1`.", "type", "values");
        types.stream()
                .filter(Class::isEnum)
                .forEach(type -> row(
                        code(type.getSimpleName()),
                        codes(Stream.of(type.getEnumConstants()).map(Object::toString))));
    }

    private void helpers() {
        table(
                "Helpers",
                "Numbers are decimals, unless they count something. Halves round away from zero.",
                "helper",
                "gives");
        for (Class<?> owner : Lexicon.helpers().stream()
                .map(Method::getDeclaringClass)
                .distinct()
                .sorted(Comparator.comparing(Class::getName, Comparator.reverseOrder()))
                .toList()) {
            HELPER.matcher(source(owner))
                    .results()
                    .forEach(helper -> row(
                            code(helper.group(2) + "(" + parameters(helper.group(3)) + ")"), plain(helper.group(1))));
        }
    }

    private void names() {
        Map<String, Term> glossary = new LinkedHashMap<>();
        for (Amendment amendment : catalogue.amendments()) {
            glossary.putAll(catalogue.edition(amendment.id()).info().glossary());
            for (Wording wording : amendment.wordings().values()) {
                RuleText.allOf(wording, RuleFile.treeOf(wording, catalogue.types())).stream()
                        .flatMap(rule -> rule.products().stream())
                        .forEach(this::note);
            }
        }
        table(
                "Quantities",
                "Match one as in `Quantity(name == \"cap\", cap : value)`. Where a name is given for each gear or side too, add\n"
                        + "`gear == null` or `side == null` for the vehicle's own. Not every edition has every clause.",
                "name",
                "meaning",
                "unit",
                "fact",
                "given by");
        for (Term term : glossary.values()) {
            Map<Class<?>, Set<String>> makers = new LinkedHashMap<>(clausesByName.getOrDefault(term.name(), Map.of()));
            makers.keySet().removeIf(type -> !isValue(type));
            row(
                    code(term.name()),
                    term.means(),
                    term.unit(),
                    codes(makers.keySet().stream().map(Class::getSimpleName).sorted()),
                    makers.values().stream()
                            .flatMap(Set::stream)
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        table("Other names", "Match one as in `Premise(name == \"light vehicle\")`.", "fact", "names");
        Map<String, List<String>> others = new TreeMap<>();
        clausesByName.forEach((name, makers) -> makers.keySet().stream()
                .filter(type -> !isValue(type) || !glossary.containsKey(name))
                .forEach(type -> others.computeIfAbsent(type.getSimpleName(), unused -> new ArrayList<>())
                        .add(name)));
        others.forEach((type, names) -> row(code(type), codes(names.stream())));
    }

    private static boolean isValue(Class<?> type) {
        return type == Result.class || type.getSimpleName().endsWith("Quantity");
    }

    private void note(Product product) {
        for (String name : product.exactNames()) {
            clausesByName
                    .computeIfAbsent(name, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(product.type(), unused -> new TreeSet<>())
                    .add(product.rule().wording().clause());
        }
    }

    private static List<String> fields(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    private static String others(Class<?> type) {
        Set<String> usual = new HashSet<>(List.of("describe", "lacking", "denied", "affirmed"));
        if (Finding.class.isAssignableFrom(type)) {
            usual.add("orInvalid");
        }
        Stream.of(type.getRecordComponents())
                .filter(field -> !Keyed.class.isAssignableFrom(type) || field.isAnnotationPresent(Key.class))
                .forEach(field -> usual.add(field.getName()));
        return codes(Lexicon.members(type).stream().filter(name -> !usual.contains(name)));
    }

    private static String meaning(Class<?> type) {
        return TYPE.matcher(source(type))
                .results()
                .findFirst()
                .map(found -> plain(found.group(1)))
                .orElseThrow();
    }

    private static String source(Class<?> type) {
        return Documents.text(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
    }

    private static String parameters(String declared) {
        return Stream.of(declared.replaceAll("<[^>]*>", "").split(","))
                .map(parameter ->
                        parameter.strip().replaceAll("(?s).*\\s", "") + (parameter.contains("...") ? "…" : ""))
                .collect(Collectors.joining(", "));
    }

    private static String plain(String comment) {
        return comment.replaceAll("(?s)\\n\\s*\\*\\s*\\n.*", "")
                .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
                .replaceAll("\\{@(?:code|link) #?(\\{}|[^}]*)}", "`$1`")
                .strip();
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String codes(Stream<String> texts) {
        return texts.map(VocabularyPage::code).collect(Collectors.joining(", "));
    }

    private void table(String title, String lead, String... columns) {
        page.append("\n## " + title + "\n\n" + lead + "\n\n");
        row(columns);
        page.append("|---".repeat(columns.length)).append("|\n");
    }

    private void row(String... cells) {
        page.append("| " + String.join(" | ", cells) + " |\n");
    }
}
