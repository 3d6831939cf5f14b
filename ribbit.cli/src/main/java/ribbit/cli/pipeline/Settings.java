package ribbit.cli.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.pack.Packer;
import ribbit.backend.liveness.Calls;
import ribbit.cli.target.Hosts;
import ribbit.frontend.expand.Imports;
import ribbit.frontend.expand.Target;

/** The options with their names looked up and their defaults filled in. */
public final class Settings {
  final Options options;
  final Template template;
  final LibraryChoice library;

  /** The features that are on from the start, with their values. */
  final Map<String, String> features = new TreeMap<>();

  /** Null if the host generates code. */
  final Encoding encoding;

  private final Machine machine;
  private final HostProvider host;

  /** The features that the template or the library names. */
  final Set<String> knownFeatures;

  private Settings(Options options, String output) {
    this.options = options;
    this.machine = Machine.choose(options, output);
    this.host = machine.host();
    this.template = machine.template();
    this.library = new LibraryChoice(options.libraries, machine);
    this.knownFeatures = template.featureNames();
    knownFeatures.addAll(library.options);
    library.features.forEach(feature -> features.put(feature, ""));
    if (!template.primitiveNames().contains(StandardPrimitives.INTEGER_TO_FLOAT)
        || options.disabled.contains(StandardPrimitives.INTEGER_TO_FLOAT)) {
      features.remove(FeatureNames.FLOATS);
    }
    String extension = Hosts.extensionOf(output);
    if (host.extensions().contains(extension)) {
      host.featuresOf(extension).forEach(feature -> features.put(feature, ""));
    }
    FlagFeatures.apply(options, knownFeatures, isDirect(), features);
    chooseEngine();
    this.encoding = isDirect() ? null : new Encoding(options, template, features);
  }

  /**
   * Makes the settings that {@code -Os} would have given in place of the level of {@code other}.
   */
  private Settings(Settings other) {
    this.options = other.options.atLevel(Options.Level.SMALL);
    this.machine = other.machine;
    this.host = other.host;
    this.template = other.template;
    this.library = other.library;
    this.knownFeatures = other.knownFeatures;
    features.putAll(other.features);
    features.remove(FeatureNames.SMALLEST);
    FlagFeatures.apply(options, knownFeatures, isDirect(), features);
    this.encoding = other.encoding == null ? null : new Encoding(options, template, features);
  }

  /** Turns on the direct engine's feature if the host has one, and refuses the other's flags. */
  private void chooseEngine() {
    if (isDirect()) {
      if (options.encoding != null
          || (options.minify && generator().isPresent())
          || options.emit == Options.Stage.GRAPH
          || options.emit == Options.Stage.DOT) {
        throw new UsageException(
            "the target `"
                + host.name()
                + "` generates code here and has no virtual machine, so `-e`, `-m` and `--emit graph` or `dot` do not apply");
      }
      features.put(FeatureNames.DIRECT, "");
      if (options.level == Options.Level.FAST
          && generator().isPresent()
          && !features.containsKey(FeatureNames.SOURCE_LINES)) {
        features.put(FeatureNames.FASTEST, "");
      }
    } else if (features.containsKey(FeatureNames.DIRECT)) {
      throw new UsageException(
          "`"
              + FeatureNames.DIRECT
              + "` follows from the target and `-O2`, and no flag turns it on");
    }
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

  /** Says whether each procedure becomes the host's own code, so that there is no RVM. */
  boolean isDirect() {
    return options.template == null
        && (host.codeGenerator().isPresent() || host.syntax().isPresent());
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
    return host.name() + ", with the library " + String.join(" and ", library.names);
  }

  Target target() {
    Set<String> names = new HashSet<>(host.aliases());
    names.add(host.name());
    Set<String> primitives = template.primitiveNames();
    primitives.removeAll(options.disabled);
    boolean takesRest = Calls.of(template, features.keySet(), options.disabled).takesRest();
    Set<String> withheld = new HashSet<>(options.disabled);
    withheld.addAll(takesRest ? Set.of() : Set.of(StandardPrimitives.APPLY));
    return new Target(
        names,
        features.keySet(),
        options.enabled.keySet(),
        primitives,
        withheld,
        machine.companions(),
        name -> library.providers.included(name).or(() -> ofHost(name)),
        imports());
  }

  private Optional<Source> ofHost(String name) {
    return machine.libraries().stream().filter(source -> source.name().equals(name)).findFirst();
  }

  private Imports imports() {
    List<Path> folders = new ArrayList<>();
    for (String name : options.folders) {
      if (!Files.isDirectory(UserFiles.path(name))) {
        throw new UsageException("`-I " + name + "` names no folder");
      }
      folders.add(UserFiles.path(name));
    }
    List<String> shipped = new ArrayList<>();
    if (features.containsKey(FeatureNames.R7RS)) {
      shipped.addAll(library.providers.importable());
      machine.libraries().stream()
          .map(Source::name)
          .filter(name -> name.endsWith(".sld"))
          .forEach(shipped::add);
    }
    return new Imports(shipped, folders, options.isForRunning, Settings::hostOf);
  }

  private static Optional<String> hostOf(String file) {
    return Hosts.load().all().stream()
        .filter(other -> other.libraries().stream().anyMatch(source -> source.name().equals(file)))
        .map(HostProvider::name)
        .findFirst();
  }
}
