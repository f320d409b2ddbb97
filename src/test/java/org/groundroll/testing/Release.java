package org.groundroll.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.groundroll.flow.Version;

/** The release's zip, unpacked. */
public final class Release {
    private Release() {}

    /** Unpacks it as a folder, with the modes that it holds, and returns the launcher. */
    public static Path into(Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setPath("target/groundroll-" + Version.NUMBER + ".zip")
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file =
                        folder.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        return folder.resolve("groundroll");
    }
}
