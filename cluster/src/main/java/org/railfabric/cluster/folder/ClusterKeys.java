package org.railfabric.cluster.folder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.SecureRandom;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Place;

/** One key and its self-signed certificate. Whoever has the file belongs to the cluster, and nobody else is trusted. */
public final class ClusterKeys {
    private static final String ALIAS = "cluster";
    private static final String[] PROTOCOLS = {"TLSv1.3"};

    /** The format insists on one. What guards the key is the file's permissions. */
    private static final String PASSWORD = "railfabric";

    private final SSLContext context;
    private final byte[] secret;

    private ClusterKeys(SSLContext context, byte[] secret) {
        this.context = context;
        this.secret = secret;
    }

    /** Java has no public way to sign a certificate, so this asks the keytool that comes with it. */
    static void create(Path file) throws IOException {
        // Made where nobody else can look, as keytool gives a new file the usual permissions.
        Path workshop = Files.createTempDirectory(file.toAbsolutePath().getParent(), ".keys");
        Path made = workshop.resolve("keys");
        try {
            Process keytool = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "keytool")
                                    .toString(),
                            "-genkeypair",
                            "-alias",
                            ALIAS,
                            "-keyalg",
                            "EC",
                            "-groupname",
                            "secp256r1",
                            "-dname",
                            "CN=Railfabric cluster",
                            "-startdate",
                            "-30y",
                            "-validity",
                            "50000",
                            "-storetype",
                            "PKCS12",
                            "-storepass",
                            PASSWORD,
                            "-keystore",
                            made.toString())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (keytool.onExit().join().exitValue() != 0) {
                throw new IOException("keytool failed: " + said.strip());
            }
            keepPrivate(made);
            Files.move(made, file);
        } finally {
            Files.deleteIfExists(made);
            Files.delete(workshop);
        }
    }

    static void keepPrivate(Path path) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(
                    path, PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
        }
    }

    static ClusterKeys load(Path file) {
        Place place = new Place(file.toString(), 0, "");
        byte[] bytes = Documents.bytesOf(file, place);
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), PASSWORD.toCharArray());
            Key key = store.getKey(ALIAS, PASSWORD.toCharArray());
            if (key == null) {
                throw new IOException("no key");
            }
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            own.init(store, PASSWORD.toCharArray());
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(store);
            SSLContext context = SSLContext.getInstance(PROTOCOLS[0]);
            context.init(own.getKeyManagers(), trusted.getTrustManagers(), new SecureRandom());
            return new ClusterKeys(context, MessageDigest.getInstance("SHA-256").digest(key.getEncoded()));
        } catch (IOException | GeneralSecurityException e) {
            throw place.error(
                    "these are not keys from 'cluster init', or they are damaged; copy them again from another machine");
        }
    }

    public SSLSocket secure(Socket socket, boolean calling) throws IOException {
        SSLSocket tls = (SSLSocket) context.getSocketFactory()
                .createSocket(socket, socket.getInetAddress().getHostAddress(), socket.getPort(), true);
        tls.setUseClientMode(calling);
        tls.setNeedClientAuth(true);
        tls.setEnabledProtocols(PROTOCOLS);
        return tls;
    }

    public SSLEngine engine(boolean calling) {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(calling);
        engine.setNeedClientAuth(true);
        engine.setEnabledProtocols(PROTOCOLS);
        return engine;
    }

    /** What the keys for Aeron's batches are derived from. */
    public byte[] fabricSecret() {
        return secret.clone();
    }
}
