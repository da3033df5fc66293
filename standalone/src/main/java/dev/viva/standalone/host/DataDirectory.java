package dev.viva.standalone.host;

import dev.viva.embedded.Directories;
import dev.viva.standalone.file.WholeFile;
import dev.viva.standalone.process.FailureException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where problems and runs are kept. One process at a time holds it, and says there where its gateway listens. */
public final class DataDirectory {
    /** Raise it when an earlier Viva could harm what a later one keeps here, as with a new major PostgreSQL. */
    private static final int LAYOUT = 1;

    private static final String LAYOUT_FILE = "viva.version";
    private static final String LOCK_FILE = "viva.lock";
    private static final String ADDRESS_FILE = "viva.url";

    private final Path path;
    private final FileChannel lock;

    private DataDirectory(Path path) throws IOException {
        this.path = path;
        this.lock = FileChannel.open(path.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** The place that this system has for a user's data. */
    public static Path usual() {
        String system = System.getProperty("os.name");
        String named = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME");
        if (named != null && !named.isEmpty()) {
            return Path.of(named, system.startsWith("Windows") ? "viva-data" : "viva");
        }
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Path.of(home, system.startsWith("Mac") ? "Library/Application Support" : ".local/share", "viva");
    }

    /** Opens the directory, or creates it, and closes it to other users. */
    public static DataDirectory open(Path wanted) {
        try {
            // Viva changes permissions and deletes files here, which it must not do among someone's own.
            Path own = holdsOtherFiles(wanted) ? wanted.resolve("viva-data") : wanted;
            DataDirectory directory = new DataDirectory(Directories.createPrivate(own));
            directory.checkLayout();
            return directory;
        } catch (IOException e) {
            throw FailureException.of("Cannot use the data directory " + wanted, e);
        }
    }

    private static boolean holdsOtherFiles(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return false;
        }
        try (Stream<Path> files = Files.list(directory)) {
            List<String> names =
                    files.map(file -> file.getFileName().toString()).toList();
            return !names.isEmpty() && !names.contains(LOCK_FILE) && !names.contains(LAYOUT_FILE);
        }
    }

    private void checkLayout() throws IOException {
        Path file = path.resolve(LAYOUT_FILE);
        if (!Files.exists(file)) {
            write(file, String.valueOf(LAYOUT));
        } else if (!Files.readString(file).strip().equals(String.valueOf(LAYOUT))) {
            throw new FailureException("The data directory " + path
                    + " was written by a later version of Viva. Upgrade Viva, or choose another with --data.");
        }
    }

    Path path() {
        return path;
    }

    public Path log() {
        return path.resolve("viva.log");
    }

    /** Takes the directory, unless another process holds it. It is held until this process ends, in whatever way. */
    public boolean tryToHold() {
        try {
            if (lock.tryLock() == null) {
                return false;
            }
            withdrawAddress();
            return true;
        } catch (IOException e) {
            throw FailureException.of("Cannot lock the data directory " + path, e);
        }
    }

    /** Where the holder's gateway listens, once it has started. */
    Optional<URI> address() {
        try {
            return Optional.of(
                    URI.create(Files.readString(path.resolve(ADDRESS_FILE)).strip()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FailureException.of("Cannot read the data directory " + path, e);
        }
    }

    void publishAddress(URI address) {
        write(path.resolve(ADDRESS_FILE), address.toString());
    }

    void withdrawAddress() {
        try {
            Files.deleteIfExists(path.resolve(ADDRESS_FILE));
        } catch (IOException e) {
            throw FailureException.of("Cannot use the data directory " + path, e);
        }
    }

    public FailureException locked() {
        return new FailureException("The data directory " + path + " is locked: another Viva is using it"
                + address().map(address -> ", at " + address).orElse("")
                + ". Stop that one, or choose another directory with --data.");
    }

    private static void write(Path file, String line) {
        WholeFile.write(file, out -> out.write((line + "\n").getBytes(StandardCharsets.UTF_8)));
    }
}
