package ribbit.host.jvm.members;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The jars and folders of a class path. */
public final class Entries {
  private Entries() {}

  /** Returns those that the feature {@code class-path} lists. */
  public static List<Path> of(Map<String, String> features) {
    List<Path> entries = new ArrayList<>();
    for (String entry : features.getOrDefault("class-path", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return entries;
  }

  /** Returns a loader that has them, after the classes of whoever is using the compiler. */
  public static URLClassLoader loaderOf(List<Path> entries) {
    URL[] places = new URL[entries.size()];
    try {
      for (int i = 0; i < places.length; i++) {
        places[i] = entries.get(i).toUri().toURL();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return new URLClassLoader(
        places, context == null ? ClassLoader.getSystemClassLoader() : context);
  }

  /**
   * Returns them as a manifest lists them. Java starts a relative one from the jar's real folder,
   * which the feature {@code output-folder} gives if there is just one.
   */
  public static String forManifest(Map<String, String> features) {
    String folder = features.get("output-folder");
    StringJoiner list = new StringJoiner(" ");
    try {
      for (Path entry : of(features)) {
        Path place = entry.toAbsolutePath().normalize();
        if (folder == null || entry.isAbsolute() || !Files.isDirectory(Path.of(folder))) {
          list.add(place.toUri().toASCIIString());
        } else {
          String steps =
              Path.of(folder)
                  .toRealPath()
                  .relativize(place)
                  .toString()
                  .replace(File.separatorChar, '/');
          // The dot keeps a colon from being taken for a scheme's.
          String path = (steps.isEmpty() || steps.contains(":") ? "./" : "") + steps;
          boolean needsSlash = Files.isDirectory(place) && !steps.isEmpty();
          list.add(new URI(null, null, needsSlash ? path + "/" : path, null).toASCIIString());
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return list.toString();
  }
}
