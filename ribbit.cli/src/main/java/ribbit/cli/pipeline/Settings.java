package ribbit.cli.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.HostProvider;
import ribbit.api.Library;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.pack.Packer;
import ribbit.backend.liveness.Calls;
import ribbit.cli.target.Hosts;
import ribbit.frontend.Frontend;
import ribbit.frontend.source.SourceFile;

/** The options with their names looked up and their defaults filled in. */
public final class Settings {
  final Options options;
  final Template template;
  final List<Source> library = new ArrayList<>();

  /** The files that {@code -l} names, which come before the program. */
  final List<SourceFile> preludes = new ArrayList<>();

  /** The features that are on from the start, with their values. */
  final Map<String, String> features = new TreeMap<>();

  /** Null if the host generates code. */
  final Encoding encoding;

  /** What looked wrong in the options, but did not stop the compilation. */
  final List<Diagnostic> warnings = new ArrayList<>();

  private final Machine machine;
  private final HostProvider host;
  private final List<String> libraryNames = new ArrayList<>();

  /** The features that the template or the library names. */
  final Set<String> knownFeatures;

  private Settings(Options options, String output) {
    this.options = options;
    this.machine = Machine.choose(options, output);
    this.host = machine.host();
    this.template = machine.template();
    this.knownFeatures = template.featureNames();
    findLibraries();
    String extension = Hosts.extensionOf(output);
    if (host.extensions().contains(extension)) {
      host.featuresOf(extension).forEach(feature -> features.put(feature, ""));
    }
    chooseFeatures();
    if (generator().isPresent()) {
      if (options.encoding != null
          || options.minify
          || options.emit == Options.Stage.GRAPH
          || options.emit == Options.Stage.DOT) {
        throw new UsageException(
            "the target `"
                + host.name()
                + "` generates code here and has no virtual machine, so `-e`, `-m` and `--emit graph` or `dot` do not apply");
      }
      features.put(FeatureNames.DIRECT, "");
    } else if (features.containsKey(FeatureNames.DIRECT)) {
      throw new UsageException(
          "`"
              + FeatureNames.DIRECT
              + "` follows from the target and `-O2`, and no flag turns it on");
    }
    this.encoding = generator().isPresent() ? null : new Encoding(options, template, features);
  }

  /**
   * Makes the settings that {@code -Os} would have given in place of the level of {@code other}.
   */
  private Settings(Settings other) {
    this.options = other.options.atLevel(Options.Level.SMALL);
    this.machine = other.machine;
    this.host = other.host;
    this.template = other.template;
    this.knownFeatures = other.knownFeatures;
    features.putAll(other.features);
    features.remove(FeatureNames.SMALLEST);
    chooseFeatures();
    this.encoding = other.encoding == null ? null : new Encoding(options, template, features);
  }

  Settings forSmall() {
    return new Settings(this);
  }

  /** Returns the host's packer, if the flags allow it. */
  Optional<Packer> packer() {
    Optional<Packer> packer =
        encoding.mayPack() ? host.packer(features.keySet()) : Optional.empty();
    if (encoding.mustPack() && packer.isEmpty()) {
      throw new UsageException(
          "`" + FeatureNames.PACK + "` does not apply, since the target cannot pack this output");
    }
    return packer;
  }

  /** Returns how long {@code -Oz} searches, in percent of the usual. */
  int effort() {
    String value = features.get(FeatureNames.EFFORT);
    if (value != null && !value.matches("\\d{1,5}")) {
      throw new UsageException("`" + FeatureNames.EFFORT + "` must be a number from 0 to 99999");
    }
    return value == null ? Packer.USUAL_EFFORT : Integer.parseInt(value);
  }

  /** Resolves options. The name of the {@code output}, if not null, may decide the host. */
  public static Settings of(Options options, String output) {
    return new Settings(options, output);
  }

  /** Returns the host's code generator, unless a template of the user's takes its place. */
  public Optional<CodeGenerator> generator() {
    return options.template == null ? host.codeGenerator() : Optional.empty();
  }

  public HostProvider host() {
    return host;
  }

