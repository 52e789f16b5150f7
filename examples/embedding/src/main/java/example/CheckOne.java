package example;

import java.nio.file.Path;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.model.Report;

/** Checks the dossier that its argument names, and prints the verdict. */
public final class CheckOne {
    private CheckOne() {}

    /** Takes the dossier's file. */
    public static void main(String[] args) {
        Checker checker = Checker.create();
        Report report = checker.check(Dossiers.read(Path.of(args[0])));
        System.out.println(report.verdict() + " under " + report.edition().id());
        report.margin().ifPresent(margin -> System.out.println("margin " + margin + " dB(A)"));
    }
}
