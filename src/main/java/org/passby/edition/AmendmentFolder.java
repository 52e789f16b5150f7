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
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a folder of manifests, with the rule files that each one names as its own. */
public final class AmendmentFolder {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");
    private static final String RULE_FILE = ".drl";

    private AmendmentFolder() {}

    /**
     * The amendments of a folder, in the order of their files' names.
     *
     * @param manifests the folder of the manifests
     * @param rules the folder that a manifest's {@code rules} is relative to
     * @param names how messages and reports name a file
     * @param texts gives a file's text, which an editor may hold unsaved
     * @throws BadInputException with the faults of all the files
     */
    public static List<Amendment> read(
            Path manifests, Path rules, Function<Path, String> names, Function<Path, String> texts) {
        if (!Files.isDirectory(manifests)) {
            throw new BadInputException(
                    manifests.toString(), "expected a folder of manifests, but there is no such folder");
        }
        List<Amendment> amendments = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Set<Path> strays = new TreeSet<>(files(rules, Integer.MAX_VALUE, RULE_FILE));
        for (Path file : files(manifests, 1, ".yaml", ".yml")) {
            try {
                String name = names.apply(file);
                Manifest manifest = Binder.bind(name, Documents.read(name, texts.apply(file)), Manifest.class);
                List<Path> own = files(folderOf(name, manifest, rules), 1, RULE_FILE);
                own.forEach(strays::remove);
                amendments.add(new Amendment(name, manifest, wordings(manifest, own, names, texts, faults)));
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
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return amendments;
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

    private static Map<String, Wording> wordings(
            Manifest manifest,
            List<Path> files,
            Function<Path, String> names,
            Function<Path, String> texts,
            List<Fault> faults) {
        Map<String, Wording> wordings = new LinkedHashMap<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            String clause = name.substring(0, name.length() - RULE_FILE.length());
            try {
                wordings.put(clause, RuleFile.read(clause, manifest.id(), names.apply(file), texts.apply(file)));
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        return Collections.unmodifiableMap(wordings);
    }

    private static List<Path> files(Path folder, int depth, String... endings) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Folders.files(folder, depth, endings).stream()
                .map(Path::normalize)
                .toList();
    }
}
