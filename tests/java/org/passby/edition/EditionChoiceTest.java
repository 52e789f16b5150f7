package org.passby.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Dossiers;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.model.BadInputException;

/** Which edition a dossier gets, among invented regulations. */
class EditionChoiceTest {
    private static final EditionChoice CHOICE = new EditionChoice(Catalogue.of(
            Stream.of(
                            "{id: a1, regulation: a, status: in_force, in_force: 2000-01-01, categories: [L3]}",
                            """
                            {id: b1, regulation: b, amends: a1, status: in_force, in_force: 2005-01-01,
                             dated_by: [approval_date, registration_date]}""",
                            """
                            {id: a2, amends: a1, status: in_force, in_force: 2010-01-01,
                             supersedes: [{test: method_a, by: [pass_by], from: 2012-01-01}],
                             dated_notes: [{from: 2015-01-01, says: supplements}]}""",
                            """
                            {id: a3, amends: a2, status: in_force, in_force: 2020-01-01,
                             dated_notes: [{before: 2022-01-01, says: a2 still serves}]}""",
                            "{id: what-if, amends: a3}",
                            "{id: own}")
                    .map(yaml -> Binder.bind("m.yaml", Documents.read("m.yaml", yaml), Manifest.class))
                    .map(manifest -> new Amendment("m.yaml", manifest, Map.of()))
                    .toList(),
            new Glossary(Map.of(), Map.of(), Map.of())));

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            pass_by: {test_mass_kg: 200}                              # a3      # the latest edition was taken
            pass_by: {test_mass_kg: 200}, approval_date: 2009-12-31   # a1      # ``
            pass_by: {test_mass_kg: 200}, approval_date: 2010-01-01   # a2      # ``
            pass_by: {test_mass_kg: 200}, approval_date: 2014-12-31   # a2      # ``
            pass_by: {test_mass_kg: 200}, approval_date: 2015-01-01   # a2      # supplements
            pass_by: {test_mass_kg: 200}, approval_date: 2021-12-31   # a3      # a2 still serves
            pass_by: {test_mass_kg: 200}, approval_date: 2022-01-01   # a3      # ``
            method_a: {runs: [{gear: 2}]}                             # a1      # From 2012-01-01 an approval needs pass_by
            method_a: {runs: [{gear: 2}]}, approval_date: 2009-12-31  # a1      # ``
            method_a: {runs: [{gear: 2}]}, approval_date: 2011-12-31  # a1      # holds no pass_by
            method_a: {runs: [{gear: 2}]}, approval_date: 2012-01-01  # a2      # ``
            approval_date: 2011-12-31                                 # a2      # ``
            regulation: b, approval_date: 2024-01-01                  # b1      # ``
            regulation: b, approval_date: 2004-01-01, registration_date: 2005-01-01 # b1 # ``
            regulation: own, approval_date: 1990-01-01                # own     # ``
            edition: a1, approval_date: 2009-12-31                    # a1      # ``
            edition: a1, approval_date: 2022-01-01                    # a1      # 2022-01-01, calls for a3
            regulation: a, edition: what-if                           # what-if # ``
            """)
    void theEditionFollowsTheDatesWithinTheRegulation(String keys, String edition, String note) {
        EditionChoice.Chosen chosen = choose(keys);

        assertThat(chosen.id()).isEqualTo(edition);
        assertThat(Stream.concat(chosen.notes().stream(), chosen.warnings().stream()))
                .hasSize(note.isEmpty() ? 0 : 1)
                .allMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            regulation: c                            # there is no regulation "c"; expected one of a, b, own
            regulation: b, edition: a2               # a2 is an edition of a, but the dossier's regulation is b
            regulation: b, approval_date: 2004-12-31 # the first, b1, dates from 2005-01-01
            """)
    void aDossierThatFitsNoEditionIsRefused(String keys, String message) {
        assertThatThrownBy(() -> choose(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static EditionChoice.Chosen choose(String keys) {
        return CHOICE.choose(Dossiers.parse("d.yaml", "{vehicle: {category: L3}, " + keys + "}"), null);
    }
}