  /** Returns the extension that suits the host's source: the first that implies most features. */
  public String extension() {
    String best = "." + host.name();
    int most = -1;
    for (String extension : host.extensions()) {
      Set<String> implied = host.featuresOf(extension);
      if (implied.size() > most && features.keySet().containsAll(implied)) {
        best = extension;
        most = implied.size();
      }
    }
    return best;
  }

  /** Describes the choices that were made, for {@code -v}. */
  public String summary() {
    return host.name() + ", with the library " + String.join(" and ", libraryNames);
  }

  Frontend.Target target() {
    Set<String> names = new HashSet<>(host.aliases());
    names.add(host.name());
    Set<String> primitives = template.primitiveNames();
    primitives.removeAll(options.disabled);
    boolean takesRest = Calls.of(template, features.keySet(), options.disabled).takesRest();
    Set<String> withheld = new HashSet<>(options.disabled);
    withheld.addAll(takesRest ? Set.of() : Set.of(StandardPrimitives.APPLY));
    return new Frontend.Target(
        names, features.keySet(), primitives, withheld, machine.companions());
  }

  private void findLibraries() {
    Libraries libraries = new Libraries();
    for (String name : options.libraries) {
      Optional<Library> found = libraries.find(name);
      if (found.isPresent()) {
        use(found.get());
        libraries.doubt(name, found.get()).ifPresent(warnings::add);
      } else if (!Files.exists(path(name)) && !name.endsWith(".scm")) {
        throw libraries.unknown(name);
      } else if (!machine.hasCompanion(path(name))) {
        preludes.add(read(name));
      }
    }
    if (libraryNames.isEmpty()) {
      use(libraries.standard());
    }
  }

  /** Two builds of one library share their sources, which are read once. */
  private void use(Library chosen) {
    libraryNames.add(chosen.name());
    Set<String> present = new HashSet<>();
    library.forEach(source -> present.add(source.name()));
    for (Source source : chosen.sources()) {
      if (!present.contains(source.name())) {
        library.add(source);
      }
    }
    chosen.features().forEach(feature -> features.put(feature, ""));
    knownFeatures.addAll(chosen.options());
  }

  private void chooseFeatures() {
    if (options.level != Options.Level.NONE && knownFeatures.contains(FeatureNames.PRIM_NO_ARITY)) {
      features.put(FeatureNames.PRIM_NO_ARITY, "");
    }
    features.put(
        options.level == Options.Level.SMALLEST ? FeatureNames.SMALLEST : FeatureNames.BUFFERED_IO,
        "");
    if (options.minify) {
      features.put(FeatureNames.MINIFY, "");
    }
    if (options.heap != null) {
      if (!knownFeatures.contains(FeatureNames.HEAP_SIZE)) {
        throw new UsageException(
            "`--heap` does not apply, since this template cannot limit its memory");
      }
      features.put(FeatureNames.HEAP_SIZE, options.heap.toString());
    }
    features.putAll(options.enabled);
    boolean checked =
        features.containsKey(FeatureNames.CHECKED)
            && !options.disabled.contains(FeatureNames.CHECKED);
    if (checked && knownFeatures.contains(FeatureNames.ARITY_CHECK)) {
      features.put(FeatureNames.ARITY_CHECK, "");
    }
    if (options.isInteractive
        && knownFeatures.contains(FeatureNames.INTERRUPTS)
        && generator().isPresent()) {
      features.put(FeatureNames.INTERRUPTS, "");
    }
    if (options.sourceLines || (checked && options.isForRunning)) {
      if (!checked) {
        throw new UsageException(
            "`-g` does not apply, since only the checked library reports errors");
      }
      features.put(FeatureNames.SOURCE_LINES, "");
    }
    features.keySet().removeAll(options.disabled);
  }

  /** Reads a file that the command line names. */
  public static SourceFile read(String name) {
    return read(path(name));
  }

  public static SourceFile read(Path name) {
    try {
      return SourceFile.read(name);
    } catch (IOException e) {
      throw new CompileException("cannot read `" + name + "`: " + SourceFile.reason(e));
    }
  }

  /** Returns the path that the command line names. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CompileException(
          "cannot use the path `"
              + name
              + "`; if it has accents, Java needs a UTF-8 locale such as LC_ALL=C.UTF-8");
    }
  }
}
