package org.passby.whatif.audit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Encodings;
import org.passby.edition.Catalogue;
import org.passby.edition.Paragraphs;
import org.passby.model.Account;
import org.passby.model.Audit;
import org.passby.model.Audit.Citation;
import org.passby.model.Audit.Entry;
import org.passby.model.Audit.Excerpt;
import org.passby.model.Audit.Match;
import org.passby.model.BadInputException;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Fault;
import org.passby.model.Standing;
import org.passby.report.Words;

/** Audits one amendment against one text. */
public final class Auditor {
    private static final List<String> SIGNATURES = List.of("%PDF-", "PK\u0003\u0004", "{\\rtf");

    private final String file;
    private final SourceText text;
    private final EditionInfo edition;
    private final List<CitedRule> rules;
    private final List<Account> accounts = new ArrayList<>();
    private final Map<String, List<Figure>> figures = new HashMap<>();

    private Auditor(Catalogue catalogue, String id, String file, SourceText text) {
        this.file = file;
        this.text = text;
        this.edition = catalogue.edition(id).info();
        this.rules =
                CitedRule.all(catalogue.edition(id), catalogue.amendment(id).manifest(), text);
        Stream.of(edition.notEncoded(), edition.nothingToCheck(), edition.encodedIn())
                .forEach(accounts::addAll);
    }

    /**
     * Audits the primary rules that an amendment wrote or confirms; all if asked, if none is primary, or in a draft.
     *
     * @throws BadInputException if the file is not text, or not that amendment's
     */
    public static Audit audit(Catalogue catalogue, String edition, Path source, boolean all) {
        catalogue.amendment(edition);
        String file = source.toString();
        byte[] bytes = Documents.bytes(source);
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        if (SIGNATURES.stream().anyMatch(start::startsWith)) {
            throw new BadInputException(
                    file, "is not plain text; save the document as text, for example with pdftotext");
        }
        return new Auditor(catalogue, edition, file, new SourceText(Encodings.decode(file, bytes))).audit(all);
    }

    private Audit audit(boolean all) {
        List<CitedRule> own = rules.stream().filter(CitedRule::own).toList();
        List<CitedRule> primary = own.stream()
                .filter(rule -> rule.provision().evidence() == Evidence.PRIMARY)
                .toList();
        Map<String, List<CitedRule>> byParagraph = (all || primary.isEmpty() || edition.standing() == Standing.DRAFT
                        ? own
                        : primary)
                .stream()
                        .collect(Collectors.groupingBy(
                                CitedRule::paragraph, () -> new TreeMap<>(Paragraphs::compare), Collectors.toList()));
        requireRightDocument(byParagraph.keySet());
        List<Citation> citations = new ArrayList<>();
        byParagraph.forEach((paragraph, citing) -> citations.add(citation(paragraph, citing)));
        List<Excerpt> unaccounted = text.provisions().stream()
                .filter(paragraph -> !isAccountedFor(paragraph.paragraph(), own))
                .toList();
        return new Audit(edition.id(), file, List.copyOf(citations), unaccounted);
    }

    private void requireRightDocument(Set<String> cited) {
        if (text.provisions().isEmpty()) {
            throw new BadInputException(
                    file,
                    "has no numbered paragraph, so it is not the text of " + edition.id() + " or of any amendment");
        }
        long found = cited.stream()
                .filter(paragraph -> text.find(paragraph).isPresent())
                .count();
        if (2 * found < cited.size()) {
            throw new BadInputException(
                    file,
                    "seems to be the wrong document: it has only " + found + " of the "
                            + Words.count(cited.size(), "paragraph") + " that the rules of " + edition.id() + " cite"
                            + (edition.source().isEmpty() ? "" : "; expected " + edition.source()));
        }
    }

    private boolean isAccountedFor(String paragraph, List<CitedRule> own) {
        return accounts.stream().anyMatch(account -> Paragraphs.isWithin(paragraph, account.paragraph()))
                || own.stream()
                        .anyMatch(rule -> text.reaches(rule.paragraph(), paragraph)
                                || rule.notes().stream()
                                        .anyMatch(note -> note.elsewhere().equals(paragraph)));
    }

