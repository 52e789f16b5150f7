package org.passby.cli.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.Reports;
import org.passby.Templates;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Subcommand;
import org.passby.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a dossier to fill in, or a schema. */
@Command(name = "template", description = "Write a dossier to fill in, a workbook, or a JSON Schema.")
public final class TemplateCommand extends Subcommand {
    private static final String REPORT_SCHEMA = "report-schema";

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "What to write. Leave it out to list the kinds.")
    private @Nullable String kind;

    @Mixin
    AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        byte[] content = kind == null ? kinds().getBytes(StandardCharsets.UTF_8) : template(kind);
        target.write(terminal(), format(), amendments.andInputs(List.of()), content);
        return ExitCode.OK;
    }

    private FileFormat format() {
        return FileFormat.only(Templates.kinds(amendments.checker()).stream()
                .filter(known -> known.name().equalsIgnoreCase(kind))
                .map(known -> FileFormat.namedBy(Path.of(known.fileName())))
                .findFirst()
                .orElse(kind == null ? "text" : "json"));
    }

    private byte[] template(String name) {
        if (name.equals(REPORT_SCHEMA)) {
            return Reports.schema().getBytes(StandardCharsets.UTF_8);
        }
        for (Templates.Kind known : Templates.kinds(amendments.checker())) {
            if (known.name().equals(name) && known.binary() && !target.isFile() && Terminal.isInteractive()) {
                throw misuse("a " + name + " is not text; add --output " + known.fileName());
            }
        }
        return Templates.bytes(amendments.checker(), name);
    }

    private String kinds() {
        Map<String, String> kinds = new LinkedHashMap<>();
        Templates.kinds(amendments.checker()).forEach(known -> kinds.put(known.name(), known.description()));
        kinds.put(REPORT_SCHEMA, "the JSON Schema of a report");
        int width = kinds.keySet().stream().mapToInt(String::length).max().orElseThrow() + 2;
        StringBuilder list = new StringBuilder();
        kinds.forEach((name, description) -> list.append(name)
                .append(" ".repeat(width - name.length()))
                .append(description)
                .append('\n'));
        return list.toString();
    }
}
