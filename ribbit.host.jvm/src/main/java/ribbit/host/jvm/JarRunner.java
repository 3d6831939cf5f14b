package ribbit.host.jvm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import ribbit.api.direct.CodeGenerator;
import ribbit.host.jvm.bytecode.Layout;
import ribbit.host.jvm.bytecode.MainClass;

/** Runs a generated jar from memory, with classes and so a state of its own. */
final class JarRunner implements CodeGenerator.InProcess {
  /** A smaller jar is not worth a thread. */
  private static final int MANY_CLASSES = 40;

  private static final class Loader extends ClassLoader implements Runnable {
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    static {
      registerAsParallelCapable();
    }

    Loader(byte[] jar) throws IOException {
      super(getPlatformClassLoader());
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          entries.put(entry.getName(), zip.readAllBytes());
        }
      }
    }

    /**
     * Verifies the generated classes while the program starts, which needs the first ones first.
     */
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
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = entries.get(name + ".class");
      return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }
  }

  @Override
  public int run(byte[] jar, List<String> commandLine) {
    try {
      Loader loader = new Loader(jar);
      if (loader.entries.size() > MANY_CLASSES) {
        Thread verifier = new Thread(loader);
        verifier.setDaemon(true);
        verifier.start();
      }
      Method start =
          loader.loadClass(MainClass.NAME).getMethod("start", String.class, String[].class);
      return (Integer)
          start.invoke(
              null,
              commandLine.get(0),
              commandLine.subList(1, commandLine.size()).toArray(new String[0]));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e.getCause() == null ? e : e.getCause());
    }
  }
}
