package org.passby.input.sheet;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Numbers;
import org.passby.document.Spellings;

/** Makes cells of what a workbook has saved, in whichever format. */
final class SavedValues {
    /** The day from which a workbook counts dates, unless it names another. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int LONGEST_NUMBER = 100;
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?=[TZ+-])");
    private static final Pattern AROUND_DIGITS = Pattern.compile("(?s)(\\D*+)\\d[\\d.,'’\\h]*+(?:[eE][-+]?\\d++)?(.*)");

    private SavedValues() {}

    /**
     * A number to the digits that a spreadsheet keeps.
     *
     * @param shown what the cell looks like, which may give it a unit that the header does not
     */
    static SheetCell number(String saved, boolean percent, String shown) {
        BigDecimal number = decimal(saved);
        if (number == null) {
            return new SheetCell(saved, SheetCell.Kind.NUMBER);
        }
        String digits = number.round(Numbers.SHOWN)
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        return new SheetCell(
                digits + (percent ? "%" : ""),
                SheetCell.Kind.NUMBER,
                percent ? "" : unit(shown),
                (shown.isBlank() && number.signum() != 0) ? Set.of(CellMark.HIDDEN) : Set.of(),
                List.of(),
                null);
    }

    /** The words behind a number as it is shown, or else those before it. */
    static String unit(String shown) {
        Matcher around = hasWord(shown) ? AROUND_DIGITS.matcher(shown) : null;
        if (around == null || !around.matches()) {
            return "";
        }
        String words = hasWord(around.group(2)) ? around.group(2) : around.group(1);
        return hasWord(words) ? Spellings.trim(words) : "";
    }

    private static boolean hasWord(String text) {
        return text.chars().anyMatch(letter -> Character.isLetter(letter) || letter == '%');
    }

    /** A saved number, unless it is too long to work with, which is for its key to refuse. */
    static @Nullable BigDecimal decimal(String saved) {
        try {
            BigDecimal number = saved.length() > LONGEST_NUMBER ? null : new BigDecimal(saved.strip());
            return (number == null || Math.abs((long) number.scale()) > LONGEST_NUMBER) ? null : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** The day of an ISO date, which may have a time or a zone. */
    static SheetCell day(String iso) {
        Matcher day = DAY.matcher(iso);
        return SheetCell.of(day.lookingAt() ? day.group() : iso);
    }

    static SheetCell time(Duration time) {
        Duration span = time.abs();
        String clock = String.format(
                Locale.ROOT,
                "%02d:%02d:%02d.%03d",
                span.toHours(),
                span.toMinutesPart(),
                span.toSecondsPart(),
                span.toMillisPart());
        return new SheetCell(
                (time.isNegative() ? "-" : "") + clock.replaceFirst("\\.?0{1,3}$", ""), SheetCell.Kind.TIME);
    }
}
