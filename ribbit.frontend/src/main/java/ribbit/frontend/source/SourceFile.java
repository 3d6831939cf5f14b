package ribbit.frontend.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import ribbit.api.Source;

/**
 * A source and the file that it came from, which its includes are relative to.
 *
 * @param source the decoded text
 * @param path the file; for standard input, a name in the working folder
 */
public record SourceFile(Source source, Path path) {
  /** The most bytes that one source may have. */
  public static final int MAX_BYTES = 64 << 20;

  /** Reads a file. The exception's message is a cause that can be shown to the user. */
  public static SourceFile read(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(path.toString(), path, in);
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    }
  }

  /** Reads a stream to its end. */
  public static SourceFile read(String name, Path path, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    return new SourceFile(Decoding.decode(name, bytes), path);
  }

  /** Says why a file operation failed, without repeating the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
