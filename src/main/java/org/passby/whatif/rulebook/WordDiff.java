package org.passby.whatif.rulebook;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.passby.model.Passage;
import org.passby.model.Passage.Kind;

/** Compares two texts line by line, and the lines that differ word by word. */
public final class WordDiff {
    private static final Pattern LINE = Pattern.compile("[^\\n]*\\n|[^\\n]+");
    private static final Pattern WORD = Pattern.compile("\\d[\\w.]*\\w|[\\p{L}\\w]+| +|(?s:.)");

    private final List<Passage> passages = new ArrayList<>();
    private final StringBuilder removed = new StringBuilder();
    private final StringBuilder added = new StringBuilder();

    private WordDiff() {}

    /** The words that stay, go and come. */
    public static List<Passage> of(String before, String after) {
        WordDiff diff = new WordDiff();
        for (AbstractDelta<String> lines : deltas(LINE, before, after)) {
            String old = String.join("", lines.getSource().getLines());
            String fresh = String.join("", lines.getTarget().getLines());
            if (lines.getType() == DeltaType.EQUAL) {
                diff.keep(old);
            } else {
                diff.compareWords(old, fresh);
            }
        }
        diff.flush();
        return List.copyOf(diff.passages);
    }

    private void compareWords(String before, String after) {
        List<AbstractDelta<String>> deltas = deltas(WORD, before, after);
        for (int i = 0; i < deltas.size(); i++) {
            String old = String.join("", deltas.get(i).getSource().getLines());
            // A lone space between two changes would chop a reworded phrase into single words.
            boolean joins = old.equals(" ") && i > 0 && i < deltas.size() - 1;
            if (deltas.get(i).getType() == DeltaType.EQUAL && !joins) {
                keep(old);
            } else {
                removed.append(old);
                added.append(String.join("", deltas.get(i).getTarget().getLines()));
            }
        }
    }

    private void keep(String text) {
        flush();
        add(Kind.KEPT, text);
    }

    private void flush() {
        add(Kind.REMOVED, removed.toString());
        add(Kind.ADDED, added.toString());
        removed.setLength(0);
        added.setLength(0);
    }

    private void add(Kind kind, String text) {
        if (!text.isEmpty()) {
            passages.add(new Passage(kind, text));
        }
    }

    private static List<AbstractDelta<String>> deltas(Pattern unit, String before, String after) {
        return DiffUtils.diff(parts(unit, before), parts(unit, after), true).getDeltas();
    }

    private static List<String> parts(Pattern unit, String text) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }
}
