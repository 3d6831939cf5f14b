package ribbit.cli.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Optional;

/**
 * A process's file descriptor, which is where a path such as /dev/stdout leads. The file behind it
 * belongs to whoever opened it, and so is never replaced or cut short.
 */
record Descriptor(Path path) {
  private static final String FOLDERS = "/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd";
  private static final Map<String, FileDescriptor> STANDARD =
      Map.of("0", FileDescriptor.in, "1", FileDescriptor.out, "2", FileDescriptor.err);

  /** Takes a path with no links before its last name. */
  static Optional<Descriptor> at(Path path) {
    return String.valueOf(path.getParent()).matches(FOLDERS)
        ? Optional.of(new Descriptor(path))
        : Optional.empty();
  }

  boolean isStandardOutput() throws IOException {
    return standard().equals(Optional.of(FileDescriptor.out));
  }

  /**
   * Opening the path could write to a file that the descriptor only reads, and the numbers that the
   * user left closed are soon Java's own, for its libraries. Linux shows the mode on the link.
   */
  void checkWritable() throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        || !Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new IOException("descriptor " + path.getFileName() + " is not open for writing");
    }
  }

  /** Java has a handle only on the standard three. Any other is opened again, at its end. */
  void write(byte[] bytes) throws IOException {
    Optional<FileDescriptor> standard = standard();
    if (standard.isPresent()) {
      // Closing the stream would close the descriptor.
      new FileOutputStream(standard.get()).write(bytes);
    } else {
      Files.write(path, bytes, StandardOpenOption.APPEND);
    }
  }

  private Optional<FileDescriptor> standard() throws IOException {
    boolean isOwn = path.startsWith("/dev") || path.startsWith(Path.of("/proc/self").toRealPath());
    return Optional.ofNullable(isOwn ? STANDARD.get(path.getFileName().toString()) : null);
  }
}
