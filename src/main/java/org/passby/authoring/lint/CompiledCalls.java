package org.passby.authoring.lint;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.passby.edition.Wording;
import org.passby.engine.CompiledClause;
import org.passby.model.Problem;

/**
 * Holds what Drools made of a draft against a list of classes, before any of it is loaded. The {@link AllowList} is
 * only as good as the agreement of two parsers; this reads what would really run.
 */
public final class CompiledCalls {
    /** The rule files' own classes, the facts and helpers, and what the code that Drools writes is made of. */
    private static final Pattern ALLOWED = Pattern.compile(String.join(
            "|",
            "\\[.*|rules/.*|org/passby/(facts|math)/.*",
            "org/drools/(model|modelcompiler|core/base/accumulators)/.*|org/drools/util/(Date|Math)Utils",
            "java/lang/(Object|Enum|Boolean|Character|Number|Integer|Long|Float|Double|Math|Comparable)",
            "java/lang/(String|StringBuilder|RuntimeException|IllegalArgumentException|System\\.arraycopy)",
            "java/lang/invoke/(LambdaMetafactory|SerializedLambda|StringConcatFactory)",
            "java/math/\\w+|java/time/(LocalDate|format/DateTimeFormatterBuilder)",
            "java/util/(Arrays|Collections?|Objects|List|ArrayList|Set|Map|HashMap)"));

    /** The tags of a class file's references to the methods of classes and of interfaces. */
    private static final Set<Integer> METHODS = Set.of(10, 11);

    private CompiledCalls() {}

    /** A problem if a compiled file calls any other class. */
    public static List<Problem> refusals(Wording wording, CompiledClause clause) {
        Set<String> strangers = new TreeSet<>();
        clause.files().forEach((path, bytes) -> {
            if (path.endsWith(".class")) {
                addStrangers(new ClassReader(bytes), strangers);
            }
        });
        String message = "a draft cannot use " + String.join(", ", strangers).replace('/', '.');
        return strangers.isEmpty() ? List.of() : List.of(new Problem(wording.file(), 1, "", message, AllowList.MEND));
    }

    private static void addStrangers(ClassReader file, Set<String> strangers) {
        char[] buffer = new char[file.getMaxStringLength()];
        for (int item = 1; item < file.getItemCount(); item++) {
            int at = file.getItem(item);
            if (at > 0 && METHODS.contains(file.readByte(at - 1))) {
                String owner = file.readClass(at, buffer);
                String method = owner + "." + file.readUTF8(file.getItem(file.readUnsignedShort(at + 2)), buffer);
                if (!ALLOWED.matcher(owner).matches()
                        && !ALLOWED.matcher(method).matches()) {
                    strangers.add(method);
                }
            }
        }
    }
}
