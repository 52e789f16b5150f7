package org.passby.cli.option;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.passby.model.CheckOptions;
import org.passby.model.Sweep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The lists that a sweep goes through. A list of one value holds for every step, unless there is no longer list. */
public final class SweepOptions {
    @Option(
            names = "--phase",
            split = ",",
            paramLabel = "N",
            description = "Phases of the limits, in place of the dossiers'.")
    private List<Integer> phases = new ArrayList<>();

    @Option(
            names = "--date",
            split = ",",
            paramLabel = "YYYY-MM-DD",
            description = "Dates of approval, in place of the dossiers'.")
    private List<LocalDate> dates = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=V1,V2,...",
            description = "Values of a parameter or a table's cell; `rules parameters` lists them.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--shift",
            paramLabel = "NAME=D1,D2,...",
            description = "Amounts to add to a parameter, or to every value of a table.")
    private List<String> shifts = new ArrayList<>();

    @Mixin
    private AdoptedOption adopted = new AdoptedOption();

    /** One option's values: as what all steps share, and as something to sweep. */
    private record Values(int count, UnaryOperator<CheckOptions> fixed, UnaryOperator<Sweep> swept) {}

    /** The sweep that the lists ask for, from these options. */
    public Sweep sweep(CheckOptions options) {
        List<Values> lists = new ArrayList<>();
        lists.add(new Values(dates.size(), base -> base.withDate(dates.get(0)), sweep -> sweep.dates(dates)));
        lists.add(new Values(phases.size(), base -> base.withPhase(phases.get(0)), sweep -> sweep.phases(phases)));
        for (String set : sets) {
            String[] parts = AdjustmentOptions.split("--set", set, "cap=2.0,2.5,3.0");
            List<String> values = List.of(parts[1].split(",", -1));
            lists.add(new Values(
                    values.size(), base -> base.withSet(parts[0], parts[1]), sweep -> sweep.sets(parts[0], values)));
        }
        for (String shift : shifts) {
            String[] parts = AdjustmentOptions.split("--shift", shift, "limit=0,-1,-2");
            List<String> deltas = List.of(parts[1].split(",", -1));
            lists.add(new Values(
                    deltas.size(),
                    base -> base.withShift(parts[0], parts[1]),
                    sweep -> sweep.shifts(parts[0], deltas)));
        }
        lists.removeIf(list -> list.count() == 0);
        List<Values> swept = lists.stream().filter(list -> list.count() > 1).toList();
        if (swept.isEmpty() && !lists.isEmpty()) {
            swept = List.of(lists.get(lists.size() - 1));
        }
        CheckOptions base = adopted.addedTo(options);
        for (Values list : lists) {
            base = swept.contains(list) ? base : list.fixed().apply(base);
        }
        Sweep sweep = Sweep.from(base);
        for (Values list : swept) {
            sweep = list.swept().apply(sweep);
        }
        return sweep;
    }
}
