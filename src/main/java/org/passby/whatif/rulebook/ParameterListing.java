package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.List;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.model.ParameterInfo;
import org.passby.page.TextTable;

/** An edition's parameters and tables, for a terminal. */
public final class ParameterListing {
    private static final int WIDTH = 120;

    private ParameterListing() {}

    /** A line for each parameter, and then each table. */
    public static String of(String edition, List<ParameterInfo> parameters) {
        TextTable list = new TextTable("lrlll").row("name", "value", "unit", "paragraph", "clause");
        List<String> tables = new ArrayList<>();
        for (ParameterInfo parameter : parameters) {
            String paragraph = parameter.provision().paragraph();
            if (parameter.value() instanceof Table table) {
                tables.add("");
                tables.add(Text.fill(
                        "Table {} [{}]; its first cell is {}", table.name(), paragraph, table.cellName(0, 0)));
                tables.addAll(TableText.of(table, true).lines(WIDTH));
            } else {
                list.row(
                        parameter.name(),
                        Text.of(parameter.value()),
                        parameter.unit(),
                        paragraph,
                        parameter.provision().clause());
            }
        }
        List<String> lines = new ArrayList<>(List.of("Parameters of " + edition, ""));
        lines.addAll(list.lines(WIDTH));
        lines.addAll(tables);
        return String.join("\n", lines) + "\n";
    }
}
