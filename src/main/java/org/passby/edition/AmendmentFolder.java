package org.passby.edition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.edition.own.OwnClause;
import org.passby.edition.own.OwnTypes;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * A folder of manifests, with the rule files that each one names as its own.
 *
 * @param rules the folder that a manifest's {@code rules} is relative to
 * @param names how messages and reports name a file
 * @param texts gives a file's text, which an editor may hold unsaved
 * @param leftOut the files that are taken not to be there
 */
public record AmendmentFolder(
        Path manifests, Path rules, Function<Path, String> names, Function<Path, String> texts, Set<Path> leftOut) {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");
    private static final String RULE_FILE = ".drl";

    /** A manifest whose rule files are not read yet. */
    private record Unread(AmendmentFolder folder, Amendment bare, List<Path> files) {}

    /** A folder with all its files. */
    public AmendmentFolder(Path manifests, Path rules, Function<Path, String> names, Function<Path, String> texts) {
        this(manifests, rules, names, texts, Set.of());
    }

    /**
     * The amendments of some folders, in the order of their files' names. The manifests are read first, since rules may
     * name what any of them declares.
     *
     * @param known the amendments that they may amend
     * @throws BadInputException with the faults of all the manifests, or else of all the rule files
     */
    public static List<Amendment> read(List<Amendment> known, List<AmendmentFolder> folders) {
        List<Fault> faults = new ArrayList<>();
        List<Unread> unread = new ArrayList<>();
        folders.forEach(folder -> unread.addAll(folder.readManifests(faults)));
        refuse(faults);
        List<Amendment> bare = unread.stream().map(Unread::bare).toList();
        Catalogue declared = new Catalogue(
                Lineage.parentsFirst(known, bare),
                new Glossary(Map.of(), Map.of(), Map.of()),
                Map.of(),
                Catalogue.draftsAmong(bare, known));
        List<Amendment> amendments = unread.stream()
                .map(each -> each.folder.withWordings(each, declared, faults))
                .toList();
        refuse(faults);
        List<Amendment> whole = Revisions.applied(known, amendments, declared.types(), faults);
        refuse(faults);
        return whole;
    }

    /** The manifests of this folder, without their wordings. */
    public List<Amendment> bare() {
        List<Fault> faults = new ArrayList<>();
        List<Unread> unread = readManifests(faults);
        refuse(faults);
        return unread.stream().map(Unread::bare).toList();
    }

    private static void refuse(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private List<Unread> readManifests(List<Fault> faults) {
        if (!Files.isDirectory(manifests)) {
            throw new BadInputException(
                    manifests.toString(), "expected a folder of manifests, but there is no such folder");
        }
        List<Unread> unread = new ArrayList<>();
        Set<Path> strays = new TreeSet<>(files(rules, Integer.MAX_VALUE, RULE_FILE));
        for (Path file : files(manifests, 1, ".yaml", ".yml")) {
            try {
                String name = names.apply(file);
                Manifest manifest = Binder.bind(name, Documents.read(name, texts.apply(file)), Manifest.class);
                List<Path> own = files(folderOf(name, manifest, rules), 1, RULE_FILE);
                own.forEach(strays::remove);
                unread.add(new Unread(this, new Amendment(name, manifest, Map.of()), own));
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (faults.isEmpty()) {
            for (Path stray : strays) {
                faults.add(new Fault(
                        names.apply(stray),
                        0,
                        "",
                        "no manifest uses this file; it belongs in the folder named after its edition"));
            }
        }
        return unread;
    }

    private static Path folderOf(String file, Manifest manifest, Path rules) {
        if (!ID.matcher(manifest.id()).matches()) {
            throw new BadInputException(
                    List.of(new Fault(file, 0, "id", "expected letters, digits, dots and hyphens")));
        }
        Path folder = rules.resolve(manifest.folder());
        if (!folder.toAbsolutePath()
                .normalize()
                .startsWith(rules.toAbsolutePath().normalize())) {
            throw new BadInputException(List.of(new Fault(file, 0, "rules", "expected a folder inside " + rules)));
        }
        return folder;
    }

    private Amendment withWordings(Unread unread, Catalogue declared, List<Fault> faults) {
        OwnTypes types = declared.types();
        Manifest manifest = unread.bare.manifest();
        String own = unread.bare.file();
        Map<String, Wording> wordings = new LinkedHashMap<>();
        for (Path file : unread.files) {
            String name = String.valueOf(file.getFileName());
            boolean advice = name.endsWith(Wording.ADVICE);
            String clause = name.substring(0, name.length() - (advice ? Wording.ADVICE : RULE_FILE).length());
            try {
                wordings.merge(
                        clause,
                        RuleFile.read(clause, manifest.id(), names.apply(file), texts.apply(file), types),
                        (first, next) ->
                                advice ? Splice.withAdvice(first, next, types) : Splice.withAdvice(next, first, types));
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        List<String> sections = declared.line(manifest.id()).stream()
                .flatMap(amendment -> amendment.manifest().sections().keySet().stream())
                .distinct()
                .toList();
        for (OwnClause clause : OwnClause.allOf(manifest.tests(), sections, types)) {
            String place = own + Amendment.PLACE + clause.path();
            Wording twin =
                    wordings.put(clause.id(), RuleFile.read(clause.id(), manifest.id(), place, clause.text(), types));
            if (twin != null) {
                faults.add(new Fault(own, 0, clause.path(), "its clause " + clause.id() + " is also " + twin.file()));
            }
        }
        return new Amendment(own, manifest, Collections.unmodifiableMap(wordings));
    }

    private List<Path> files(Path folder, int depth, String... endings) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Folders.files(folder, depth, endings).stream()
                .map(Path::normalize)
                .filter(file -> !leftOut.contains(file))
                .toList();
    }
}
