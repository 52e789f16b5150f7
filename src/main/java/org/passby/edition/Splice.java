package org.passby.edition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.Outline;
import org.passby.drl.SyntaxException;
import org.passby.drl.SyntaxNode;
import org.passby.edition.Wording.Origin;
import org.passby.edition.own.OwnTypes;

/** Joins the rules of two files into one wording, which knows where each of them was written. */
final class Splice {
    /**
     * An item of a file, with the comments before it and the file's notes in it.
     *
     * @param lead how many lines of its text stand before the item
     */
    private record Piece(Kind kind, String name, String text, int lead, Origin origin) {
        String key() {
            return kind + " " + name;
        }
    }

    private Splice() {}

    /** A clause's rules, and after them its advice. A file that cannot be parsed stands alone, and lint says why. */
    static Wording withAdvice(Wording law, Wording advice, OwnTypes types) {
        if (!isReadable(law) || !isReadable(advice)) {
            return isReadable(law) ? advice : law;
        }
        List<Piece> pieces = piecesOf(law);
        pieces.addAll(piecesOf(advice));
        return joined(law, pieces, types);
    }

    /**
     * An earlier wording without some rules, and with those of a revision in the place of their namesakes. A new rule
     * goes before the next one that replaces another, or else at the end.
     */
    static Wording revised(Wording earlier, Wording revision, Collection<String> deleted, OwnTypes types) {
        Map<String, List<Piece>> places = new LinkedHashMap<>();
        for (Piece piece : piecesOf(earlier)) {
            if (piece.kind != Kind.RULE || !deleted.contains(piece.name)) {
                places.put(piece.key(), List.of(piece));
            }
        }
        List<Piece> waiting = new ArrayList<>();
        for (Piece piece : piecesOf(revision)) {
            waiting.add(piece);
            if (places.containsKey(piece.key())) {
                places.put(piece.key(), waiting);
                waiting = new ArrayList<>();
            }
        }
        List<Piece> pieces = new ArrayList<>();
        places.values().forEach(pieces::addAll);
        pieces.addAll(waiting);
        return joined(revision, pieces, types);
    }

    static boolean isReadable(Wording wording) {
        try {
            Outline.of(wording.text());
            return true;
        } catch (SyntaxException e) {
            return false;
        }
    }

    /** The names of a wording's rules, with those that only lend their conditions. */
    static List<String> namesIn(Wording wording) {
        return Outline.of(wording.text()).items().stream()
                .filter(item -> item.is(Kind.RULE))
                .map(SyntaxNode::text)
                .toList();
    }

    private static List<Piece> piecesOf(Wording wording) {
        StringBuilder text = new StringBuilder(wording.text());
        List<SyntaxNode> heading = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (SyntaxNode item : Outline.of(wording.text()).items()) {
            if (item.is(Kind.NOTE)) {
                heading.add(item);
                Outline.blank(text, item);
                continue;
            }
            StringBuilder own = new StringBuilder(text.substring(from, item.end()));
            for (SyntaxNode note : item.is(Kind.RULE) ? heading : List.<SyntaxNode>of()) {
                if (item.parts().stream().noneMatch(part -> part.is(Kind.NOTE, note.text()))) {
                    String said = wording.text().substring(note.start(), note.end());
                    own.insert(item.part(item.parts().size() - 2).start() - from, said.replace('\n', ' ') + " ");
                }
            }
            int line = DrlFile.lineAt(wording.text(), item.start());
            int lead = line - DrlFile.lineAt(wording.text(), from);
            pieces.add(new Piece(item.kind(), item.text(), own.toString(), lead, wording.originOf(line)));
            from = item.end();
        }
        return pieces;
    }

    private static Wording joined(Wording named, List<Piece> pieces, OwnTypes types) {
        StringBuilder text = new StringBuilder();
        List<Origin> origins = new ArrayList<>();
        int line = 1;
        for (Piece piece : pieces) {
            if (!text.isEmpty() && !piece.text.startsWith("\n")) {
                text.append("\n\n");
                line += 2;
            }
            Origin origin = piece.origin;
            origins.add(new Origin(line + piece.lead, origin.edition(), origin.file(), origin.line()));
            text.append(piece.text);
            line += DrlFile.lineAt(piece.text, piece.text.length()) - 1;
        }
        Wording whole = RuleFile.read(named.clause(), named.edition(), named.file(), text + "\n", types);
        return new Wording(
                whole.clause(),
                whole.edition(),
                whole.file(),
                whole.text(),
                whole.code(),
                whole.rules(),
                List.copyOf(origins));
    }
}
