package org.passby.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A need that is not a true one would let the engine leave out a rule that should fire. */
class NeedsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            q : Quantity(name == "PMR", PMR : value >= 25)        # Quantity; Quantity name=PMR; Quantity value=(stated)
            Vehicle(category in (Category.M1, Category.N1))       # Vehicle; Vehicle category=M1 category=N1
            Vehicle(seats == null || (armoured == true && x > 1)) # Vehicle; Vehicle seats=(unstated) armoured=true
            Vehicle(seats == null || armoured != true)            # Vehicle
            Vehicle(category not in (Category.M1))                # Vehicle
            Quantity(name == "limit_" + phase)                    # Quantity
            Quantity(gear == Series.ANY_GEAR)                     # Quantity
            Premise(name == "a, b) or Run(")                      # Premise
            PassBy() not Run(gear > 1) exists Site()              # PassBy; Site
            not (Run() and Site()) PassBy()                       # PassBy
            not exists Run() forall(Site())                       # ``
            PassBy() Run() or Site()                              # ``
            PassBy() (Run() or Site())                            # PassBy
            side : Side(this != null) from run.sides()            # ``
            List() from collect(Run())                            # ``
            List(size < 4) from collect(Run())                    # ``
            List(size > 0) from collect(Run())                    # Run
            not List(size > 0) from collect(Run())                # ``
            groupby(r : Reading(); s : r.series; all : collectList(r)) # Reading
            Run(gear > 1                                          # ``
            """)
    void findsOnlyWhatARuleCannotDoWithout(String conditions, String expected) {
        String found = Needs.of(conditions).stream()
                .map(need -> need.type()
                        + need.tests().stream()
                                .map(test -> " " + test.field() + "=" + test.value())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));

        assertThat(found).isEqualTo(expected);
    }
}
