package ribbit.host.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import ribbit.host.jvm.bytecode.WholeClasses;

/**
 * Makes script engines. They all run one compiled {@code eval}, which the build of the command line
 * makes with the feature {@code embedded}, and which holds the engine's own classes too.
 */
public class EngineFactory implements ScriptEngineFactory {
  private static final String PROGRAM = "META-INF/ribbit-engine.jar";

  private static ClassLoader program;

  private final boolean isRestricted;

  public EngineFactory() {
    this(false);
  }

  EngineFactory(boolean isRestricted) {
    this.isRestricted = isRestricted;
  }

  private static synchronized ClassLoader program() throws IOException {
    if (program == null) {
      ClassLoader own = EngineFactory.class.getClassLoader();
      try (InputStream jar = own.getResourceAsStream(PROGRAM)) {
        if (jar == null) {
          throw new IllegalStateException(
              "the script engine needs ribbit.cli on the same path as ribbit.host.jvm");
        }
        program = ProgramLoader.of(jar, own);
      }
    }
    return program;
  }

  @Override
  public ScriptEngine getScriptEngine() {
    try {
      return (ScriptEngine)
          program()
              .loadClass(WholeClasses.ENGINE.replace('/', '.'))
              .getConstructor(ScriptEngineFactory.class, boolean.class)
              .newInstance(this, isRestricted);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the script engine cannot start", e.getCause() == null ? e : e.getCause());
    }
  }

  @Override
  public String getEngineName() {
    return isRestricted ? "Ribbit, restricted" : "Ribbit";
  }

  @Override
  public String getEngineVersion() {
    Module module = EngineFactory.class.getModule();
    return Objects.requireNonNullElse(
        module.isNamed()
            ? module.getDescriptor().rawVersion().orElse(null)
            : EngineFactory.class.getPackage().getImplementationVersion(),
        "unpackaged");
  }

  @Override
  public List<String> getNames() {
    return isRestricted
        ? List.of("ribbit-restricted", "scheme-restricted")
        : List.of("ribbit", "scheme");
  }

  @Override
  public List<String> getExtensions() {
    return isRestricted ? List.of() : List.of("scm");
  }

  @Override
  public List<String> getMimeTypes() {
    return isRestricted ? List.of() : List.of("text/x-scheme");
  }

  @Override
  public String getLanguageName() {
    return "Scheme";
  }

  @Override
  public String getLanguageVersion() {
    return "R7RS";
  }

  @Override
  public Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Stream.concat(
            Stream.of("java-call", Objects.requireNonNull(object), quoted(method)),
            Stream.of(arguments))
        .collect(Collectors.joining(" ", "(", ")"));
  }

  @Override
  public String getOutputStatement(String text) {
    return "(display " + quoted(text) + ")";
  }

  @Override
  public String getProgram(String... statements) {
    return String.join("\n", List.of(statements));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r") + '"';
  }
}
