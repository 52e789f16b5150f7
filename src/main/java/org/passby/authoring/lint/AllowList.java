package org.passby.authoring.lint;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.Meaning.Role;
import org.passby.drl.SyntaxException;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.drl.Vocabulary;
import org.passby.edition.Amendment;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.own.OwnRow;
import org.passby.model.Problem;

/**
 * Keeps a draft to the facts, helpers and statements of the manual. Each node of a file has to be of a form that is
 * listed here, and each word has to belong to a node, so whatever the reader does not understand is refused.
 */
public final class AllowList {
    static final String MEND =
            "use the facts, helpers and statements of docs/rules.md; or, if you trust this draft as you would a program,"
                    + " give --allow-java (in Java, allowJava())";

    /** The words that a node may have beside its name and its parts. */
    private static final Map<Kind, String> KEYWORDS = Map.ofEntries(
            Map.entry(Kind.IMPORT, "import"),
            Map.entry(Kind.STATIC_IMPORT, "import static function"),
            Map.entry(Kind.DECLARE, "declare @ key end"),
            Map.entry(Kind.QUERY, "query end"),
            Map.entry(Kind.RULE, "rule end"),
            Map.entry(Kind.WHEN, "when"),
            Map.entry(Kind.THEN, "then"),
            Map.entry(Kind.FROM, "from"),
            Map.entry(Kind.COLLECT, "collect"),
            Map.entry(Kind.ACCUMULATE, "acc"),
            Map.entry(Kind.ALL, "and"),
            Map.entry(Kind.ANY, "or"),
            Map.entry(Kind.CONTROL, "else"),
            Map.entry(Kind.STATEMENT, "final"),
            Map.entry(Kind.NEW, "new"),
            Map.entry(Kind.IN, "notin"));

    // Drools makes every call of a query before any of their work can be counted.
    private static final int MOST_CALLS = 100;

