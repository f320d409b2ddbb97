package org.groundroll.testing;

import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code groundroll serve}, as packaged. */
public class Served extends Daemon {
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

    /** The ids of the runs of the survey of that name. */
    public List<String> runsOf(String survey) {
        return get("/api/runs?limit=200").getList("runs.findAll { it.input.endsWith('/" + survey + "') }.id");
    }

    /** Waits for the survey of that name to reach a state, and returns its status. */
    public Map<String, String> awaitSurvey(String survey, String state) {
        return await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(400))
                .until(
                        () -> Optional.ofNullable(get("/api/surveys")
                                .<String, String>getMap("find { it.input.endsWith('/" + survey + "') }")),
                        status ->
                                status.isPresent() && status.get().get("state").equals(state))
                .get();
    }

    public JsonPath awaitEnd(String id) {
        return await().atMost(Duration.ofMinutes(4))
                .until(
                        () -> get("/api/runs/" + id + "?steps=99"),
                        run -> !run.getString("status").matches("queued|running"));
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
