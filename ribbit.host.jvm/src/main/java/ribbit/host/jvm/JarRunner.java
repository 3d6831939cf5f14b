package ribbit.host.jvm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.Optional;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.Surroundings;
import ribbit.host.jvm.bytecode.MainClass;
import ribbit.host.jvm.members.Entries;
import ribbit.host.jvm.runtime.Fault;

/** Runs a generated jar inside this process. */
final class JarRunner implements CodeGenerator.InProcess {
  @Override
  public int run(byte[] jar, List<String> commandLine) {
    return run(jar, commandLine, new Surroundings(List.of(), Optional.empty()));
  }

  /** The program's thread takes its context loader from this one. */
  @Override
  public int run(byte[] jar, List<String> commandLine, Surroundings surroundings) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader classPath = Entries.loaderOf(surroundings.classPath())) {
      thread.setContextClassLoader(classPath);
      ClassLoader loader = ProgramLoader.of(new ByteArrayInputStream(jar), classPath);
      Class<?> console = loader.loadClass(ProgramLoader.RUNTIME + "Console");
      if (surroundings.console().isPresent()) {
        Surroundings.Console streams = surroundings.console().get();
        console
            .getMethod("writeTo", WritableByteChannel.class, WritableByteChannel.class)
            .invoke(null, Channels.newChannel(streams.out()), Channels.newChannel(streams.err()));
      }
      loader
          .loadClass(ProgramLoader.RUNTIME + "OpenEntrance")
          .getField("starter")
          .set(null, thread);
      String[] arguments = commandLine.subList(1, commandLine.size()).toArray(new String[0]);
      try {
        return (Integer)
            loader
                .loadClass(MainClass.NAME)
                .getMethod("start", String.class, String[].class)
                .invoke(null, commandLine.get(0), arguments);
      } finally {
        console.getMethod("release").invoke(null);
      }
    } catch (IOException | ReflectiveOperationException e) {
      if (e.getCause() instanceof InterruptedException) {
        return Fault.ERROR_STATUS;
      }
      throw new IllegalStateException(e.getCause() == null ? e : e.getCause());
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
