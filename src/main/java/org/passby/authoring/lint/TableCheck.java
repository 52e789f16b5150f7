package org.passby.authoring.lint;

import java.util.ArrayList;
import java.util.List;
import org.passby.edition.Amendment;
import org.passby.edition.Wording;
import org.passby.engine.Engine;
import org.passby.facts.Table;
import org.passby.facts.law.TableFaults;
import org.passby.math.Work;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.ParameterInfo;
import org.passby.model.Problem;
import org.passby.model.RuleFaultException;

/** Finds the gaps and overlaps of tables. It needs the compiled rules, since they are what makes a table. */
public final class TableCheck {
    private TableCheck() {}

    /** The problems of the tables that some amendments write. */
    public static List<Problem> of(Engine engine, List<Amendment> amendments) {
        List<Problem> problems = new ArrayList<>();
        for (Amendment amendment : amendments) {
            try {
                if (!amendment.manifest().changes().isEmpty()) {
                    engine.rules(amendment.id());
                }
            } catch (BadInputException unfit) {
                Fault fault = unfit.faults().get(0);
                return List.of(new Problem(amendment.file(), 0, fault.key(), fault.message(), ""));
            }
            for (Wording wording : amendment.wordings().values()) {
                wording.rules().stream()
                        .filter(rule -> rule.isConstant() && rule.mentions().contains(Table.class.getSimpleName()))
                        .findFirst()
                        .ifPresent(rule -> check(engine, wording, rule.line(), problems));
            }
        }
        return problems;
    }

    private static List<String> faultsOf(Table table) {
        try {
            return Work.bounded(0, () -> TableFaults.of(table));
        } catch (IllegalStateException tooMuch) {
            return List.of("it goes by too many keys to be searched for gaps");
        } catch (IllegalArgumentException mixed) {
            return List.of(String.valueOf(mixed.getMessage()));
        }
    }

    private static void add(ParameterInfo table, List<String> faults, List<Problem> problems) {
        if (!faults.isEmpty()) {
            problems.add(new Problem(
                    table.provision().file(),
                    table.provision().line(),
                    "table \"" + table.name() + "\"",
                    String.join("; ", faults),
                    "let each row start where the one before it ends"));
        }
    }

    private static void check(Engine engine, Wording wording, int line, List<Problem> problems) {
        try {
            for (ParameterInfo parameter : engine.rules(wording.edition()).parameters()) {
                if (parameter.value() instanceof Table table
                        && parameter.provision().file().equals(wording.file())) {
                    add(parameter, faultsOf(table), problems);
                }
            }
        } catch (RuleFaultException unmade) {
            problems.add(new Problem(wording.file(), line, "", String.valueOf(unmade.getMessage()), ""));
        }
    }
}
