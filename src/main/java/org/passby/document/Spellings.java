package org.passby.document;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads yes, no and the words of a choice, whatever their letter case, spacing or typography. */
public final class Spellings {
    private static final Set<String> YES =
            words("true yes y x 1 1.0 1,0 1.00 1,00 ok on valid ✓ ✔ √ ○ ja wahr gültig i.o. io oui vrai valide"
                    + " да истина х зачёт зачет 是 有效 はい 有効");
    private static final Set<String> NO =
            words("false no n 0 0.0 0,0 0.00 0,00 nok off ✗ ✘ × invalid void nein falsch ungültig n.i.o. nio non faux"
                    + " invalide нет ложь незачёт незачет 否 无效 いいえ 無効");

    /** Other names for the words of choices. One counts only where the choice has the word that it stands for. */
    private static final Map<String, Set<String>> SYNONYMS = Map.of(
            "wot",
                    words(
                            "acc accel acceleration wideopenthrottle fullthrottle beschleunigung volllast vollgas accélération разгон ускорение 加速"),
            "crs",
                    words(
                            "cruise cruising const constant constantspeed konstant konstantfahrt vitesseconstante постояннаяскорость 匀速 定常 定速"),
            "left", side("l lh li", Sides.left()),
            "right", side("r rh re", Sides.right()),
            "petrol", words("gasoline"),
            "mid", words("middle"),
            "nonlocked", words("unlocked"));

    private Spellings() {}

    private static Set<String> side(String initials, List<String> words) {
        return words(initials + " " + String.join(" ", Set.copyOf(words)));
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** A text without the spaces around it, those that do not break included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                ? Character.isWhitespace(letter)
                : letter > '~' && (Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF');
    }

    /** The letters and digits of a text, in lower case and plain type: {@code M₁} gives {@code m1}. */
    public static String folded(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isLetterOrDigit(plain.charAt(i))) {
                folded.append(plain.charAt(i));
            }
        }
        return folded.toString();
    }

    /** How files spell a choice: {@code non_locked}, but {@code M1}. */
    public static String spelling(Enum<?> choice) {
        String name = choice.name();
        return name.length() == 2 && Character.isDigit(name.charAt(1)) ? name : name.toLowerCase(Locale.ROOT);
    }

    /** The truth that a text stands for. */
    public static boolean flag(String text) throws BadValueException {
        Boolean truth = truth(text);
        if (truth == null) {
            throw BadValueException.expected("true or false", text);
        }
        return truth;
    }

    /** The truth that a text stands for; {@code null} if it says neither yes nor no. */
    public static @Nullable Boolean truth(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return (YES.contains(word) || NO.contains(word)) ? Boolean.valueOf(YES.contains(word)) : null;
    }

    /** Whether a text is one of the words of a choice. */
    public static boolean isChoice(String text, Map<String, Object> choices) {
        try {
            choice(text, choices);
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }

    static Object choice(String text, Map<String, Object> choices) throws BadValueException {
        Object exact = choices.get(text);
        if (exact != null) {
            return exact;
        }
        // A Russian keyboard gives a Cyrillic letter that looks just like the M of M1 or the C of C1.
        String word = folded(Phrases.excerpt(text));
        String typed = word.length() == 2 ? word.replace('м', 'm').replace('с', 'c') : word;
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            String known = folded(choice.getKey());
            if (known.equals(typed) || SYNONYMS.getOrDefault(known, Set.of()).contains(typed)) {
                return choice.getValue();
            }
        }
        throw BadValueException.expected(Phrases.either(List.copyOf(choices.keySet())), text);
    }
}
