package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Reports;
import org.passby.document.NaturalOrder;
import org.passby.model.Report;
import org.passby.page.SafeText;

/** Reports depend on the dossier alone, and what users wrote stays text in them. */
class SameEverywhereTest {
    private static List<String> outputs(Report report) {
        return List.of(
                Reports.text(report),
                Reports.fullText(report),
                Reports.textLine(report),
                Reports.json(report),
                Reports.html(report),
                Reports.explain(report, Reports.VERDICT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai"})
    void localeAndZoneChangeNothing(String tag) {
        List<String> expected = outputs(Examples.report("complete-car"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(outputs(Examples.report("complete-car"))).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void earlierChecksChangeNothing() throws IOException {
        Map<String, List<String>> first = new HashMap<>();
        List<String> names = new ArrayList<>(Examples.names());
        names.forEach(name -> first.put(name, outputs(Examples.report(name))));
        Collections.shuffle(names, new Random(41));
        names.forEach(
                name -> assertThat(outputs(Examples.report(name))).as(name).isEqualTo(first.get(name)));
    }

    @Test
    void markupAndControlCodesStayText() {
        String odd = "\"</title></main><b>bold</b>\\e[31m\\u009b\\u202e\\r\"";
        Report report = Examples.edited(
                "family-car",
                text -> text.replace("id: family-car", "id: " + odd).replace("outlet: rear", "outlet: " + odd)
                        + "details: {make: " + odd + "}\n");
        assertThat(outputs(report))
                .allSatisfy(
                        text -> assertThat(text).contains("bold").doesNotContain("\u001b", "\u009b", "\u202e", "\r"));
        assertThat(Reports.html(report))
                .doesNotContain("<b>bold")
                .containsOnlyOnce("</main>")
                .contains("&lt;b&gt;bold");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "plain|plain",
                "=1+1|'=1+1",
                "` @sum`|`' @sum`",
                "-2|'-2",
                "a,b|\"a,b\"",
                "a;b|\"a;b\"",
                "6\" pipe|\"6\"\" pipe\""
            })
    void aCsvCellIsNeverAFormula(String text, String cell) {
        assertThat(SafeText.csvCell(text)).isEqualTo(cell);
    }

    @Test
    void numbersInTextSortByValue() {
        assertThat(Stream.of("3.10", "gear 10", "3.2", "gear 2", "3").sorted(NaturalOrder::compare))
                .containsExactly("3", "3.2", "3.10", "gear 2", "gear 10");
    }
}
