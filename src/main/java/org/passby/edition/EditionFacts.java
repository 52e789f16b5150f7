package org.passby.edition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.passby.edition.own.OwnResult;
import org.passby.edition.own.OwnTest;
import org.passby.facts.Category;
import org.passby.model.Account;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.FormLayout;
import org.passby.model.FormerTest;
import org.passby.model.Provision;
import org.passby.model.Standing;
import org.passby.model.Term;

/** Gathers what a line of amendments tells a reader about its last edition. */
final class EditionFacts {
    private EditionFacts() {}

    static EditionInfo of(
            List<Amendment> line,
            Glossary glossary,
            Collection<Clause> clauses,
            String digest,
            Map<String, FormLayout> forms) {
        Manifest own = line.get(line.size() - 1).manifest();
        Map<String, Term> terms = new LinkedHashMap<>();
        // A regulation with tests of its own, and no borrowed clause, may mean something else by the same name.
        List<String> ids = line.stream().map(Amendment::id).toList();
        if (line.get(0).manifest().tests().isEmpty()
                || clauses.stream()
                        .anyMatch(clause -> !ids.contains(clause.wording().edition()))) {
            addTerms(terms, glossary.quantities());
        }
        List<String> notes = new ArrayList<>();
        List<Account> notEncoded = new ArrayList<>();
        for (Amendment amendment : line) {
            Manifest manifest = amendment.manifest();
            manifest.tests()
                    .values()
                    .forEach(test -> test.results().forEach((name, result) -> addTerms(terms, name, result)));
            addTerms(terms, manifest.quantities());
            // A draft is its parent with a few changes, so what holds for the parent holds for it.
            if (manifest.standing() != Standing.DRAFT) {
                notes.clear();
            }
            notes.addAll(manifest.notes());
            notEncoded = stillNotEncoded(notEncoded, manifest);
        }
        List<Provision> provisions = new ArrayList<>();
        for (Clause clause : clauses) {
            provisions.addAll(clause.provisions());
        }
        return new EditionInfo(
                own.id(),
                Objects.requireNonNullElse(own.title(), own.id()),
                own.amends(),
                Objects.requireNonNullElse(own.source(), ""),
                own.standing(),
                own.inForce(),
                Objects.requireNonNullElse(own.inForceEvidence(), Evidence.UNCONFIRMED),
                Objects.requireNonNullElse(own.summary(), ""),
                categories(line),
                List.copyOf(notes),
                List.copyOf(notEncoded),
                accounts(own.nothingToCheck()),
                accounts(own.encodedIn()),
                Collections.unmodifiableMap(terms),
                List.copyOf(provisions),
                digest,
                regulation(line),
                formerTests(line),
                ownResults(line),
                Layouts.charts(line, glossary),
                forms);
    }

    /** The regulation that the latest amendment to name one belongs to; else the first amendment's id. */
    static String regulation(List<Amendment> line) {
        String regulation = line.get(0).id();
        for (Amendment amendment : line) {
            regulation = Objects.requireNonNullElse(amendment.manifest().regulation(), regulation);
        }
        return regulation;
    }

    private static List<String> ownResults(List<Amendment> line) {
        Set<String> names = new LinkedHashSet<>();
        for (Amendment amendment : line) {
            for (OwnTest test : amendment.manifest().tests().values()) {
                names.addAll(test.results().keySet());
            }
        }
        return List.copyOf(names);
    }

    private static List<FormerTest> formerTests(List<Amendment> line) {
        List<FormerTest> tests = new ArrayList<>();
        String regulation = regulation(line);
        String lastInForce = null;
        for (int i = 0; i < line.size(); i++) {
            Manifest manifest = line.get(i).manifest();
            for (Manifest.Succession succession : manifest.supersedes()) {
                tests.add(new FormerTest(succession.test(), succession.by(), lastInForce));
            }
            if (manifest.standing() != Standing.PROPOSAL && regulation.equals(regulation(line.subList(0, i + 1)))) {
                lastInForce = manifest.id();
            }
        }
        return List.copyOf(tests);
    }

    /** The categories that the latest amendment to name any covers. */
    static List<Category> categories(List<Amendment> line) {
        List<Category> categories = List.of();
        for (Amendment amendment : line) {
            if (!amendment.manifest().categories().isEmpty()) {
                categories = amendment.manifest().categories();
            }
        }
        return categories;
    }

    static String digest(Collection<Clause> clauses) {
        Map<String, String> texts = new TreeMap<>();
        for (Clause clause : clauses) {
            texts.put(clause.id(), clause.wording().text() + (clause.changes().isEmpty() ? "" : clause.changes()));
        }
        return Digests.of(texts.toString());
    }

    private static void addTerms(Map<String, Term> terms, Map<String, Glossary.Entry> entries) {
        for (Map.Entry<String, Glossary.Entry> entry : entries.entrySet()) {
            terms.put(entry.getKey(), entry.getValue().named(entry.getKey()));
        }
    }

    private static void addTerms(Map<String, Term> terms, String name, OwnResult result) {
        String unit = Objects.requireNonNullElse(result.unit(), "");
        terms.put(name, new Term(name, result.means(), unit, result.decimals(), true));
        for (OwnResult.Bound bound : result.bounds(name)) {
            terms.putIfAbsent(bound.name(), new Term(bound.name(), bound.kind() + " of " + name, unit, null, true));
        }
    }

    private static List<Account> stillNotEncoded(List<Account> inherited, Manifest manifest) {
        List<Account> open = new ArrayList<>();
        for (Account account : inherited) {
            if (!manifest.settles().contains(account.paragraph())) {
                open.add(
                        new Account(Paragraphs.renumbered(account.paragraph(), manifest.renumber()), account.reason()));
            }
        }
        open.addAll(accounts(manifest.notEncoded()));
        return open;
    }

    private static List<Account> accounts(Map<String, String> reasons) {
        List<Account> accounts = new ArrayList<>();
        for (Map.Entry<String, String> reason : reasons.entrySet()) {
            accounts.add(new Account(reason.getKey(), reason.getValue()));
        }
        return List.copyOf(accounts);
    }
}
