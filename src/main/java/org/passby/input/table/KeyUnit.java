package org.passby.input.table;

import java.util.List;
import java.util.Set;
import org.passby.document.Field;
import org.passby.document.Spellings;

/** The unit that a key is stated in, with the ways in which headers and cells spell it once they are folded. */
public final class KeyUnit {
    public static final KeyUnit NONE = new KeyUnit("none", "", "");
    static final KeyUnit KMH = new KeyUnit("kmh", "km/h", "kmh kph kmph kmhr kmh1 кмч");
    static final KeyUnit RPM = new KeyUnit("rpm", "rpm", "rpm min1 1min min umin revmin rmin trmin обмин мин1");
    static final KeyUnit DB = new KeyUnit("db", "dB(A)", "db dba dbaf дб дба дбa");

    private static final List<KeyUnit> KNOWN = List.of(
            NONE,
            KMH,
            RPM,
            DB,
            new KeyUnit("ms", "m/s", "ms ms1 msec mps мс"),
            new KeyUnit("ms", "ms", "ms msec"),
            new KeyUnit("ms2", "m/s²", "ms2 мс2"),
            new KeyUnit("c", "°C", "c degc celsius с"),
            new KeyUnit("kg", "kg", "kg кг"),
            new KeyUnit("kg_m3", "kg/m³", "kgm3"),
            new KeyUnit("kw", "kW", "kw квт"),
            new KeyUnit("m", "m", "m м"),
            new KeyUnit("mm", "mm", "mm мм"),
            new KeyUnit("cm3", "cm³", "cm3 cc ccm см3"),
            new KeyUnit("s", "s", "s sec с"),
            new KeyUnit("deg", "°", "deg degrees"),
            new KeyUnit("hpa", "hPa", "hpa mbar"),
            new KeyUnit("percent", "%", "percent"));

    private static final Set<String> OTHERS =
            Set.of(("mph mih milesh milesperhour fts fps kn kt kts knots bft hz khz mv rps rads 1s s1"
                            + " dbb dbc dbz dblin pa kpa bar psi f degf k g t lb lbs hp bhp ps w ft in cm l")
                    .split(" "));

    private final String suffix;
    private final String symbol;
    private final String spellings;

    private KeyUnit(String ending, String symbol, String spellings) {
        this.suffix = "_" + ending;
        this.symbol = symbol;
        this.spellings = " " + spellings + " ";
    }

    public static KeyUnit of(Field field) {
        if (!field.unit().isEmpty()) {
            return declared(field.unit());
        }
        return field.type().element().isNumber() ? ofKey(field.name()) : NONE;
    }

    private static KeyUnit declared(String symbol) {
        for (KeyUnit unit : KNOWN) {
            if (unit.symbol.equals(symbol)) {
                return unit;
            }
        }
        return DB.isSpelt(fold(symbol)) ? DB : new KeyUnit(fold(symbol), symbol, fold(symbol));
    }

    /** The unit that the name suggests of a number that declares none: an extra input, or a draft's key. */
    public static KeyUnit ofKey(String path) {
        String key = path.substring(path.lastIndexOf('.') + 1);
        for (KeyUnit unit : KNOWN) {
            if (key.endsWith(unit.suffix())) {
                return unit;
            }
        }
        if (key.equals("left") || key.equals("right")) {
            return DB;
        }
        return key.startsWith("v_") ? KMH : key.startsWith("n_") ? RPM : NONE;
    }

    /** Whether a folded text is any unit at all. */
    static boolean isAny(String folded) {
        return OTHERS.contains(folded) || KNOWN.stream().anyMatch(unit -> unit.isSpelt(folded));
    }

    /** Whether a text is a unit and nothing else. */
    public static boolean isUnit(String written) {
        return isAny(fold(written));
    }

    /** A text folded as units are. */
    static String fold(String text) {
        return Spellings.folded(text.replace("%", "percent"));
    }

    /** How a key ends if it names this unit. */
    public String suffix() {
        return suffix;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether a cell that is meant for a unit names this one, or none. */
    public boolean admits(String written) {
        return this == NONE || fold(written).isEmpty() || isSpelt(fold(written));
    }

    boolean isSpelt(String folded) {
        return !folded.isEmpty() && spellings.contains(" " + folded + " ");
    }
}
