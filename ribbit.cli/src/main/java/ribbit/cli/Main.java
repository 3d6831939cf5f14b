package ribbit.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import ribbit.cli.command.Commands;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs the command line, and exits with its status. */
  public static void main(String[] arguments) {
    if (!Main.class.getModule().isNamed()
        && Main.class.getResource("/ribbit/api/HostProvider.class") == null) {
      runWithNeighbours(arguments);
    }
    System.exit(Commands.ofProcess().execute(List.of(arguments)));
  }

  /**
   * {@code java -jar} gives only this jar. Its manifest cannot name the others, since a build that
   * takes it from a repository would be warned that they are not beside it.
   */
  private static void runWithNeighbours(String[] arguments) {
    try {
      File folder =
          new File(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .getParentFile();
      if (new File(folder, "ribbit.api.jar").exists()) {
        File[] jars = folder.listFiles((parent, name) -> name.endsWith(".jar"));
        Arrays.sort(jars);
        URL[] places = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) {
          places[i] = jars[i].toURI().toURL();
        }
        ClassLoader loader = new URLClassLoader(places, ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        loader
            .loadClass(Main.class.getName())
            .getMethod("main", String[].class)
            .invoke(null, (Object) arguments);
      }
    } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
      System.err.println("ribbit: " + (e.getCause() == null ? e : e.getCause()));
    }
    System.err.println(
        "ribbit: this jar needs Ribbit's others beside it; in a checkout, run `./ribbit` or `java -p mods -m ribbit.cli`");
    System.exit(1);
  }
}
