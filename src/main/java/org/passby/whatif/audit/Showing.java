package org.passby.whatif.audit;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.edition.Amendment;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.edition.Paragraphs;
import org.passby.edition.RuleHeader;
import org.passby.engine.Engine;
import org.passby.model.BadInputException;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;
import org.passby.model.Standing;
import org.passby.page.TextPage;
import org.passby.report.Spelling;
import org.passby.whatif.rulebook.ClauseIndex;
import org.passby.whatif.rulebook.ClauseListing;
import org.passby.whatif.rulebook.ParameterListing;
import org.passby.whatif.source.SourceText;

/** A clause, a paragraph's rules or a parameter for a terminal, with the user's copy of the text if there is one. */
public record Showing(Engine engine, @Nullable SourceText text) {
    private static final Pattern PARAGRAPH = Pattern.compile("(?i)(?:§ ?)?(?:annex ?)?[0-9].*");

    /** What a name stands for. Without an edition, a clause comes with its history, and the rest from the newest law. */
    public String of(String name, @Nullable String edition) {
        ClauseIndex index = new ClauseIndex(engine.catalogue());
        List<String> editions = edition == null ? newestFirst() : List.of(edition);
        Optional<String> holder = editions.stream()
                .filter(id -> engine.catalogue().edition(id).clauses().containsKey(name))
                .findFirst();
        if (holder.isEmpty()) {
            Optional<String> other = PARAGRAPH.matcher(name).matches()
                    ? Optional.of(paragraph(tidy(name), editions))
                    : editions.stream()
                            .flatMap(id -> parameter(name, id).stream())
                            .findFirst();
            if (other.isPresent()) {
                return other.get();
            }
        }
        ClauseListing listing = new ClauseListing(engine);
        String clause = edition == null
                ? listing.history(index.history(name))
                : listing.clause(edition, index.clause(edition, name));
        TextPage page = new TextPage();
        holder.ifPresent(id -> index.clause(id, name).provisions().stream()
                .map(rule -> Citations.paragraphOf(rule.paragraph()))
                .distinct()
                .forEach(paragraph -> quote(page, paragraph)));
        return text == null ? clause : page + "\n" + clause;
    }

    private List<String> newestFirst() {
        return engine.catalogue().amendments().stream()
                .sorted(Comparator.comparing(
                                (Amendment amendment) -> amendment.manifest().standing() == Standing.IN_FORCE)
                        .thenComparing(amendment ->
                                Objects.requireNonNullElse(amendment.manifest().inForce(), LocalDate.MIN))
                        .reversed())
                .map(Amendment::id)
                .toList();
    }

    private static String tidy(String typed) {
        return typed.strip()
                .replaceAll("§ ?|\\.(?= |\\(|$)", "")
                .replaceFirst("(?i)^annex ?([0-9]+)[ ,]*", "Annex $1, ")
                .replaceFirst("(?i)appendix ?([0-9]+)[ ,]*", "Appendix $1, ")
                .replaceFirst(" ?\\(", " (")
                .replaceFirst(", $", "");
    }

    private Optional<String> parameter(String name, String id) {
        // Only an edition that has the name in its rules is worth loading.
        boolean named = engine.catalogue().edition(id).clauses().values().stream()
                .anyMatch(clause -> clause.wording().text().contains('"' + name + '"'));
        List<ParameterInfo> found = named
                ? engine.rules(id).parameters().stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .toList()
                : List.of();
        return found.stream().findFirst().map(parameter -> {
            TextPage page = new TextPage();
            quote(page, Citations.paragraphOf(parameter.provision().paragraph()));
            addRule(page, engine.catalogue().edition(id), parameter.provision());
            return ParameterListing.of(id, found) + "\n" + page;
        });
    }

    private String paragraph(String citation, List<String> editions) {
        for (String id : editions) {
            Edition edition = engine.catalogue().edition(id);
            List<Accounts.Entry> entries = new Accounts(engine.catalogue(), id)
                    .all().stream()
                            .filter(entry -> Paragraphs.isWithin(citation, entry.paragraph())
                                    ? entry.clauses().isEmpty()
                                            || entry.paragraph().equals(citation)
                                    : entry.paragraph().startsWith(citation + " ("))
                            .toList();
            List<String> entrusted = entries.stream()
                    .filter(entry -> entry.paragraph().equals(citation))
                    .flatMap(entry -> entry.clauses().stream())
                    .toList();
            List<Provision> rules = edition.info().provisions().stream()
                    .filter(rule -> cites(rule, citation, entrusted))
                    .toList();
            List<String> beneath = edition.info().provisions().stream()
                    .map(rule -> Citations.paragraphOf(rule.paragraph()))
                    .filter(inner -> !inner.equals(citation) && Paragraphs.isWithin(inner, citation))
                    .distinct()
                    .sorted(NaturalOrder::compare)
                    .toList();
            boolean inText = text != null && text.text().paragraph(citation).isPresent();
            if (inText || !rules.isEmpty() || !entries.isEmpty() || !beneath.isEmpty()) {
                TextPage page = new TextPage().line(id + ", " + citation + ": " + Spelling.count(rules.size(), "rule"));
                quote(page, Citations.paragraphOf(citation));
                entries.forEach(entry -> page.gap()
                        .wrapped(
                                "  ",
                                entry.paragraph() + ", " + Spelling.plain(entry.status())
                                        + (entry.clauses().isEmpty() ? ": " : " in: ") + entry.reason()));
                rules.forEach(rule -> addRule(page, edition, rule));
                if (!beneath.isEmpty()) {
                    page.gap().wrapped("  ", "Beneath it, rules cite " + String.join("; ", beneath) + ".");
                }
                return page.toString();
            }
        }
        throw new BadInputException(
                "",
                "no rule and no manifest entry names paragraph " + citation + "; 'rules list' gives those with rules");
    }

    // A rule for the whole paragraph is shown for an item too, unless the manifest gives that to other clauses.
    private static boolean cites(Provision rule, String citation, List<String> entrusted) {
        List<String> items = Citations.itemsOf(rule.paragraph());
        boolean general = items.isEmpty() && (entrusted.isEmpty() || entrusted.contains(rule.clause()));
        return Citations.paragraphOf(rule.paragraph()).equals(Citations.paragraphOf(citation))
                && (general || Citations.itemsOf(citation).isEmpty() || items.contains(citation));
    }

    private void quote(TextPage page, String citation) {
        if (text != null) {
            page.heading(citation + " (" + AuditText.placeOf(text.text(), citation) + ")");
            text.find(citation).ifPresent(paragraph -> AuditText.quote(page, paragraph.text()));
            text.find(citation + SourceText.FOOTNOTE)
                    .ifPresent(note -> AuditText.quote(page, "Footnote: " + note.text()));
        }
    }

    private static void addRule(TextPage page, Edition edition, Provision rule) {
        Clause clause = Objects.requireNonNull(edition.clauses().get(rule.clause()));
        RuleHeader header = clause.wording().rules().get(clause.provisions().indexOf(rule));
        page.heading(rule.clause() + " (" + rule.file() + ":" + rule.line() + ")");
        clause.citedText()
                .lines()
                .limit(header.lastLine())
                .skip(header.line() - 1L)
                .forEach(line -> page.line("    " + line));
    }
}
