package ribbit.host.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.bytebuddy.jar.asm.ClassTooLargeException;
import net.bytebuddy.jar.asm.MethodTooLargeException;
import ribbit.api.CompileException;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.DirectProgram;
import ribbit.host.jvm.bytecode.ClosureClass;
import ribbit.host.jvm.bytecode.Constants;
import ribbit.host.jvm.bytecode.InstanceState;
import ribbit.host.jvm.bytecode.JavaPrimitives;
import ribbit.host.jvm.bytecode.Layout;
import ribbit.host.jvm.bytecode.MainClass;
import ribbit.host.jvm.bytecode.RuntimeClasses;
import ribbit.host.jvm.bytecode.UnitClass;
import ribbit.host.jvm.bytecode.WholeClasses;
import ribbit.host.jvm.members.ClassPath;
import ribbit.host.jvm.members.Entries;

/** Generates the classes of a program, and puts them in a jar with the run-time ones they need. */
final class JarGenerator implements CodeGenerator {
  /** The sizes of procedure, in nodes, that are tried until no method is too long. */
  private static final int[] SIZES = {400, 150, 50, 16};

  private static final String MANIFEST =
      "Manifest-Version: 1.0\nMain-Class: " + MainClass.NAME + "\n";

  /**
   * The rules of Ribbit's own launchers, in few bytes. Java refuses a second collector, so ours is
   * left out if the user's options may choose one. In the C locale, or one that is not installed,
   * Java cannot open a path with accents, even the jar's own; {@code Environment} hides the change.
   * Java would open its own files on a closed descriptor, so that gets one which fails likewise.
   */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      { true 3<&0;} 2>&-||exec 0>/dev/null;{ true 3>&1;} 2>&-||exec 1</dev/null
      set -- -jar "$0" "$@"
      case $JAVA_TOOL_OPTIONS$JDK_JAVA_OPTIONS$_JAVA_OPTIONS in \
      *+Use*GC*|*+AggressiveHeap*|*:Flags=*|*OptionsFile=*|*@*);;*)set -- -XX:+UseSerialGC "$@";esac
      case $(command -p locale charmap 2>&1) in ANSI*|*ASCII|*:*)\
      set -- "-Dribbit.locale=${LC_ALL+LC_ALL=$LC_ALL}" "$@";export LC_ALL=C.UTF-8;esac
      exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$@"
      """;

  /**
   * Code that Ribbit has inlined already is ready sooner if HotSpot inlines less. These options are
   * the comment of such a jar, from which the launcher takes them.
   */
  private static final String FOR_INLINED_CODE =
      "-XX:FreqInlineSize=80 -XX:InlineSmallCode=1000 -XX:MaxRecursiveInlineLevel=0 ";

  @Override
  public Generated generate(IntFunction<DirectProgram> program) {
    for (int size : SIZES) {
      Layout layout = new Layout(program.apply(size), size / 8);
      try {
        return new Generated(jarOf(layout), () -> layout.shares);
      } catch (MethodTooLargeException | ClassTooLargeException e) {
        // The next size splits the program further.
      }
    }
    throw new CompileException(
        "a procedure has too many variables in scope to be split into JVM methods");
  }

  private static byte[] jarOf(Layout layout) {
    Map<String, String> features = layout.program.features();
    Map<String, byte[]> classes = new LinkedHashMap<>(MainClass.write(layout));
    for (int unit = 0; unit < layout.units(); unit++) {
      classes.put(Layout.unitName(unit), UnitClass.write(layout, unit));
    }
    classes.putAll(ClosureClass.writeAll(layout));
    classes.putAll(Constants.write(layout));
    Set<String> unpackaged = new HashSet<>();
    if (!layout.javaMethods.isEmpty()) {
      try (ClassPath classPath = new ClassPath(Entries.of(features))) {
        classes.putAll(JavaPrimitives.write(layout, classPath));
        unpackaged.addAll(classPath.unpackaged);
      }
    }
    Map<String, byte[]> all = withRunTime(classes, layout);
    for (String name : all.keySet()) {
      if (unpackaged.contains(name)) {
        throw new CompileException(
            "the program has a class `"
                + name
                + "` of its own, so the one on the class path needs a package");
      }
    }
    boolean standsAlone = !layout.isEmbedded() && !layout.isInProcess();
    return zip(
        standsAlone && layout.mayCallJava() ? Entries.forManifest(features) : "",
        all,
        layout.isForSpeed() ? FOR_INLINED_CODE : null);
  }

  /** A program that runs in the compiler's process finds the run time there. */
  private static Map<String, byte[]> withRunTime(Map<String, byte[]> classes, Layout layout) {
    if (layout.isEmbedded()) {
      return InstanceState.apply(WholeClasses.addTo(classes));
    }
    return layout.isInProcess() ? classes : RuntimeClasses.addTo(classes);
  }

  /** A line of a manifest is short, and goes on in the next after a space. */
  private static byte[] zip(String classPath, Map<String, byte[]> classes, String comment) {
    String more =
        classPath.isEmpty()
            ? ""
            : ("Class-Path: " + classPath).replaceAll(".{70}(?!$)", "$0\n ") + "\n";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment(comment);
      add(zip, "META-INF/MANIFEST.MF", (MANIFEST + more).getBytes(UTF_8));
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        add(zip, entry.getKey() + ".class", entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    // With its sizes known, an entry needs no record of them after its data.
    CRC32 checksum = new CRC32();
    checksum.update(content);
    entry.setCrc(checksum.getValue());
    entry.setSize(content.length);
    entry.setCompressedSize(compressedSize(content));
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static long compressedSize(byte[] content) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setInput(content);
    deflater.finish();
    for (byte[] scratch = new byte[4096]; !deflater.finished(); ) {
      deflater.deflate(scratch);
    }
    long size = deflater.getBytesWritten();
    deflater.end();
    return size;
  }

  /** Java finds a jar's entries from its end, so a shell script can come first. */
  @Override
  public byte[] link(byte[] jar) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String options = new String(jar, ISO_8859_1).endsWith(FOR_INLINED_CODE) ? FOR_INLINED_CODE : "";
    bytes.writeBytes(LAUNCHER.replace("-jar ", options + "-jar ").getBytes(UTF_8));
    bytes.writeBytes(jar);
    return bytes.toByteArray();
  }

  @Override
  public Optional<InProcess> inProcess() {
    return Optional.of(new JarRunner());
  }
}
