package org.passby.whatif.proposal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Clause;
import org.passby.edition.RuleHeader;
import org.passby.engine.Engine;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;

/** A rule as one edition has it, with its lines and the parameters that it states. */
record StatedRule(Provision provision, RuleHeader header, String file, List<ParameterInfo> parameters) {
    private static final Pattern NOTE = Pattern.compile("@\\w+\\s*\\(\\s*\"[^\"]*\"\\s*\\)|//.*");
    private static final Pattern TOKEN =
            Pattern.compile("\"(\\d{4}-\\d\\d-\\d\\d)\"|\"[^\"]*\"|(\\d+(?:\\.\\d+)?)B?|\\w+|\\S");

    /** A word of the rule; {@code value} is its number or day, if it is one. */
    record Token(String word, @Nullable Object value, int line) {}

    /** The rules of an edition, by clause and name. */
    static Map<List<String>, StatedRule> allOf(Engine engine, String edition) {
        List<ParameterInfo> parameters = engine.rules(edition).parameters();
        Map<List<String>, StatedRule> rules = new LinkedHashMap<>();
        for (Clause clause : engine.catalogue().edition(edition).clauses().values()) {
            for (int i = 0; i < clause.provisions().size(); i++) {
                Provision rule = clause.provisions().get(i);
                List<ParameterInfo> own = parameters.stream()
                        .filter(each -> each.provision().equals(rule))
                        .toList();
                rules.put(
                        List.of(clause.id(), rule.rule()),
                        new StatedRule(
                                rule,
                                clause.wording().rules().get(i),
                                clause.wording().text(),
                                own));
            }
        }
        return rules;
    }

    /** Its words, without notes and comments. All numbers and days are the same word. */
    List<Token> tokens() {
        String bare = NOTE.matcher(file).replaceAll(note -> note.group().replaceAll("[^\\n]", ""));
        List<String> lines = bare.lines().toList();
        List<Token> tokens = new ArrayList<>();
        for (int line = header.line(); line <= Math.min(header.lastLine(), lines.size()); line++) {
            for (MatchResult word : TOKEN.matcher(lines.get(line - 1)).results().toList()) {
                Object value = word.group(1) != null
                        ? LocalDate.parse(word.group(1))
                        : word.group(2) != null ? new BigDecimal(word.group(2)) : null;
                tokens.add(new Token(value == null ? word.group() : "", value, line));
            }
        }
        return tokens;
    }

    /** The line of each place at which a word stands. */
    List<Integer> linesOf(String word) {
        return tokens().stream()
                .filter(token -> token.word().equals(word))
                .map(Token::line)
                .toList();
    }
}
