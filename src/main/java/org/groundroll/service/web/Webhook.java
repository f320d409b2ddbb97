package org.groundroll.service.web;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.HEAD;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import org.apache.camel.CamelExecutionException;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Where MinIO posts its bucket notifications. */
@Path(Webhook.PATH)
public final class Webhook {
    static final String PATH = "/events/minio";

    /** How many of an event's objects lie in a survey. The others are passed over, since MinIO would send a refused event for ever. */
    public record Noticed(long objects) {}

    private final Serving serving;

    Webhook(Serving serving) {
        this.serving = serving;
    }

    @HEAD
    @Operation(summary = "Answers MinIO's test of the target")
    public void probe() {}

    @POST
    @Operation(summary = "Takes a bucket notification, with the webhook's own token")
    public Noticed post(InputStream body) throws IOException {
        try {
            return new Noticed(serving.get().notice(Bodies.read(body, JsonNode.class)));
        } catch (CamelExecutionException e) {
            throw new Problem.Refusal(400, "An object's key in the event is not URL-encoded.");
        }
    }
}
