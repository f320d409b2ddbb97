package org.groundroll.service.web;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.groundroll.flow.FlowLibrary;
import org.groundroll.flow.Plan;
import org.groundroll.flow.contract.StepInfo;
import org.groundroll.flow.run.Failures;
import org.groundroll.input.BadInputException;
import org.groundroll.input.Setting;
import org.jspecify.annotations.Nullable;

/** The flows and their steps. */
@Path("/api")
public final class FlowsResource {
    /** One step of a flow, with the value of each option there; null is derived from the survey. */
    public record StepView(String id, StepInfo step, Map<String, JsonNode> values) {}

    /** A flow. One that has errors has them as its description, and no steps. */
    public record FlowView(String name, String description, List<StepView> steps) {}

    /** Options to check. */
    public record Check(@Nullable Map<String, String> set) {}

    private final Serving serving;

    FlowsResource(Serving serving) {
        this.serving = serving;
    }

    @GET
    @Path("steps")
    @Operation(summary = "Lists the steps and their options")
    public List<StepInfo> steps() {
        return serving.get().flows().catalog().all().stream().map(StepInfo::of).toList();
    }

    @GET
    @Path("flows")
    @Operation(summary = "Lists the flows")
    public List<FlowView> flows() throws IOException {
        List<FlowView> flows = new ArrayList<>();
        for (String name : serving.get().flows().files().keySet()) {
            try {
                flows.add(flow(name));
            } catch (BadInputException broken) {
                flows.add(new FlowView(name, Failures.message(broken), List.of()));
            }
        }
        return flows;
    }

    @GET
    @Path("flows/{name}")
    @Operation(summary = "Describes a flow")
    public FlowView flow(@PathParam("name") String name) throws IOException {
        return view(name, List.of());
    }

    @POST
    @Path("flows/{name}/check")
    @Operation(summary = "Checks options against a flow, and answers with the flow as they would make it")
    public FlowView check(
            @PathParam("name") String name,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = "application/json",
                                            schema = @Schema(implementation = Check.class)))
                    InputStream body)
            throws IOException {
        return view(name, Bodies.settings(Bodies.read(body, Check.class).set()));
    }

    private FlowView view(String name, List<Setting> settings) throws IOException {
        FlowLibrary library = serving.get().flows();
        if (!library.files().containsKey(name)) {
            throw Problem.notFound("flow", name);
        }
        Plan plan = Plan.of(library.named(name, name), List.of(), settings, library.catalog());
        return new FlowView(
                name,
                plan.flow().description(),
                plan.flow().steps().stream()
                        .map(step -> new StepView(step.id(), StepInfo.of(step.step()), step.values(plan.layers())))
                        .toList());
    }
}
