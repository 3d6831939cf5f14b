package ribbit.host.jvm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import ribbit.api.direct.CodeGenerator;
import ribbit.host.jvm.bytecode.MainClass;

/** Runs a generated jar from memory, with classes and so a state of its own. */
final class JarRunner implements CodeGenerator.InProcess {
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> entries = new HashMap<>();

    Loader(byte[] jar) throws IOException {
      super(getPlatformClassLoader());
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          entries.put(entry.getName(), zip.readAllBytes());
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
      Method start =
          new Loader(jar)
              .loadClass(MainClass.NAME)
              .getMethod("start", String.class, String[].class);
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
