package org.groundroll.service;

import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.camel.component.jms.JmsComponent;
import org.groundroll.flow.Environment;
import org.groundroll.flow.run.Failures;
import org.groundroll.input.BadInputException;
import org.jspecify.annotations.Nullable;
import org.springframework.jms.support.JmsUtils;

/** ActiveMQ Artemis, embedded or at a URL. A message is only the id of something in the store. */
public final class Broker implements Closeable {
    public static final String RUNS = "groundroll.runs";
    public static final String PARTS = "groundroll.parts";
    private static final int COUNTED_UP_TO = 10_000;

    private final @Nullable EmbeddedActiveMQ embedded;
    private final ActiveMQConnectionFactory connections;
    private @Nullable Connection shared;

    private interface Work<T> {
        T with(Session session) throws JMSException;
    }

    Broker(Environment environment) throws IOException {
        Optional<String> url = environment.get("GROUNDROLL_BROKER_URL");
        String store = environment.storeLocation();
        embedded = url.isPresent()
                ? null
                : start(
                        Path.of(environment
                                .get("GROUNDROLL_BROKER_DIR")
                                .orElse(store.startsWith("s3://") ? "groundroll-broker" : store + "/broker")),
                        "vm://0");
        try {
            connections = new ActiveMQConnectionFactory(
                    url.orElse("vm://0"),
                    environment.get("GROUNDROLL_BROKER_USER").orElse(null),
                    environment.get("GROUNDROLL_BROKER_PASSWORD").orElse(null));
        } catch (IllegalStateException e) {
            // The URL may hold a password, so neither it nor the client's message is repeated.
            throw new BadInputException(
                    "GROUNDROLL_BROKER_URL", "it is not an Artemis URL", "Write it as tcp://host:61616");
        }
        // A worker takes a task only when it is free to work on it.
        connections.setConsumerWindowSize(0);
        connections.setCallTimeout(10_000);
    }

    /** Starts a persistent broker that takes connections at an address. */
    public static EmbeddedActiveMQ start(Path folder, String acceptor) throws IOException {
        try {
            ConfigurationImpl configuration = new ConfigurationImpl();
            configuration.setBrokerInstance(folder.toAbsolutePath().toFile());
            configuration
                    .setSecurityEnabled(false)
                    .setJMXManagementEnabled(false)
                    .setJournalType(JournalType.NIO)
                    .setJournalFileSize(1 << 20)
                    .setMaxDiskUsage(-1)
                    .setJournalLockAcquisitionTimeout(3000)
                    .addAcceptorConfiguration("groundroll", acceptor)
                    // The workers count a task's failures themselves, in the store, so the broker never gives one up.
                    .addAddressSetting(
                            "#",
                            new AddressSettings()
                                    .setMaxDeliveryAttempts(-1)
                                    .setRedeliveryDelay(1000)
                                    .setRedeliveryMultiplier(2)
                                    .setMaxRedeliveryDelay(30_000)
                                    .setAutoDeleteQueues(false)
                                    .setAutoDeleteAddresses(false)
                                    .setDefaultQueueRoutingType(RoutingType.ANYCAST)
                                    .setDeadLetterAddress(SimpleString.of("DLQ"))
                                    .setExpiryAddress(SimpleString.of("ExpiryQueue")));
            EmbeddedActiveMQ server =
                    new EmbeddedActiveMQ().setConfiguration(configuration).start();
            if (!server.getActiveMQServer().isActive()) {
                server.stop();
                throw new BadInputException(
                        folder.toString(),
                        "the broker cannot start there; another service may be using it",
                        "Stop that one, or set GROUNDROLL_BROKER_DIR to another folder");
            }
            return server;
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
    }

    boolean isShared() {
        return embedded == null;
    }

    /** Consumers that acknowledge a task only once it is done, and reconnect by themselves. */
    JmsComponent component() {
        JmsComponent jms = JmsComponent.jmsComponent(connections);
        jms.setTransacted(true);
        jms.setLazyCreateTransactionManager(false);
        jms.setCacheLevelName("CACHE_CONSUMER");
        jms.setRecoveryInterval(2000);
        jms.setErrorHandlerLogStackTrace(false);
        return jms;
    }

    /** @param once a second message with the same value of this is ignored */
    void send(String queue, String id, String once) throws IOException {
        use(session -> {
            Message message = session.createTextMessage(id);
            message.setJMSType(queue);
            message.setStringProperty("_AMQ_DUPL_ID", once);
            session.createProducer(session.createQueue(queue)).send(message);
            return message;
        });
    }

    /** The tasks that no worker has taken yet. */
    public int depth(String queue) throws IOException {
        return use(session -> {
            int count = 0;
            for (Enumeration<?> waiting =
                            session.createBrowser(session.createQueue(queue)).getEnumeration();
                    count < COUNTED_UP_TO && waiting.hasMoreElements();
                    waiting.nextElement()) {
                count++;
            }
            return count;
        });
    }

    public void check() throws IOException {
        use(session -> session.createQueue(RUNS));
    }

    private <T> T use(Work<T> work) throws IOException {
        for (int attempt = 0; ; attempt++) {
            Connection connection = null;
            try {
                connection = connection();
                try (Session session = connection.createSession(false, Session.AUTO_ACKNOWLEDGE)) {
                    return work.with(session);
                }
            } catch (JMSException e) {
                forget(connection);
                // The first failure may only mean that the broker has restarted since the last use.
                if (attempt > 0 || connection == null) {
                    throw new IOException(
                            "The broker does not answer, or refuses the user. Check GROUNDROLL_BROKER_URL, GROUNDROLL_BROKER_USER and GROUNDROLL_BROKER_PASSWORD.",
                            e);
                }
            }
        }
    }

    private synchronized Connection connection() throws JMSException {
        if (shared == null) {
            shared = connections.createConnection();
            shared.start();
        }
        return shared;
    }

    private synchronized void forget(@Nullable Connection broken) {
        if (broken != null && broken.equals(shared)) {
            JmsUtils.closeConnection(broken);
            shared = null;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        forget(shared);
        connections.close();
        try {
            if (embedded != null) {
                embedded.stop();
            }
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
    }
}
