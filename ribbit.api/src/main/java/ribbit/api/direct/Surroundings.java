package ribbit.api.direct;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a program is given when it runs inside the compiler's process.
 *
 * @param classPath the jars and folders of {@code -cp}
 * @param console where it is to write, if not to the process's own output
 */
public record Surroundings(List<Path> classPath, Optional<Console> console) {
  /**
   * Streams that the program must not close.
   *
   * @param out for standard output
   * @param err for standard error
   */
  public record Console(OutputStream out, OutputStream err) {}
}
