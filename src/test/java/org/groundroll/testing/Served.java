package org.groundroll.testing;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code groundroll serve}, as packaged. */
public class Served extends Daemon {
    private static final ObjectMapper JSON = new ObjectMapper();

    public Duration pollInterval = Duration.ofMillis(400);

    public final Map<String, String> variables =
            new HashMap<>(Map.of("GROUNDROLL_QUIET_SECONDS", "1", "GROUNDROLL_POLL_SECONDS", "1"));

    public Served(Path folder, Map<String, String> more) throws IOException {
        super(folder);
        variables.put("GROUNDROLL_STORE", folder.resolve("store").toString());
        variables.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        variables.put("GROUNDROLL_JAVA_OPTS", QUICK_START);
        variables.putAll(more);
    }

    @Override
    protected Process launch() throws IOException {
        return Launcher.start(folder, variables, log, "serve");
    }

    @Override
    protected boolean isUp() {
        return super.isUp() && anonymous().get("/q/health/ready").statusCode() == 200;
    }

    public Path inbox() {
        return folder.resolve("inbox");
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public RequestSpecification anonymous() {
        return RestAssured.given().baseUri("http://127.0.0.1").port(port);
    }

    public RequestSpecification request() {
        return variables.containsKey("GROUNDROLL_TOKEN")
                ? anonymous().header("Authorization", "Bearer " + variables.get("GROUNDROLL_TOKEN"))
                : anonymous();
    }

    public JsonPath get(String path) {
        return request().get(path).then().statusCode(200).extract().jsonPath();
    }

    /** For polling, since each of RestAssured's JSON paths compiles a Groovy script. */
    public JsonNode tree(String path) {
        try {
            return JSON.readTree(request().get(path).asByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<JsonNode> named(JsonNode list, String survey) {
        return list.valueStream().filter(item -> item.path("input").asText().endsWith("/" + survey));
    }

    /** The ids of the runs of the survey of that name. */
    public List<String> runsOf(String survey) {
        return named(tree("/api/runs?limit=200").required("runs"), survey)
                .map(run -> run.path("id").asText())
                .toList();
    }

    /** Waits for the survey of that name to reach a state, and returns its status. */
    public Map<String, String> awaitSurvey(String survey, String state) {
        return await().atMost(Duration.ofMinutes(4))
                .pollInterval(pollInterval)
                .until(
                        () -> named(tree("/api/surveys"), survey).findFirst(),
                        status -> status.isPresent()
                                && status.get().path("state").asText().equals(state))
                .get()
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText()));
    }

    public JsonPath awaitEnd(String id) {
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(pollInterval)
                .until(() -> !tree("/api/runs/" + id).path("status").asText().matches("queued|running"));
        return get("/api/runs/" + id + "?steps=99");
    }

    public byte[] result(String id, String name) {
        return request()
                .get("/api/runs/" + id + "/results/" + name)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }
}
