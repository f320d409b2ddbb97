package org.groundroll.testing;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A pod of the chart as a process: its own command, variables and mounted files, and no others. Its paths are put under
 * a folder, it listens on loopback, and Java is told the limits that a container would tell it.
 */
public final class Pod extends Served {
    private final Container container;
    private final List<String> command;

    /** @param root holds the release as {@code opt/groundroll} */
    public Pod(Path root, Path folder, Chart chart, PodTemplateSpec template, Map<String, String> secret)
            throws IOException {
        super(folder, Map.of());
        container = template.getSpec().getContainers().get(0);
        UnaryOperator<String> local = text -> text.replaceAll("(^|=)(/etc/|/tmp)", "$1" + folder + "$2")
                .replace("/opt/", root + "/opt/")
                .replace("0.0.0.0", "127.0.0.1")
                .replaceFirst("^8080$", String.valueOf(port));
        command = Stream.concat(container.getCommand().stream(), container.getArgs().stream())
                .map(local)
                .toList();
        variables.clear();
        // In an image the root is read-only, which has the same effect.
        variables.put("GROUNDROLL_START_CACHE", "off");
        for (EnvVar variable : container.getEnv()) {
            variables.put(
                    variable.getName(),
                    variable.getValue() != null
                            ? local.apply(variable.getValue())
                            : secret.get(
                                    variable.getValueFrom().getSecretKeyRef().getKey()));
        }
        variables.merge(
                "GROUNDROLL_JAVA_OPTS",
                " " + QUICK_START + " -Xmx512m -XX:ActiveProcessorCount="
                        + container.getResources().getLimits().get("cpu").getNumericalAmount(),
                String::concat);
        Files.createDirectories(Path.of(local.apply(container.getWorkingDir())));
        Path flows = Files.createDirectories(Path.of(local.apply(container.getVolumeMounts().stream()
                .filter(mount -> mount.getName().equals("flows"))
                .findFirst()
                .orElseThrow()
                .getMountPath())));
        for (Map.Entry<String, String> flow :
                chart.named(ConfigMap.class, "-flows").getData().entrySet()) {
            // The kubelet mounts each key as a link into a hidden folder.
            Files.createSymbolicLink(
                    flows.resolve(flow.getKey()),
                    Files.writeString(
                            Files.createDirectories(flows.resolve("..data")).resolve(flow.getKey()), flow.getValue()));
        }
    }

    @Override
    protected Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.resolve("tmp").toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().retainAll(List.of("PATH", "JAVA_HOME"));
        builder.environment().putAll(variables);
        return builder.start();
    }

    public List<Integer> probe() {
        return Stream.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())
                .map(Probe::getHttpGet)
                .map(get -> anonymous().get(get.getPath()).statusCode())
                .toList();
    }
}
