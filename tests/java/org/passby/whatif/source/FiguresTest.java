package org.passby.whatif.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which numbers a text is read to hold. */
class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ru | предел $2,5 \\text{ м/с}^2$                 | 2.5 ACCELERATION
            ru | масса $M_2 \\leq 4\\,200$ кг и 1 900 кг      | 4200 KILOGRAM; 1900 KILOGRAM
            ru | от 60 до 65% для категории N₂              | 60 PERCENT; 65 PERCENT
            ru | объем 250 см<sup>3</sup>, $0{,}125 x$      | 250 CAPACITY; 0.125 NONE
            ru | $4\\ 500 \\text{ мин.}^{-1}$                 | 4500 ENGINE_SPEED
            ru | см. пункты 2.1–2.4 приложения 3, рис. 4а   |
            ru | на передаче $i+2$, $\\log_{10}(P)$, M1       |
            ru | три дБ(А)                                  | 3 DECIBEL
            ru | с точностью до одной сотой                 | 0.01 DECIMALS
            en | up to 4,200 kg, at 2.5 m/s2 or 1,5 m       | 4200 KILOGRAM; 2.5 ACCELERATION; 1.5 METRE
            en | see paragraphs 3.1. and 3.2. of Annex 4    |
            en | within ±7 per cent for six months          | 7 PERCENT; 6 MONTH
            en | at 3S/4                                    | 3 NONE; 75 PERCENT; 4 NONE
            en | until January 3, 1970, by the 1958 Accord  | 2 DATE
            en | until 2 January 1970                       | 1 DATE
            """)
    void readsNumbersWithTheirUnitsAndNoReferences(String language, String text, @Nullable String expected) {
        assertThat(Figures.of(text, language.equals("en")).stream()
                        .map(figure -> figure.value().toPlainString() + " " + figure.measure())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected == null ? "" : expected);
    }
}
