package org.groundroll.service.web;

import jakarta.ws.rs.core.Response;
import org.groundroll.input.Words;

/** An error as RFC 9457 has it. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    /** Ends a request with a status. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;

        Refusal(int status, String detail) {
            super(detail);
            this.status = status;
        }
    }

    static Problem of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem(
                "about:blank", known == null ? "Unprocessable Content" : known.getReasonPhrase(), status, detail);
    }

    static Refusal notFound(String what, String name) {
        return new Refusal(404, "There is no " + what + " " + Words.quote(name) + ".");
    }
}
