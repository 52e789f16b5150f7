package org.passby.whatif.fleet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.passby.model.VehicleOutcome;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/**
 * A row of a batch's table of vehicles.
 *
 * @param anchor the id of its report on the page; empty if the page has none
 */
public record VehicleRow(String anchor, VehicleOutcome vehicle) {
    /** The result, the limit and the margin, each empty where there is none. */
    public List<String> figures() {
        return List.of(
                Optional.ofNullable(vehicle.result()).map(Spelling::number).orElse(""),
                Optional.ofNullable(vehicle.limit()).map(Spelling::number).orElse(""),
                Optional.ofNullable(vehicle.margin()).map(Spelling::signed).orElse(""));
    }

    /** What stands under the vehicle's name: its reliefs, what options replaced, and its warnings. */
    public List<String> remarks() {
        return Stream.of(
                        vehicle.caveats().stream().filter(caveat -> caveat.startsWith(Caveats.RELIEF)),
                        vehicle.replaced().stream(),
                        vehicle.warnings().stream().map(warning -> "WARNING: " + warning))
                .flatMap(remarks -> remarks)
                .toList();
    }
}
