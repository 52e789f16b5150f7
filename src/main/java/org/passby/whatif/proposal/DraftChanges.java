package org.passby.whatif.proposal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.edition.Amendment;
import org.passby.edition.Manifest;
import org.passby.engine.Engine;
import org.passby.model.BadInputException;
import org.passby.model.Standing;

/** All that a draft changes in the law that it amends, rule by rule. */
public final class DraftChanges {
    final Manifest draft;
    final Manifest law;
    final List<RuleChange> rules = new ArrayList<>();

    /**
     * The changes of a draft, together with those of any drafts that it amends.
     *
     * @throws BadInputException if the edition amends nothing
     */
    public DraftChanges(Engine engine, String id) {
        List<Amendment> line = engine.catalogue().line(id);
        if (line.size() < 2) {
            throw new BadInputException("", id + " amends no edition, so it has no changes to propose");
        }
        int base = line.size() - 2;
        while (base > 0 && line.get(base).manifest().standing() == Standing.DRAFT) {
            base--;
        }
        this.draft = line.get(line.size() - 1).manifest();
        this.law = line.get(base).manifest();
        Map<List<String>, StatedRule> before = StatedRule.allOf(engine, law.id());
        Map<List<String>, StatedRule> after = StatedRule.allOf(engine, id);
        Set<List<String>> names = new LinkedHashSet<>(before.keySet());
        names.addAll(after.keySet());
        names.forEach(name -> between(before.get(name), after.get(name)).ifPresent(rules::add));
        rules.sort(Comparator.comparing(RuleChange::paragraph, NaturalOrder::compare));
    }

    /** The id of the edition that is amended. */
    public String law() {
        return law.id();
    }

    /** The first day from today on which all that the draft brings applies to a new approval. */
    public LocalDate fullyInForce(LocalDate today) {
        Stream<LocalDate> days = rules.stream()
                .flatMap(rule -> rule.values().stream())
                .flatMap(value -> value.after() instanceof LocalDate day ? Stream.of(day) : Stream.empty());
        return Stream.of(days, Stream.ofNullable(draft.inForce()), Stream.of(today))
                .flatMap(Function.identity())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Optional<RuleChange> between(@Nullable StatedRule before, @Nullable StatedRule after) {
        List<ValueChange> values = ValueChanges.ofParameters(before, after);
        if (before == null || after == null) {
            return Optional.of(new RuleChange(
                    before == null ? null : before.provision(),
                    after == null ? null : after.provision(),
                    true,
                    values));
        }
        boolean edited = !before.header().deed().equals(after.header().deed());
        boolean logic = edited && ValueChanges.differInWords(before, after);
        if (values.isEmpty() && edited) {
            values = ValueChanges.ofLogic(before, after).orElse(List.of());
            logic = values.isEmpty();
        }
        return logic || !values.isEmpty()
                ? Optional.of(new RuleChange(before.provision(), after.provision(), logic, values))
                : Optional.empty();
    }
}
