package org.groundroll.input;

import java.util.List;
import java.util.stream.Collectors;

/** Something that the user gave is wrong, and trying again will not help. The message is meant for that user. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * @param place the file and the line or trace in it, or the option
     * @param cause what is wrong there
     * @param cure what to do about it, as a sentence without its full stop
     */
    public BadInputException(String place, String cause, String cure) {
        this(place + ": " + cause + ". " + cure + ".");
    }

    /** Repeats a message that is already whole, such as one that another process recorded. */
    public BadInputException(String message) {
        super(message);
    }

    /** One error that tells all the problems, a line each. */
    public static BadInputException of(List<BadInputException> problems) {
        return new BadInputException(
                problems.stream().map(Throwable::getMessage).distinct().collect(Collectors.joining("\n")));
    }
}
