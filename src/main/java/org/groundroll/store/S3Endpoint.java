package org.groundroll.store;

import io.minio.MinioClient;
import io.minio.credentials.StaticProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import org.jspecify.annotations.Nullable;

/** A connection to MinIO or another S3 service, which any number of stores share. */
public final class S3Endpoint {
    private final MinioClient client;
    private final String url;

    /**
     * @param sessionToken for temporary credentials
     * @param authorities a PEM file of the certificate authorities to trust, in place of the system's
     */
    public S3Endpoint(
            String url,
            String region,
            String accessKey,
            String secretKey,
            @Nullable String sessionToken,
            @Nullable Path authorities)
            throws IOException {
        this.url = url;
        OkHttpClient.Builder http = new OkHttpClient.Builder()
                .connectTimeout(Duration.ofSeconds(5))
                .readTimeout(Duration.ofSeconds(60))
                .writeTimeout(Duration.ofSeconds(60))
                .protocols(List.of(Protocol.HTTP_1_1))
                .followRedirects(false);
        if (authorities != null) {
            trust(authorities, http);
        }
        OkHttpClient built = http.build();
        built.dispatcher().setMaxRequestsPerHost(built.dispatcher().getMaxRequests());
        client = MinioClient.builder()
                .endpoint(url)
                .region(region)
                .credentialsProvider(new StaticProvider(accessKey, secretKey, sessionToken))
                .httpClient(built)
                .build();
    }

    private static void trust(Path authorities, OkHttpClient.Builder http) throws IOException {
        try (InputStream in = Files.newInputStream(authorities)) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry("authority " + trusted.size(), certificate);
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            http.sslSocketFactory(context.getSocketFactory(), (X509TrustManager) managers.getTrustManagers()[0]);
        } catch (GeneralSecurityException e) {
            throw new IOException(authorities + " does not hold certificates in PEM form", e);
        }
    }

    /** @param prefix empty, or a key without a slash at its end */
    public ObjectStore store(String bucket, String prefix) {
        return new S3Store(client, url, bucket, prefix.isEmpty() ? "" : prefix + "/");
    }
}
