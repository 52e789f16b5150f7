package org.passby;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.passby.document.Documents;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Phrases;
import org.passby.edition.Catalogue;
import org.passby.facts.Keys;
import org.passby.facts.OtherVehicles;
import org.passby.facts.Sections;
import org.passby.facts.Vehicle;
import org.passby.input.DossierSchema;
import org.passby.input.WorkbookTemplate;
import org.passby.model.BadInputException;
import org.passby.model.Report;

/** Files to start from. Each built-in dossier is filled with simulated figures, and can be checked as it is. */
public final class Templates {
    private static final Kind WORKBOOK =
            new Kind("workbook", "a whole dossier as an XLSX workbook", "dossier.xlsx", true);
    private static final Kind SCHEMA =
            new Kind("schema", "the dossier's JSON Schema, for editors", "dossier.schema.json", false);
    private static final String AS_WORKBOOK = "-workbook";

    /**
     * A kind of template.
     *
     * @param fileName a fitting name to save it under
     * @param binary whether it is something other than UTF-8 text
     */
    public record Kind(String name, String description, String fileName, boolean binary) {}

    private Templates() {}

    /** Every built-in kind of template. */
    public static List<Kind> kinds() {
        return List.copyOf(builtIn(DossierFormat.BUILT_IN).keySet());
    }

    /** The built-in kinds, and blank ones for the sections that a checker's drafts declare. */
    public static List<Kind> kinds(Checker checker) {
        return List.copyOf(all(checker).keySet());
    }

    /**
     * The content of a built-in template.
     *
     * @throws BadInputException if there is no such kind
     */
    public static byte[] bytes(String kind) {
        return bytes(builtIn(DossierFormat.BUILT_IN), kind);
    }

    /**
     * The content of one of a checker's {@linkplain #kinds(Checker) kinds}. The schema knows its drafts' sections.
     *
     * @throws BadInputException if there is no such kind
     */
    public static byte[] bytes(Checker checker, String kind) {
        return bytes(all(checker), kind);
    }

    /** The paths of the keys and sections that a form need not offer beside a report: those for other editions or vehicles. */
    public static List<String> foreignKeys(Checker checker, Report report) {
        List<String> keys =
                new ArrayList<>(checker.engine().foreignKeys(report.edition().id()));
        Vehicle vehicle = report.dossier().vehicle();
        if (vehicle != null) {
            keys.addAll(OtherVehicles.keysBeside(vehicle));
        }
        return keys;
    }

    private static byte[] bytes(Map<Kind, Supplier<byte[]>> templates, String kind) {
        for (Map.Entry<Kind, Supplier<byte[]>> template : templates.entrySet()) {
            if (template.getKey().name().equalsIgnoreCase(kind)) {
                return template.getValue().get();
            }
        }
        List<String> known = templates.keySet().stream().map(Kind::name).toList();
        throw new BadInputException(
                "", "no template is named " + Phrases.quote(kind) + "; expected " + Phrases.either(known));
    }

    private static Map<Kind, Supplier<byte[]>> all(Checker checker) {
        Catalogue catalogue = checker.engine().catalogue();
        Map<Kind, Supplier<byte[]>> templates = builtIn(catalogue.types().format());
        Map<Kind, Supplier<byte[]>> own = OwnTemplates.of(catalogue);
        // A draft keeps a name that was built in after it.
        own.keySet()
                .forEach(kind ->
                        templates.keySet().removeIf(other -> other.name().equalsIgnoreCase(kind.name())));
        templates.putAll(own);
        return templates;
    }

    private static Map<Kind, Supplier<byte[]>> builtIn(DossierFormat format) {
        Map<Kind, Supplier<byte[]>> templates = new LinkedHashMap<>();
        for (String line : text("index.txt").lines().toList()) {
            String[] entry = line.split(": ", 2);
            String name = entry[0].substring(0, entry[0].lastIndexOf('.'));
            boolean book = name.endsWith(AS_WORKBOOK);
            templates.put(
                    new Kind(name, entry[1], entry[0], book),
                    () -> book ? workbookOf(name.replace(AS_WORKBOOK, ".yaml")) : resource(entry[0]));
        }
        List<Field> ofVehicles = DossierFormat.BUILT_IN.shape().fields("").stream()
                .filter(key -> !Keys.isDeclared(key.type().type()))
                .toList();
        templates.put(
                WORKBOOK,
                () -> workbook(
                        ofVehicles,
                        Documents.read("car.yaml", text("car.yaml")),
                        "The figures are simulated: replace them, here and on the sheet " + Sections.USUAL + "."));
        templates.put(SCHEMA, () -> DossierSchema.text(format).getBytes(StandardCharsets.UTF_8));
        templates.putAll(OwnTemplates.tablesOf(format));
        return templates;
    }

    /** A template as a workbook of the sections that it has. */
    private static byte[] workbookOf(String file) {
        Node.Mapping sample = (Node.Mapping) Documents.read(file, text(file));
        List<Field> keys = DossierFormat.BUILT_IN.shape().fields("").stream()
                .filter(key -> sample.get(key.name()) != null)
                .toList();
        return workbook(keys, sample, "The figures are simulated: replace them, here and on the other sheets.");
    }

    static byte[] workbook(List<Field> keys, Node sample, String advice) {
        try {
            return WorkbookTemplate.of(keys, sample, advice);
        } catch (NoClassDefFoundError e) {
            throw new BadInputException("", "writing a workbook needs org.dhatim:fastexcel on the class path");
        }
    }

    private static String text(String name) {
        return new String(resource(name), StandardCharsets.UTF_8);
    }

    private static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream("templates/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
