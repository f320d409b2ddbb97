package org.groundroll.service.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.groundroll.input.Numbers;
import org.groundroll.service.Service;
import org.groundroll.service.SurveyStatus;

/** Surveys: those in the inboxes, and uploads. */
@Path("/api")
public final class SurveysResource {
    /** Where an upload's survey lies, as a run's request names it. */
    public record Uploaded(String input) {}

    private final Serving serving;

    SurveysResource(Serving serving) {
        this.serving = serving;
    }

    @GET
    @Path("surveys")
    @Operation(summary = "Lists the surveys in the inboxes, and what each is waiting for")
    public List<SurveyStatus> surveys() {
        return serving.get().watcher().statuses();
    }

    @PUT
    @Path("uploads/{survey}/{file:.+}")
    @Operation(summary = "Uploads one file of a survey, or a zip of it, as the body. It starts no run")
    public Uploaded upload(
            @PathParam("survey") String survey,
            @PathParam("file") String file,
            @HeaderParam("Content-Length") long length,
            InputStream body)
            throws IOException {
        Service service = serving.get();
        String key = service.places()
                .uploadKey(survey, file)
                .orElseThrow(() -> new Problem.Refusal(
                        400, "The names of a survey and its files must be plain, with no '..' and no empty part."));
        long limit = service.settings().maxUploadBytes();
        Problem.Refusal tooLarge = new Problem.Refusal(
                413,
                "A file may be " + Numbers.text(limit / 1048576.0)
                        + " MiB at most. Put the survey in the inbox, or raise GROUNDROLL_MAX_UPLOAD_MB.");
        if (length > limit) {
            throw tooLarge;
        }
        service.engine()
                .products()
                .objects()
                .put(
                        key,
                        BoundedInputStream.builder()
                                .setInputStream(body)
                                .setMaxCount(limit + 1)
                                .setOnMaxCount((most, count) -> {
                                    throw tooLarge;
                                })
                                .get());
        return new Uploaded(service.places().uploadLocation(survey));
    }
}
