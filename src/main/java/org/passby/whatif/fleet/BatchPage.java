package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;
import org.passby.facts.Verdict;
import org.passby.model.Chart;
import org.passby.model.FleetShares;
import org.passby.model.VehicleOutcome;
import org.passby.page.Block;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Title;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Page;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/** What a batch comes to. */
public record BatchPage(FleetShares fleet) {
    private static final String OPEN_ROW = "Where the row of the limits is not known,"
            + " the limit here is the nearest to the result of those that could apply.";

    /**
     * A row of the table of vehicles.
     *
     * @param anchor the id of its report on the page; empty if the page has none
     */
    public record Listed(VehicleOutcome vehicle, String anchor) {}

    /** The shares by category, the commonest causes, and a last line with the count of each verdict. */
    public Page summary() {
        return new Page(title(), Block.of(caveats(), shares(), Paragraph.Kind.FOOTER.of(total())));
    }

    /** The summary, and the headings of the {@link #vehicles}; {@code source} is what the fleet is called. */
    public Page printed(String source) {
        String editions = fleet.editions().isEmpty() ? "" : "Checked under " + Text.of(fleet.editions()) + ". ";
        return Program.page(
                title(),
                caveats(),
                new Title(source, title(), editions + ShareBlocks.UNDECIDED),
                shares(),
                Section.Kind.LONG.of(
                        Spelling.capitalised(Spelling.plural(fleet.subject())), vehicles(fleet.subject())));
    }

    /** The shares without the single vehicles; below the law's, if these are the shares under some changes. */
    public Page alone(String source, @Nullable FleetShares law) {
        return Program.page(
                title(),
                caveats(),
                new Title(source, title(), "Checked under " + Text.of(fleet.editions()) + "."),
                law == null
                        ? Paragraph.Kind.ASIDE.of(ShareBlocks.UNDECIDED)
                        : new Steps(List.of("no change", "the changes"), List.of(law, fleet)).answer(),
                Section.Kind.LONG.of(law == null ? "Shares" : "With the changes", shares()),
                Section.Kind.LONG.of("By row of the limits", byRow()));
    }

    /** The shares by category and by row of the limits, each of which leads to its vehicles. */
    public Page onScreen() {
        return new Page(
                title(),
                Block.of(
                        shares(),
                        Section.Kind.FOLDED.of("By row of the limits", byRow()),
                        Block.each(fleet.caveats(), Paragraph.Kind.ASIDE::of)));
    }

    /** The shares by category, and the margins. */
    public List<Chart> charts() {
        return Stream.concat(
                        Stream.of(ShareCharts.shares("Verdicts by category", fleet.subject(), byCategory(), true)),
                        ShareCharts.margins("Margins", fleet).stream())
                .toList();
    }

    /** The table with a row for each vehicle, as yet without any. */
    public static Grid<Listed> vehicles(String subject) {
        return new Grid<Listed>("vehicles", List.of())
                .sortable()
                .text(subject, BatchPage::name)
                .text("category", row -> row.vehicle().category())
                .label("edition", row -> row.vehicle().edition())
                .label("verdict", row -> Spelling.marked(row.vehicle().verdict()))
                .number("result", row -> Spelling.orNothing(row.vehicle().result()))
                .number("limit", row -> Spelling.orNothing(row.vehicle().limit()))
                .number(
                        "margin",
                        row -> Optional.ofNullable(row.vehicle().margin())
                                .map(Spelling::signed)
                                .orElse(""));
    }

    private static Words name(Listed row) {
        VehicleOutcome vehicle = row.vehicle();
        Words id = row.anchor().isEmpty()
                ? Style.QUIET.on(vehicle.id())
                : Words.of(vehicle.id()).to(Link.Kind.PLACE, row.anchor(), "");
        List<Words> remarks = Stream.of(
                        Stream.of(vehicle.why()),
                        vehicle.caveats().stream().filter(caveat -> caveat.startsWith(Caveats.RELIEF)),
                        vehicle.replaced().stream(),
                        vehicle.warnings().stream().map(warning -> "WARNING: " + warning))
                .flatMap(some -> some.map(Style.ASIDE::on))
                .toList();
        return Words.of(vehicle.name(), " ", id, Words.joined("", remarks));
    }

    private String title() {
        return "A fleet of " + Spelling.count(fleet.verdicts().total(), fleet.subject());
    }

    private Block caveats() {
        return Block.each(ShareBlocks.caveats(List.of(fleet)), Paragraph.Kind.BANNER::of);
    }

    private Block shares() {
        boolean open = fleet.rows().keySet().stream().anyMatch(row -> row.endsWith(FleetShares.OPEN_ROW));
        return Block.of(
                ShareBlocks.table("category", fleet.subject(), byCategory()),
                ShareBlocks.table("group", fleet.subject(), ShareLine.of(fleet.groups())),
                new Figures(charts()),
                Paragraph.Kind.ASIDE.of(open ? OPEN_ROW : ""),
                ShareBlocks.reasons("Commonest causes", fleet.reasons()));
    }

    private Block byRow() {
        return ShareBlocks.table("", fleet.subject(), ShareLine.of(fleet.rows()));
    }

    private List<ShareLine> byCategory() {
        List<ShareLine> lines = new ArrayList<>(ShareLine.of(fleet.categories()));
        if (lines.size() > 1) {
            lines.add(new ShareLine(FleetShares.ALL, fleet.verdicts()));
        }
        return lines;
    }

    private String total() {
        StringJoiner counts = new StringJoiner(", ", ": ", "").setEmptyValue("");
        Stream.of(Verdict.values())
                .filter(verdict -> fleet.verdicts().of(verdict) > 0)
                .forEach(verdict -> counts.add(fleet.verdicts().of(verdict) + " " + Spelling.plain(verdict)));
        if (fleet.refused() > 0) {
            counts.add(fleet.refused() + " not checked");
        }
        long all = fleet.verdicts().total() + fleet.refused();
        return all + (all == 1 ? " dossier" : " dossiers") + counts + ".";
    }
}
