package org.passby.model;

import java.util.List;
import java.util.stream.Collectors;

/** A dossier, a draft or a request cannot be used. It lists every fault that was found. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    /** An exception for some faults. */
    public BadInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** An exception for one fault that concerns a whole file, or none if the name is empty. */
    public BadInputException(String file, String message) {
        this(List.of(new Fault(file, 0, "", message)));
    }

    /** The faults, in the order of their lines. */
    public List<Fault> faults() {
        return faults;
    }
}
