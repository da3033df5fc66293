package dev.viva.schedule.cpsat;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads OR-Tools. Its own loader unpacks 70 MB at every start, leaves them behind when the process is killed, and hides a
 * failure. This one unpacks once into a private directory, and reuses it.
 */
final class NativeLibrary {
    private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    private static final String ENTRY_POINT = System.mapLibraryName("jniortools");
    /** Windows does not look beside a library for what it needs, so these are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Path directory = unpack(Path.of(System.getProperty("java.io.tmpdir")));
            if (Platform.isWindows()) {
                WINDOWS_DEPENDENCIES.forEach(
                        name -> System.load(directory.resolve(name + ".dll").toString()));
            }
            System.load(directory.resolve(ENTRY_POINT).toString());
            loaded = true;
        } catch (IOException e) {
            throw new UncheckedIOException("CP-SAT could not be unpacked into java.io.tmpdir: " + e.getMessage(), e);
        }
    }

    /** Unpacks whatever is missing under the given directory, and returns where the libraries are. */
    static Path unpack(Path parent) throws IOException {
        try (ZipFile jar = new ZipFile(jar().toFile())) {
            String user = System.getProperty("user.name").replaceAll("\\W", "_");
            String build = Long.toHexString(jar.getEntry(FOLDER + ENTRY_POINT).getCrc());
            Path directory = privateDirectory(parent.toAbsolutePath().resolve("viva-ortools-" + user + "-" + build));
            try (FileChannel lock =
                    FileChannel.open(directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
                        unpack(
                                jar,
                                entry,
                                directory.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
            return directory;
        }
    }

    private static void unpack(ZipFile jar, ZipEntry entry, Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
            try (InputStream content = jar.getInputStream(entry)) {
                Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static Path jar() throws IOException {
        URL library = Loader.class.getClassLoader().getResource(FOLDER + ENTRY_POINT);
        if (library == null) {
            throw new IOException("this build has no OR-Tools library for " + Platform.RESOURCE_PREFIX);
        }
        String address = library.getPath();
        return Path.of(
                URI.create(address.substring(0, address.lastIndexOf("!/")).replace(" ", "%20")));
    }

    /** The name can be guessed and the code in it is run, so a directory that someone else made is not used. */
    private static Path privateDirectory(Path wanted) throws IOException {
        Path fresh = Files.createTempDirectory(wanted.getParent(), "viva-ortools-");
        try {
            return Files.move(fresh, wanted);
        } catch (IOException taken) {
            if (!isPrivate(wanted, fresh)) {
                return fresh;
            }
            Files.delete(fresh);
            return wanted;
        }
    }

    private static boolean isPrivate(Path directory, Path ours) throws IOException {
        return Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)
                && Files.getOwner(directory).equals(Files.getOwner(ours))
                && (Platform.isWindows()
                        || Files.getPosixFilePermissions(directory)
                                .equals(PosixFilePermissions.fromString("rwx------")));
    }
}
