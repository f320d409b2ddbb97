package org.groundroll.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.groundroll.flow.Version;
import org.groundroll.flow.product.Json;
import org.groundroll.service.Broker;
import org.groundroll.testing.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartTest {
    private static final String TRIAL = "trial: {enabled: true}";
    private static final String EVERYTHING = """
        image: {repository: example.com/geo/groundroll, tag: "7", pullSecrets: [pull]}
        s3: {caConfigMap: our-ca, endpoint: "https://minio.example.com:9443"}
        broker: {url: "(tcp://a:61617,tcp://b:61618)?ha=true"}
        auth: {oidc: {serverUrl: "https://login.example.com/realms/geo", audience: groundroll}}
        autoscaling: {mode: keda, minReplicas: 0, keda: {managementEndpoint: "a:8161", brokerName: main}}
        ingress: {enabled: true, host: geo.example.com, className: nginx, tlsSecret: tls, annotations: {a: b}}
        serviceMonitor: {enabled: true, labels: {release: prometheus}}
        networkPolicy: {from: [{namespaceSelector: {matchLabels: {team: geo}}}], extraEgress: [{ports: [{port: 3128}]}]}
        job: {enabled: true, set: ["bin.spacing=10"]}
        extraEnv: [{name: GROUNDROLL_RETRIES, value: "5"}]
        nodeSelector: {pool: big}
        tolerations: [{key: spot, operator: Exists}]
        """;

    private static String existing() throws IOException {
        return Files.readString(Path.of("deploy/k8s/values.yaml"));
    }

    private static Map<String, EnvVar> variables(PodTemplateSpec pod) {
        return pod.getSpec().getContainers().get(0).getEnv().stream()
                .collect(Collectors.toMap(EnvVar::getName, variable -> variable));
    }

    static Stream<Chart> charts() throws IOException {
        return Stream.of(
                Chart.render("groundroll", existing()),
                Chart.render("geo", existing(), EVERYTHING),
                Chart.render("x".repeat(53), TRIAL, "autoscaling: {mode: keda}"),
                Chart.render(
                        "geo",
                        TRIAL,
                        "{autoscaling: {mode: hpa}, networkPolicy: {enabled: false}, trial: {storageClass: fast}}"),
                Chart.render(
                        "geo",
                        existing(),
                        "auth: {existingSecret: '', oidc: {serverUrl: 'https://login.example.com', audience: a}}"));
    }

    @Test
    void helmFindsNoFaultAndTheVersionsAgree(@TempDir Path copy) throws IOException {
        PathUtils.copyDirectory(Path.of("helm"), copy);
        Files.writeString(
                copy.resolve("values.yaml"),
                Files.readString(copy.resolve("values.yaml")).replaceFirst("enabled: false", "enabled: true"));
        Files.writeString(
                copy.resolve("Chart.yaml"),
                Files.readString(copy.resolve("Chart.yaml")).replaceFirst("kubeVersion.*", ""));
        LintResult lint = new Helm(copy).lint().strict().call();
        assertThat(lint.isFailed()).as(lint.getMessages().toString()).isFalse();
        assertThat(Path.of("helm/Chart.yaml")).content().contains("\nappVersion: " + Version.NUMBER + "\n");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("charts")
    void everyPodIsConfinedAndEveryNameLeadsSomewhere(Chart chart) {
        assertThat(chart.all(HasMetadata.class))
                .allMatch(object -> object.getMetadata().getName().matches("[a-z0-9-]{1,52}"));
        for (PodTemplateSpec pod : chart.pods()) {
            Container container = pod.getSpec().getContainers().get(0);
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getResources().getLimits()).containsKey("memory");
            assertThat(container.getVolumeMounts())
                    .allMatch(mount -> mount.getName().equals("data")
                            || pod.getSpec().getVolumes().stream()
                                    .anyMatch(volume -> volume.getName().equals(mount.getName())));
            chart.all(Secret.class)
                    .forEach(secret -> assertThat(variables(pod).values())
                            .filteredOn(variable -> variable.getValueFrom() != null)
                            .extracting(variable -> variable.getValueFrom().getSecretKeyRef())
                            .allMatch(key ->
                                    key.getName().equals(secret.getMetadata().getName())
                                            && secret.getData().containsKey(key.getKey())));
        }
        assertThat(chart.all(Service.class))
                .allMatch(service -> chart.pods().stream()
                                .filter(pod -> pod.getMetadata()
                                        .getLabels()
                                        .entrySet()
                                        .containsAll(
                                                service.getSpec().getSelector().entrySet()))
                                .count()
                        == 1);
    }

    @Test
    void aMisspeltFieldOrValueIsCaught() throws IOException {
        String text = Chart.render("geo", TRIAL).text();
        assertThatThrownBy(() -> Chart.parse(text.replace("readOnlyRootFilesystem", "readonlyRootFilesystem")))
                .hasMessageContaining("readonlyRootFilesystem");
        assertThatThrownBy(() -> Chart.parse(text.replace("value: \"64\"", "value: 64")))
                .hasMessageContaining("64");
        assertThatThrownBy(() -> Chart.render("geo", TRIAL, "worker: {replica: 3}"))
                .hasMessageContaining("replica");
        assertThatThrownBy(() -> Chart.render("geo", TRIAL, "triggers: [{prefix: lines, flow: masw}]"))
                .hasMessageContaining("prefix");
        assertThatThrownBy(() -> Chart.render("geo")).hasMessageContaining("trial.enabled=true");
    }

    @Test
    void workersHaveNoTokenAndScaleOnBothQueues() throws IOException {
        Chart chart = Chart.render("geo", existing(), EVERYTHING);
        Deployment workers = chart.named(Deployment.class, "-worker");
        assertThat(workers.getSpec().getReplicas()).isNull();
        assertThat(variables(workers.getSpec().getTemplate()))
                .doesNotContainKeys("GROUNDROLL_TOKEN", "GROUNDROLL_WEBHOOK_TOKEN");
        assertThat(chart.all(Chart.Keda.class))
                .filteredOn(object -> object.kind().equals("ScaledObject"))
                .flatMap(object -> object.spec().triggers())
                .extracting(trigger -> trigger.metadata().queueName())
                .containsExactly(Broker.RUNS, Broker.PARTS);
        assertThat(chart.all(NetworkPolicy.class).get(0).getSpec().getEgress())
                .flatMap(rule -> rule.getPorts())
                .extracting(port -> port.getPort().getIntVal())
                .containsExactly(53, 53, 9443, 61617, 61618, 443, 3128);
    }

    @Test
    void anEditedFlowReachesTheFrontsWordForWordAndRestartsNoWorker() throws IOException {
        String flow = Files.readString(Path.of("flows/masw.yaml")) + "# {{ .Values }} \"é\"\n";
        Chart before = Chart.render("geo", existing());
        Chart after = Chart.render("geo", existing(), "flows: {mine: " + Json.MAPPER.writeValueAsString(flow) + "}");
        assertThat(after.named(ConfigMap.class, "-flows").getData()).isEqualTo(Map.of("mine.yaml", flow));
        assertThat(after.named(Deployment.class, "-front")).isNotEqualTo(before.named(Deployment.class, "-front"));
        assertThat(after.named(Deployment.class, "-worker")).isEqualTo(before.named(Deployment.class, "-worker"));
    }

    /** The bucket's Job runs here against an mc that only writes down what it is asked. */
    @Test
    void theTrialMakesItsBucketsAndSendsTheirEventsToTheFront(@TempDir Path scratch) throws Exception {
        Chart chart = Chart.render(
                "geo",
                TRIAL,
                "triggers: [{prefix: s3://seismic/new lines/, flow: qc}, {prefix: s3://wells, flow: downhole-q}]");
        assertThat(variables(chart.named(StatefulSet.class, "-minio").getSpec().getTemplate())
                        .get("MINIO_NOTIFY_WEBHOOK_ENDPOINT_GROUNDROLL")
                        .getValue())
                .isEqualTo("http://"
                        + chart.named(Service.class, "-front").getMetadata().getName() + ":8080/events/minio");
        Container job = chart.all(Job.class)
                .get(0)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
        assertThat(Files.writeString(scratch.resolve("mc"), "#!/bin/sh\nprintf '%s|' \"$@\"\necho\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        ProcessBuilder shell = new ProcessBuilder(
                Stream.concat(job.getCommand().stream(), job.getArgs().stream()).toList());
        shell.environment().put("PATH", scratch.toString());
        assertThat(new String(shell.start().getInputStream().readAllBytes(), UTF_8).lines())
                .contains(
                        "mb|--ignore-existing|trial/seismic|",
                        "mb|--ignore-existing|trial/wells|",
                        "event|add|trial/seismic|arn:minio:sqs::GROUNDROLL:webhook|--event|put,delete|--prefix|new lines/|--ignore-existing|",
                        "event|add|trial/wells|arn:minio:sqs::GROUNDROLL:webhook|--event|put,delete|--prefix||--ignore-existing|");
    }

    @Test
    void thePlainManifestsAreTheCharts() throws IOException {
        Chart plain = Chart.render("groundroll", existing());
        Chart withJob = Chart.render("groundroll", existing(), "job: {enabled: true}");

        String cure = "render them again, as docs/operations.md says";
        assertThat(Chart.parse(Files.readString(Path.of("deploy/k8s/groundroll.yaml")))
                        .objects())
                .as(cure)
                .isEqualTo(plain.objects());
        assertThat(Chart.parse(Files.readString(Path.of("deploy/k8s/job.yaml"))).objects())
                .as(cure)
                .isEqualTo(withJob.all(Job.class));
    }
}
