package org.groundroll.service.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.groundroll.flow.product.Manifest;
import org.groundroll.flow.product.Product;
import org.groundroll.flow.run.Engine;
import org.groundroll.flow.run.RunRecord;

/** What runs have made. Only whole products are ever served. */
@Path("/api")
public final class ResultsResource {
    private final Serving serving;

    ResultsResource(Serving serving) {
        this.serving = serving;
    }

    @GET
    @Path("runs/{id}/report")
    @Operation(summary = "Gives a finished run's report")
    public Response report(@PathParam("id") String id) throws IOException {
        return result(id, Engine.REPORT);
    }

    @GET
    @Path("runs/{id}/results/{name}")
    @Operation(summary = "Gives one of a finished run's results, such as edges.csv")
    public Response result(@PathParam("id") String id, @PathParam("name") String name) throws IOException {
        RunRecord run = RunsResource.find(serving.get(), id);
        if (run.status() != RunRecord.Status.DONE) {
            throw new Problem.Refusal(409, "The run is " + run.status().word() + ", and has no results.");
        }
        RunRecord.Result result =
                Optional.ofNullable(run.results().get(name)).orElseThrow(() -> Problem.notFound("result", name));
        return send(serving.get().engine().products().get(result.product()), result.file());
    }

    @GET
    @Path("products/{key}")
    @Operation(summary = "Gives a product's manifest, which lists its files and its parts. A run's steps give the keys")
    public Manifest manifest(@PathParam("key") String key) throws IOException {
        return product(key).manifest();
    }

    @GET
    @Path("products/{key}/{file}")
    @Operation(summary = "Gives one file of a product")
    public Response file(@PathParam("key") String key, @PathParam("file") String file) throws IOException {
        return send(product(key), file);
    }

    private Product product(String key) throws IOException {
        return serving.get().engine().products().find(key).orElseThrow(() -> Problem.notFound("product", key));
    }

    private static Response send(Product product, String file) throws IOException {
        if (!product.has(file)) {
            throw Problem.notFound("file", file);
        }
        boolean report = file.equals(Engine.REPORT);
        String type = report
                ? "text/html; charset=utf-8"
                : file.endsWith(".csv")
                        ? "text/csv; charset=utf-8"
                        : file.endsWith(".json") ? "application/json" : "application/octet-stream";
        return Response.ok(product.open(file), type)
                .header(
                        "Content-Disposition",
                        report ? "inline" : "attachment; filename=\"" + file.replaceAll("[^\\w.-]", "_") + "\"")
                .build();
    }
}
