package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.passby.facts.Text;
import org.passby.model.Adjustment;
import org.passby.model.CheckOptions;
import org.passby.model.SweepResult;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Title;
import org.passby.page.Page;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/** The question that a sweep asks, and its answer. */
public record SweepPage(SweepResult result) {

    /** The page; {@code source} is what the fleet is called. */
    public Page page(String source) {
        List<String> names = result.sweep().names();
        String title = "Verdicts as the " + Text.of(names) + (names.size() == 1 ? " changes" : " change");
        return Program.page(
                title,
                Block.each(caveats(), Paragraph.Kind.BANNER::of),
                new Title("What if?", title, scope(source)),
                steps().answer(),
                steps().details());
    }

    /** The fleet at each step. */
    public Steps steps() {
        return new Steps(
                IntStream.range(0, result.steps().size())
                        .mapToObj(new SweepLabels(result)::of)
                        .toList(),
                result.steps());
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>(ShareBlocks.caveats(result.steps()));
        // The steps and the scope name the dates and phases, which differ from step to step.
        if (caveats.removeIf(caveat -> caveat.startsWith(Caveats.AS_IF))) {
            caveats.add(Caveats.AS_IF + "The date or the phase is an option's, and not the dossiers' own.");
        }
        if (caveats.removeIf(caveat -> caveat.startsWith(Caveats.NOT_LAW))) {
            List<String> changed = result.sweep().points().get(0).options().adjustments().stream()
                    .map(Adjustment::name)
                    .distinct()
                    .toList();
            caveats.add(
                    0,
                    Caveats.NOT_LAW + Text.of(changed) + (changed.size() == 1 ? " is" : " are")
                            + " changed for the sake of the question.");
        }
        return caveats;
    }

    /** The fleet, and what all steps have in common. */
    private String scope(String source) {
        List<String> editions = result.editions().stream()
                .map(edition ->
                        result.editions().size() == 1 ? edition.title() + " (" + edition.id() + ")" : edition.id())
                .toList();
        CheckOptions base = result.sweep().base();
        return Spelling.count(steps().vehicles(), steps().subject())
                + (source.isEmpty() ? "" : " in " + source)
                + (editions.isEmpty() ? "" : ", under " + Text.of(editions))
                + (base.phase() == null ? "" : ", phase " + base.phase())
                + (base.date() == null ? "" : ", as if approved on " + base.date())
                + (base.adjustments().isEmpty() ? "" : ", with " + Caveats.describe(base.adjustments()))
                + (". " + String.join(" ", new SweepLabels(result).subjects())).stripTrailing();
    }
}
