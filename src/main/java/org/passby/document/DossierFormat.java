package org.passby.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.OwnSections;
import org.passby.model.BadInputException;

/** The keys that a dossier can have: those of {@link Dossier}, and the sections that manifests declare. */
public final class DossierFormat {
    private static final ClassValue<DossierFormat> FORMATS = new ClassValue<>() {
        @Override
        protected DossierFormat computeValue(Class<?> own) {
            return new DossierFormat(own);
        }
    };

    /** The format where no manifest declares a section. */
    public static final DossierFormat BUILT_IN = of(OwnSections.None.class);

    private final Class<?> own;
    private volatile @Nullable Shape shape;

    private DossierFormat(Class<?> own) {
        this.own = own;
    }

    /** The format whose further sections are the keys of a record. */
    public static DossierFormat of(Class<? extends OwnSections> own) {
        return FORMATS.get(own);
    }

    /** All the keys at the top of a dossier. */
    public Shape shape() {
        Shape known = shape;
        if (known == null) {
            known = Shape.of(Dossier.class).holding("own", Shape.of(own));
            shape = known;
        }
        return known;
    }

    /** The sections that manifests declare. */
    public List<Field> ownSections() {
        return Shape.of(own).fields("");
    }

    /**
     * A dossier in this format, so that rules can ask it for any section.
     *
     * @throws BadInputException if it holds a section as other manifests declare it
     */
    public Dossier adopt(Dossier dossier) {
        if (own.isInstance(dossier.own()) || this == BUILT_IN) {
            return dossier;
        }
        if (!Keys.stated((Record) dossier.own()).isEmpty()) {
            throw new BadInputException(
                    dossier.source().name(), "it was read for other drafts than these; read it again for this checker");
        }
        return Shape.with(dossier, "own", Shape.of(own).empty());
    }
}