    private static final String SIGNS = "()[]{},;:.!?<>=&|+-*/%#^~";
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_$]+|\\S");
    private static final Pattern GATHERER = Pattern.compile("collect(List|Set)|count|(sum|min|max)(I|L|BD)?");
    private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,34}(\\.\\d{1,34})?");

    // More repetitions than one can take a regular expression years.
    private static final Pattern PLAIN_EXPRESSION = Pattern.compile("[^*+?{(]*[*+?]?[^*+?{(]*");

    private static final Set<String> PACKAGES = Set.of(
            "java.math.*",
            "java.time.*",
            "java.util.*",
            "org.passby.facts.*",
            "org.passby.facts.law.*",
            "org.passby.math.*");

    private final Wording wording;
    private final DrlFile file;
    private final Map<String, List<SyntaxNode>> queries;
    private final Map<Integer, Problem> byLine = new TreeMap<>();

    private AllowList(Wording wording, OwnTypes types) {
        this.wording = wording;
        this.file = RuleFile.treeOf(wording, types);
        this.queries = file.tree().all(Kind.QUERY).stream().collect(Collectors.groupingBy(SyntaxNode::text));
    }

    /** What the rule files of some amendments use beyond the list, and what their manifests make rules use. */
    public static List<Problem> refusals(List<Amendment> amendments, OwnTypes types) {
        List<Problem> problems = new ArrayList<>();
        for (Amendment amendment : amendments) {
            for (Wording wording : amendment.wordings().values()) {
                try {
                    AllowList list = new AllowList(wording, types);
                    list.check(list.file.tree());
                    SyntaxNode deep = list.byLine.isEmpty() ? Nesting.tooDeepIn(list.file) : null;
                    if (deep != null) {
                        list.refuse(
                                deep, "a calculation that is nested this deep; name its parts in steps of their own");
                    }
                    problems.addAll(list.byLine.values());
                } catch (SyntaxException e) {
                    problems.add(Lint.unreadable(wording, e));
                }
            }
        }
        return problems;
    }

    private void check(SyntaxNode node) {
        // Drools is given none of these, and a type's name with its package is looked at as a whole.
        if (node.is(Kind.NOTE) || node.is(Kind.PACKAGE) || node.is(Kind.SHARED) || node.is(Kind.EXTENDS)) {
            return;
        }
        String refused = objectionTo(node);
        boolean qualified = node.is(Kind.MEMBER)
                && node.meaning().role() == Role.TYPE
                && node.part(0).meaning().role() == Role.UNKNOWN;
        int before = byLine.size();
        for (SyntaxNode part : qualified ? List.<SyntaxNode>of() : node.parts()) {
            // What stands before a dot says best what is wrong with all that follows it.
            boolean leads = (node.is(Kind.MEMBER) || node.is(Kind.METHOD)) && part.equals(node.part(0));
            if ((refused.isEmpty() || leads) && part.parent().equals(node)) {
                check(part);
            }
        }
        refused = refused.isEmpty() ? strayIn(node) : refused;
        if (!refused.isEmpty() && byLine.size() == before) {
            refuse(node, refused);
        }
    }

    private void refuse(SyntaxNode node, String what) {
        int line = file.lineOf(node);
        byLine.putIfAbsent(
                line, new Problem(wording.file(), line, wording.line(line), "a draft cannot use " + what, MEND));
    }

    /** What a node is, if it is not allowed; else nothing. */
    private String objectionTo(SyntaxNode node) {
        String text = node.text();
        return switch (node.kind()) {
            case FILE, WHEN, THEN, FROM, COLLECT, ACCUMULATE, ALL, ANY, NONE, EXISTS, BLOCK -> "";
            case NUMBER, TEXT, KEYWORD, BRACKETS, ARITHMETIC, COMPARISON, LOGIC, IN, CHOICE -> "";
            case NOTE, PACKAGE, SHARED, EXTENDS -> "";
            case FUNCTION -> "a function with a Java body";
            case LAMBDA -> "a function written with ->";
            case IMPORT -> unless(PACKAGES.contains(text) || isType(text), "the class " + text);
            case STATIC_IMPORT -> unless(isOwn(text.replaceFirst("\\.[^.]*$", "")), text);
            case DECLARE -> declaration(node);
            case QUERY -> query(node);
            case RULE -> title(text);
            case ATTRIBUTE -> unless(isAttribute(node), "this " + text);
            case PATTERN -> isQuery(node) ? "" : type(node, text);
            case TYPE -> text.equals("var") ? "" : unless(isDeclared(node) || isType(text), "the class " + text);
            case CAST -> unless(isDeclared(node) || isType(text), "the class " + text);
            case BINDING -> binding(node);
            case DECLARATOR -> declarator(node);
            case GATHERER -> unless(isGatherer(node), "this way to gather");
            case CONTROL -> unless(text.equals("if"), text.matches("for|while|do") ? "a loop" : text);
            case STATEMENT -> unless(text.isEmpty() || text.equals("return"), text);
            case NAME, MEMBER -> name(node);
            case CALL -> call(node);
            case METHOD -> method(node);
            case NEW -> creation(node);
            case UNARY -> text.matches("\\+\\+|--") ? assignment(node) : "";
            case ASSIGNMENT -> assignment(node);
            case OPERATOR ->
                unless(!text.endsWith("matches") || isPlainExpression(node.last()), "this regular expression");
            case OTHER ->
                unless(text.equals("[]") || file.text().startsWith("[", node.start()), "this form of Java or DRL");
        };
    }

    private static String unless(boolean allowed, String what) {
        return allowed ? "" : what;
    }

    // The least or greatest of some texts would get a name without being counted as work.
    private static boolean isGatherer(SyntaxNode node) {
        return GATHERER.matcher(node.text()).matches()
                && (!node.text().startsWith("m")
                        || node.parts().stream()
                                .allMatch(value -> Types.isNumber(value.type())
                                        || value.type() == LocalDate.class
                                        || value.origin().is(Kind.NAME)));
    }

    private static boolean isAttribute(SyntaxNode node) {
        return node.is(Kind.ATTRIBUTE, "ruleflow-group", "dialect")
                && node.parts().size() == 1
                && node.part(0).text().matches("[a-z]+");
    }

    // Drools writes a rule's name into Java as it stands, also into a comment.
    private static String title(String name) {
        return unless(Vocabulary.isHarmless(name), "a name with a quote, a backslash or the signs of a comment");
    }

    private boolean isType(String name) {
        Class<?> type = file.vocabulary().classOf(name);
        return type != null && AllowedTypes.has(type);
    }

    private boolean isOwn(String name) {
        Class<?> type = file.vocabulary().classOf(name);
        return type != null && isType(name) && (Vocabulary.isOwn(type) || Vocabulary.HELPERS.contains(type));
    }

    private static boolean isDeclared(SyntaxNode node) {
        return node.meaning().type() instanceof Types.Declared;
    }

    private boolean isQuery(SyntaxNode pattern) {
        return pattern.meaning().role() == Role.UNKNOWN && file.vocabulary().hasFunction(pattern.text());
    }

    private static String type(SyntaxNode node, String name) {
        boolean known = node.meaning().role() != Role.UNKNOWN;
        return unless(known && (isDeclared(node) || AllowedTypes.has(node.type())), "the class " + name);
    }

    // Where Drools does not see a variable, it takes the name for a class or for its own.
    private String variable(String name) {
        Class<?> type = Objects.requireNonNullElse(file.vocabulary().classOf(name), Object.class);
        boolean taken = SourceVersion.isKeyword(name) || name.matches("drools|kcontext") || !AllowedTypes.has(type);
        return unless(!taken && !name.contains("."), "the name " + name);
    }

    // Drools gives a name one type. A field that a draft has named could then be any method of the other type.
    private String binding(SyntaxNode node) {
        SyntaxNode query = node.enclosing(Kind.QUERY);
        SyntaxNode scope = query == null ? node.enclosing(Kind.WHEN) : query;
        for (SyntaxNode other : Objects.requireNonNullElse(scope, node).all()) {
            if ((other.is(Kind.BINDING, node.text()) || other.is(Kind.DECLARATOR, node.text()))
                    && (isDrafted(node) || isDrafted(other))
                    && !other.meaning().type().equals(node.meaning().type())) {
                return "one name for values of two types";
            }
        }
        return query == null ? "" : variable(node.text());
    }

    private static boolean isDrafted(SyntaxNode node) {
        return isDeclared(node) || node.meaning().type().getTypeName().contains(OwnRow.class.getPackageName());
    }

    private String declaration(SyntaxNode node) {
        if (ownText(node).contains("=")) {
            return "a field with a first value";
        }
        // A row of dots through such fields could spell a class with its package.
        boolean nested = node.all(Kind.TYPE).stream().anyMatch(AllowList::isDeclared);
        return nested ? "a declared type as a field" : variable(node.text());
    }

    private String declarator(SyntaxNode node) {
        if (node.parent().is(Kind.FILE)) {
            return "a global";
        }
        boolean afterIf =
                node.parent().parent().is(Kind.CONTROL) || node.parent().is(Kind.CONTROL);
        return afterIf ? "a new variable after if with no braces" : variable(node.text());
    }

    private String query(SyntaxNode query) {
        if (query.all(Kind.PATTERN).isEmpty() || callsAfter(0, query) > MOST_CALLS) {
            return "a query that is empty, calls itself or leads to more than " + MOST_CALLS + " calls";
        }
        return title(query.text());
    }

    private int callsAfter(int before, SyntaxNode query) {
        int calls = before;
        for (SyntaxNode pattern : query.all(Kind.PATTERN)) {
            for (SyntaxNode called : queries.getOrDefault(pattern.text(), List.of())) {
                calls = calls > MOST_CALLS ? calls : callsAfter(calls + 1, called);
            }
        }
        return calls;
    }

    private String name(SyntaxNode node) {
        Role role = node.meaning().role();
        if (role == Role.TYPE) {
            return type(node, file.textOf(node));
        }
        Executable accessor = node.callee();
        SyntaxNode owner = node.is(Kind.MEMBER) ? node.part(0) : node.enclosing(Kind.PATTERN);
        boolean allowed = accessor == null
                ? role != Role.UNKNOWN && !node.text().matches("class|TYPE|drools|kcontext")
                : node.meaning().isAddedKey() || (owner != null && AllowedTypes.has(owner.type(), accessor.getName()));
        return unless(allowed && (accessor != null || isValue(node)), node.text());
    }

    // A constant, such as Side.LEFT or BigDecimal.ZERO, is the only field of Java's that has no accessor.
    private static boolean isValue(SyntaxNode node) {
        return !node.is(Kind.MEMBER) || isDeclared(node.part(0)) || AllowedTypes.has(node.type());
    }

    private String call(SyntaxNode call) {
        String name = call.text();
        SyntaxNode pattern = call.enclosing(Kind.PATTERN);
        if (call.meaning().role() == Role.FIELD && pattern != null) {
            return unless(isDeclared(pattern) ? call.parts().isEmpty() : AllowedTypes.has(pattern.type(), name), name);
        }
        if (name.equals("insert")) {
            return unless(call.parent().is(Kind.STATEMENT) && call.parts().size() == 1, "insert in this way");
        }
        List<Method> helpers = file.vocabulary().helpers(name);
        boolean allowed = !helpers.isEmpty()
                && helpers.stream().allMatch(helper -> AllowedTypes.has(helper.getDeclaringClass(), name));
        // A function is refused where it is written.
        return unless(allowed || isFunction(name), name);
    }

    private boolean isFunction(String name) {
        return file.tree().parts().stream().anyMatch(item -> item.is(Kind.FUNCTION, name));
    }

    private static String method(SyntaxNode call) {
        SyntaxNode owner = call.part(0);
        if (isDeclared(owner)) {
            return unless(
                    call.meaning().role() != Role.UNKNOWN && call.arguments().isEmpty(), call.text());
        }
        boolean ofNumber = owner.type() == BigDecimal.class && call.text().equals("valueOf");
        return unless(
                ofNumber ? call.arguments().size() == 1 : AllowedTypes.has(owner.type(), call.text()), call.text());
    }

    private static String creation(SyntaxNode node) {
        if (node.type() == BigDecimal.class && node.parts().size() == 1) {
            SyntaxNode value = node.part(0);
            boolean plain =
                    value.is(Kind.TEXT) && PLAIN_DECIMAL.matcher(value.text()).matches();
            return unless(plain || Types.isWhole(value.type()), "new BigDecimal with this value");
        }
        return unless(
                isDeclared(node) || (Vocabulary.isOwn(node.type()) && AllowedTypes.has(node.type())),
                "new " + node.text());
    }

    // Only there is the new value counted as work.
    private String assignment(SyntaxNode node) {
        SyntaxNode target = node.part(0);
        boolean plain = node.parent().is(Kind.STATEMENT, "") && target.is(Kind.NAME);
        return plain ? variable(target.text()) : "an assignment but to a variable, in a statement of its own";
    }

    private static boolean isPlainExpression(SyntaxNode node) {
        return node.is(Kind.TEXT) && PLAIN_EXPRESSION.matcher(node.text()).matches();
    }

    /** The first word or sign of a node that the parser has passed over; else nothing. */
    private String strayIn(SyntaxNode node) {
        if (node.is(Kind.TEXT) || node.is(Kind.NUMBER)) {
            return "";
        }
        boolean titled = node.is(Kind.RULE) || node.is(Kind.QUERY);
        String own = titled ? ownText(node).replace('"' + node.text() + '"', " ") : ownText(node);
        List<String> known =
                tokensOf(KEYWORDS.getOrDefault(node.kind(), "") + (node.is(Kind.RULE) ? "" : " " + node.text()));
        boolean generic = node.is(Kind.TYPE) || node.is(Kind.CAST);
        for (String token : tokensOf(own)) {
            boolean word = Character.isLetterOrDigit(token.codePointAt(0)) || token.matches("[_$@].*");
            if (!(word ? known.contains(token) || (generic && isType(token)) : SIGNS.contains(token))) {
                return "'" + token + "' here";
            }
        }
        return "";
    }

    private String ownText(SyntaxNode node) {
        StringBuilder own = new StringBuilder();
        int at = node.start();
        for (SyntaxNode part : node.parts()) {
            own.append(file.text(), at, Math.max(at, part.start())).append(' ');
            at = Math.max(at, part.end());
        }
        return own.append(file.text(), at, Math.max(at, node.end())).toString();
    }

    private static List<String> tokensOf(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }
}
