package ribbit.cli.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.cli.pipeline.UserFiles;
import ribbit.frontend.source.SourceFile;

/**
 * A file that is written beside its destination and then renamed, so that none is ever partial. A
 * stream, which is a descriptor, a device or a pipe, is written in place.
 */
final class OutputFile {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  final String name;
  final byte[] bytes;
  private final boolean executable;
  private Path destination;
  private Descriptor descriptor;
  private Path draft;

  /** The name "-" stands for standard output. */
  OutputFile(String name, byte[] bytes, boolean executable) {
    this.name = name;
    this.bytes = bytes;
    this.executable = executable;
  }

  static boolean isStandardOutput(String name) {
    if (name.equals("-")) {
      return true;
    }
    try {
      Optional<Descriptor> descriptor = Descriptor.at(followLinks(UserFiles.path(name)));
      return descriptor.isPresent() && descriptor.get().isStandardOutput();
    } catch (IOException reportedWhenWriting) {
      return false;
    }
  }

  /**
   * Stops at a descriptor, which looks like a link to its file, and at a name that is not there.
   */
  private static Path followLinks(Path start) throws IOException {
    Path path = start.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      if (path.getParent() != null) {
        path = path.getParent().toRealPath().resolve(path.getFileName());
      }
      if (!Files.isSymbolicLink(path) || Descriptor.at(path).isPresent()) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many levels of symbolic links");
  }

  /** Does all that can fail for want of room or permission. A stream gets no draft. */
  void prepare() {
    if (name.equals("-")) {
      return;
    }
    destination = UserFiles.path(name);
    try {
      if (Files.isDirectory(destination) || name.endsWith("/")) {
        throw new IOException("it is a folder");
      }
      destination = followLinks(destination);
      descriptor = Descriptor.at(destination).orElse(null);
      if (descriptor != null) {
        descriptor.checkWritable();
        return;
      }
      if (Files.exists(destination) && !Files.isRegularFile(destination)) {
        return;
      }
      Path sibling =
          destination.resolveSibling(".ribbit-" + Long.toHexString(System.nanoTime()) + ".tmp");
      try (SeekableByteChannel channel =
          Files.newByteChannel(
              sibling,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              permissions())) {
        draft = sibling;
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          channel.write(rest);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The user's umask narrows these. */
  private FileAttribute<?>[] permissions() {
    return executable && destination.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxrwxrwx"))
        }
        : new FileAttribute<?>[0];
  }

  /** Says whether {@link #prepare} left nothing to do but a renaming. */
  boolean hasDraft() {
    return draft != null;
  }

  void commit(PrintStream out) {
    try {
      if (destination == null) {
        out.write(bytes);
      } else if (descriptor != null) {
        descriptor.write(bytes);
      } else if (draft == null) {
        Files.write(destination, bytes, StandardOpenOption.WRITE);
      } else {
        Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        draft = null;
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Removes a draft that was not committed. */
  void discard() {
    if (draft != null) {
      draft.toFile().delete();
    }
  }

  private CompileException failure(IOException cause) {
    return new CompileException("cannot write `" + name + "`: " + SourceFile.reason(cause));
  }
}
