package org.passby.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleHeader;
import org.passby.edition.Stages;
import org.passby.edition.Wording;
import org.passby.model.Problem;

/** One rule's tree, with the file that it stands in. */
public final class RuleText {
    private final Wording wording;
    private final RuleHeader header;
    private final DrlFile file;
    private final SyntaxNode node;
    private final List<FactPattern> patterns;

    // Many editions share a rule, so these are worked out once. Only one thread asks for them.
    private final Map<FactPattern, List<String>> names = new HashMap<>();
    private @Nullable List<Product> products;
    private @Nullable List<Read> reads;

    private RuleText(Wording wording, RuleHeader header, DrlFile file, SyntaxNode node) {
        this.wording = wording;
        this.header = header;
        this.file = file;
        this.node = node;
        this.patterns = FactPattern.allIn(node);
    }

    /** The rules of a wording, from its tree. */
    public static List<RuleText> allOf(Wording wording, DrlFile file) {
        List<RuleText> rules = new ArrayList<>();
        for (SyntaxNode rule : file.rules()) {
            rules.add(new RuleText(wording, wording.rules().get(rules.size()), file, rule));
        }
        return rules;
    }

    /** The wording that holds it. */
    public Wording wording() {
        return wording;
    }

    /** What it says of itself. */
    public RuleHeader header() {
        return header;
    }

    /** The whole file's tree. */
    public DrlFile file() {
        return file;
    }

    /** Its own tree. */
    public SyntaxNode node() {
        return node;
    }

    /** What stands between {@code when} and {@code then}. */
    public SyntaxNode conditions() {
        return node.part(node.parts().size() - 2);
    }

    /** What stands between {@code then} and {@code end}. */
    public SyntaxNode actions() {
        return node.last();
    }

    /** The patterns among its conditions. */
    public List<FactPattern> patterns() {
        return patterns;
    }

    /** Everything that it can make. */
    public List<Product> products() {
        if (products == null) {
            products = Product.of(this);
        }
        return products;
    }

    /** The names that it reads. */
    public List<Read> reads() {
        if (reads == null) {
            reads = node.all().stream().flatMap(Read::at).toList();
        }
        return reads;
    }

    /** The {@link NamePatterns names} of which one of its patterns demands one; none if any will do. */
    public List<String> namesIn(FactPattern pattern) {
        return names.computeIfAbsent(pattern, unused -> NamePatterns.ofAll(pattern.choices(Product.NAME)));
    }

    /** The place of its stage, or {@link RuleGraph#START}. */
    public int stage() {
        return Stages.ORDER.indexOf(header.stage());
    }

    /** Whether it has a text in quotes. */
    public boolean quotes(String text) {
        return node.all().stream().anyMatch(part -> part.is(Kind.TEXT, text));
    }

    /** A problem with a part of the rule. */
    public Problem problem(SyntaxNode part, String message, String mend) {
        return new Problem(wording.file(), file.lineOf(part), file.textOf(part), message, mend);
    }

    /** A problem with a name, leaving out what stands before and after it. */
    public Problem problemOfName(SyntaxNode part, String message, String mend) {
        int after = part.is(Kind.MEMBER) || part.is(Kind.METHOD) ? part.part(0).end() : part.start();
        int line = DrlFile.lineAt(file.text(), Math.max(after, file.text().indexOf(part.text(), after)));
        return new Problem(wording.file(), line, part.text(), message, mend);
    }

    /** A problem with the rule as a whole. */
    public Problem problem(String message, String mend) {
        return new Problem(wording.file(), header.line(), "rule \"" + header.name() + "\"", message, mend);
    }
}