    private Citation citation(String paragraph, List<CitedRule> citing) {
        Excerpt excerpt = text.find(paragraph).orElse(new Excerpt(paragraph, 0, ""));
        List<Figure> unused = figuresOf(paragraph).stream()
                .filter(figure -> figure.isWeighty() && !isUsed(figure, paragraph))
                .toList();
        List<Entry> entries = citing.stream()
                .map(rule -> entry(rule, excerpt.line() > 0, unused))
                .toList();
        return new Citation(
                excerpt,
                entries,
                unused.stream().map(Figure::written).distinct().toList());
    }

    private Entry entry(CitedRule rule, boolean cited, List<Figure> unused) {
        Set<Match> matches = new LinkedHashSet<>();
        Set<Fault> faults = new LinkedHashSet<>();
        if (!cited) {
            faults.add(fault(rule, rule.provision().line(), "the text has no paragraph " + rule.paragraph()));
            return new Entry(rule.provision(), List.of(), List.copyOf(faults));
        }
        List<Figure> agreed = new ArrayList<>();
        for (Literal literal : rule.literals()) {
            String home = rule.homeOf(literal);
            List<Figure> found =
                    figuresOf(home).stream().filter(literal::matches).toList();
            if (home.isEmpty()) {
                matches.add(new Match(
                        literal.written(),
                        false,
                        rule.noteOn(literal).orElseThrow().reason()));
            } else if (found.isEmpty()) {
                faults.add(fault(rule, literal.line(), described(literal) + " does not stand in " + home));
            } else {
                boolean here = home.equals(rule.paragraph());
                matches.add(new Match(literal.written(), true, found.get(0).written() + (here ? "" : " in " + home)));
                agreed.addAll(here ? found : List.of());
            }
        }
        rivals(agreed, unused)
                .forEach(rival -> faults.add(fault(
                        rule,
                        rule.provision().line(),
                        rule.paragraph() + " also has " + rival.written()
                                + ", which no rule has and no manifest entry names")));
        rule.notes().stream()
                .filter(note -> rule.literals().stream().noneMatch(note::declares))
                .forEach(note -> faults.add(fault(
                        rule,
                        rule.provision().line(),
                        "@unstated(\"" + note.number()
                                + "\") declares no number of this rule; write \"NUMBER: reason\"")));
        return new Entry(rule.provision(), List.copyOf(matches), List.copyOf(faults));
    }

    // A paragraph may repeat a threshold, or have several. An unused one in the same unit may be what the rule should
    // have.
    private static Stream<Figure> rivals(List<Figure> found, List<Figure> unused) {
        return unused.stream()
                .filter(rival ->
                        found.stream().anyMatch(figure -> figure.isWeighty() && figure.measure() == rival.measure()));
    }

    private boolean isUsed(Figure figure, String paragraph) {
        List<String> reasons = new ArrayList<>();
        accounts.stream()
                .filter(account -> overlap(account.paragraph(), paragraph))
                .forEach(account -> reasons.add(account.reason()));
        for (CitedRule rule : rules) {
            if (rule.literals().stream()
                    .anyMatch(literal -> overlap(rule.homeOf(literal), paragraph) && literal.matches(figure))) {
                return true;
            }
            if (rule.paragraph().equals(paragraph)) {
                rule.notes().forEach(note -> reasons.add(note.reason()));
            }
        }
        return reasons.stream()
                .flatMap(reason -> Figures.of(reason, true).stream())
                .anyMatch(named -> named.inDigits() && named.value().compareTo(figure.value()) == 0);
    }

    private boolean overlap(String one, String other) {
        return text.reaches(one, other) || text.reaches(other, one);
    }

    private List<Figure> figuresOf(String paragraph) {
        return figures.computeIfAbsent(
                paragraph,
                key -> text.find(key)
                        .map(found -> Figures.of(found.text(), text.isEnglish()))
                        .orElse(List.of()));
    }

    private static String described(Literal literal) {
        return switch (literal.measure()) {
            case NONE, DATE -> literal.written();
            case DECIMALS -> "rounding to " + literal.written();
            default -> literal.written() + " (" + Words.plain(literal.measure()) + ")";
        };
    }

    private static Fault fault(CitedRule rule, int line, String message) {
        return new Fault(rule.provision().file(), line, rule.provision().clause(), message);
    }
}
