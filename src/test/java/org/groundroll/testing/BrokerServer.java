package org.groundroll.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.groundroll.service.Broker;

/** Artemis in a process of its own, with its journal on disk. */
public final class BrokerServer extends Daemon {
    public BrokerServer(Path folder) throws IOException {
        super(folder);
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    @Override
    protected Process launch() throws IOException {
        return java(
                "-cp",
                System.getProperty("java.class.path"),
                BrokerServer.class.getName(),
                folder.resolve("journal").toString(),
                url());
    }

    public static void main(String[] arguments) throws Exception {
        Broker.start(Path.of(arguments[0]), arguments[1]);
        Thread.currentThread().join();
    }
}
