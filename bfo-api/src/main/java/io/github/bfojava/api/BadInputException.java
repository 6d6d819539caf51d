package io.github.bfojava.api;

/** Input that cannot be used. The message names the cause and the place, and is fit to show to a user as it is. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Refuses input for the given reason. */
    public BadInputException(String message) {
        super(message);
    }

    /** Refuses input for the given reason, keeping the exception that revealed it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
