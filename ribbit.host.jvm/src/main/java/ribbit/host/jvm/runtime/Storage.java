package ribbit.host.jvm.runtime;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Files by name, with the meaning that POSIX gives a name. Java takes the empty name for the
 * current folder and drops a final slash, so those cases are decided here.
 */
public final class Storage {
  private static final String IS_FOLDER = "Is a directory";

  private Storage() {}

  public static Object openForReading(Object name) {
    try {
      Path path = followed(textOf(name));
      FileChannel channel = FileChannel.open(path);
      if (Files.isDirectory(path)) {
        channel.close();
        throw new IOException(IS_FOLDER);
      }
      Object handle = handleFor(channel);
      Input.open.put(handle, new Input(channel));
      return handle;
    } catch (IOException e) {
      note(e);
      return Rib.FALSE;
    }
  }

  public static Object openForWriting(Object name) {
    try {
      String text = textOf(name);
      // Only a folder could have such a name, so this fails as writing to its parent does.
      Path path = text.endsWith("/") ? pathOf(text).resolveSibling(".") : pathOf(text);
      return handleFor(FileChannel.open(path, WRITE, CREATE, TRUNCATE_EXISTING));
    } catch (IOException e) {
      note(e);
      return Rib.FALSE;
    }
  }

  /** Only its owner can read a file that this makes, where the system has such a thing. */
  public static Object openForAppending(Object name) {
    try {
      Path path = pathOf(textOf(name));
      boolean isNew = Files.notExists(path);
      FileChannel channel = FileChannel.open(path, WRITE, CREATE, APPEND);
      if (isNew && path.toFile().setReadable(false, false)) {
        path.toFile().setReadable(true, true);
      }
      return handleFor(channel);
    } catch (IOException e) {
      note(e);
      return Rib.FALSE;
    }
  }

  private static Object handleFor(FileChannel channel) {
    int free = Output.channels.lastIndexOf(null);
    if (free > 0) {
      Output.channels.set(free, channel);
      return free;
    }
    Output.channels.add(channel);
    return Output.channels.size() - 1;
  }

  public static Object close(Object handle) {
    Output.flush();
    int index = (Integer) handle;
    if (index > 2) {
      Input.open.remove(handle);
      try {
        Output.channels.set(index, null).close();
      } catch (IOException e) {
        note(e);
        throw Fault.onHandle(Fault.CLOSE_FAILED, index, "close: cannot close ", "", Fault.reason);
      }
    }
    return Rib.FALSE;
  }

  public static boolean isPresent(Object name) {
    try {
      return Files.exists(followed(textOf(name)));
    } catch (IOException e) {
      return false;
    }
  }

  /** Removes a link and not what it leads to, and never a folder. */
  public static boolean isDeleted(Object name) {
    try {
      String text = textOf(name);
      Path path = pathOf(text);
      if (Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS).isDirectory()) {
        throw new IOException(IS_FOLDER);
      }
      if (text.endsWith("/")) {
        throw new IOException("Not a directory");
      }
      Files.delete(path);
      return true;
    } catch (IOException e) {
      note(e);
      return false;
    }
  }

  /** Flushes first, since what has been written may be what the name is wanted for. */
  private static String textOf(Object name) {
    Output.flush();
    return Rib.textOf(name);
  }

  /** Returns a path that, if the name ends with a slash, can lead only to a folder. */
  private static Path followed(String text) throws IOException {
    return pathOf(text.endsWith("/") ? text + "." : text);
  }

  private static Path pathOf(String text) throws IOException {
    if (text.isEmpty()) {
      throw new NoSuchFileException(text);
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new IOException(e.getReason(), e);
    }
  }

  /**
   * Keeps the system's words, which Java replaces by a class in two cases and adds to in others.
   */
  private static void note(IOException e) {
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      reason = "No such file or directory";
    } else if (e instanceof AccessDeniedException) {
      reason = "Permission denied";
    }
    Fault.reason = String.valueOf(reason).replaceFirst(" or unable to access .*", "");
  }
}
