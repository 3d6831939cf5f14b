package ribbit.host.jvm.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.commons.ClassRemapper;
import net.bytebuddy.jar.asm.commons.Remapper;

/**
 * Gathers the classes of the run time and the script engine that a program mentions, as they are.
 */
public final class WholeClasses extends Remapper {
  public static final String ENGINE = "ribbit/host/jvm/script/Engine";

  private final Map<String, byte[]> classes;
  private final Deque<byte[]> unread;

  private WholeClasses(Map<String, byte[]> generated) {
    this.classes = new LinkedHashMap<>(generated);
    this.unread = new ArrayDeque<>(generated.values());
  }

  public static Map<String, byte[]> addTo(Map<String, byte[]> generated) {
    WholeClasses all = new WholeClasses(generated);
    all.map(ENGINE);
    while (!all.unread.isEmpty()) {
      new ClassReader(all.unread.pop())
          .accept(new ClassRemapper(new ClassWriter(0), all), ClassReader.SKIP_DEBUG);
    }
    return all.classes;
  }

  /** Is asked about every class that is mentioned. */
  @Override
  public String map(String name) {
    boolean isOurs = name.startsWith(Code.RUNTIME) || name.startsWith("ribbit/host/jvm/script/");
    if (isOurs && !classes.containsKey(name)) {
      classes.put(name, bytesOf(name));
      unread.add(classes.get(name));
    }
    return name;
  }

  /** Reads one of this module's classes, by its internal name. */
  public static byte[] bytesOf(String name) {
    try (InputStream in = WholeClasses.class.getResourceAsStream("/" + name + ".class")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
