package ribbit.host.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import ribbit.host.jvm.bytecode.Layout;

/**
 * Loads a generated jar from memory. Its classes come before the parent's, and it defines the run
 * time anew, so that the program has a state of its own.
 */
final class ProgramLoader extends ClassLoader implements Runnable {
  static final String RUNTIME = "ribbit.host.jvm.runtime.";

  /** A smaller jar is not worth a thread. */
  private static final int MANY_CLASSES = 40;

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  static {
    registerAsParallelCapable();
  }

  private ProgramLoader(ClassLoader parent) {
    super(parent);
  }

  static ProgramLoader of(InputStream jar, ClassLoader parent) throws IOException {
    ProgramLoader loader = new ProgramLoader(parent);
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        loader.entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    if (loader.entries.size() > MANY_CLASSES) {
      Thread verifier = new Thread(loader);
      verifier.setDaemon(true);
      verifier.start();
    }
    return loader;
  }

  /** Verifies the generated classes while the program starts, which needs the first ones first. */
  @Override
  public void run() {
    List<String> files = new ArrayList<>(entries.keySet());
    Collections.reverse(files);
    for (String file : files) {
      try {
        if (file.startsWith(Layout.UNIT_PREFIX)) {
          Class.forName(file.substring(0, file.indexOf('.')), true, this);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        return; // The program's own thread meets that too.
      }
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolves) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    if (!entries.containsKey(file) && !name.startsWith(RUNTIME)) {
      return super.loadClass(name, resolves);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = entries.containsKey(file) ? entries.get(file) : ownClass(file);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private static byte[] ownClass(String file) throws ClassNotFoundException {
    try (InputStream in = ProgramLoader.class.getResourceAsStream("/" + file)) {
      if (in == null) {
        throw new ClassNotFoundException(file);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(file, e);
    }
  }
}
