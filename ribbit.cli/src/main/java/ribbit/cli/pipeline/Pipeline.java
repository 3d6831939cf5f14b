package ribbit.cli.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.backend.direct.DirectEngine;
import ribbit.backend.graph.GenerateCode;
import ribbit.backend.graph.GenerateCode.CodeGraph;
import ribbit.backend.graph.Instruction;
import ribbit.backend.listing.CoreListing;
import ribbit.backend.listing.FeatureListing;
import ribbit.backend.listing.GraphListing;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.liveness.Shake;
import ribbit.backend.lower.BuildConstants;
import ribbit.backend.lower.NameProcedures;
import ribbit.backend.lower.WrapPrimitives;
import ribbit.backend.optimize.Optimizer;
import ribbit.backend.ribn.Format;
import ribbit.backend.ribn.Ribn;
import ribbit.backend.template.HostCode;
import ribbit.backend.template.Specializer;
import ribbit.cli.pipeline.Options.Stage;
import ribbit.frontend.Frontend;
import ribbit.frontend.source.SourceFile;

/** One compilation, from source text to the host's source. */
public final class Pipeline {
  /** Passes recurse as deeply as the source nests. Only the part that is used takes memory. */
  private static final long STACK_SIZE = 1L << 30;

  /**
   * What a compilation gives.
   *
   * @param artifact the output, unless {@code --emit} stopped it
   * @param listing what {@code --emit} asked for, or null
   * @param warnings what looked wrong but did not stop it
   * @param inputs the names of the files that it read
   */
  public record Result(
      Artifact artifact, String listing, List<Diagnostic> warnings, List<String> inputs) {}

  private final Settings settings;
  private final Options options;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();

  private Pipeline(Settings settings) {
    this.settings = settings;
    this.options = settings.options;
  }

  public static Result run(SourceFile input, Settings settings) {
    FutureTask<Result> task = new FutureTask<>(() -> new Pipeline(settings).compile(input));
    new Thread(null, task, "ribbit", STACK_SIZE).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof StackOverflowError || e.getCause() instanceof OutOfMemoryError) {
        throw new CompileException(
            "the compiler ran out of memory; the program is too large or nests too deeply");
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("the compilation was interrupted");
    }
  }

  private Result compile(SourceFile input) {
    Frontend.Expansion expansion = expand(input);
    if (options.emit == Stage.EXPANDED) {
      return listing(CoreListing.ofOwnForms(expansion.program()));
    }

    Template template = new Template(settings.template.fragments(), expansion.additions());
    FeatureSolver solver =
        new FeatureSolver(template, settings.features.keySet(), options.disabled);
    Shake.Shaken shaken = Shake.apply(expansion.program(), solver);
    review(expansion.review().apply(shaken.features()));
    Program core =
        options.level == Options.Level.NONE ? shaken.program() : Optimizer.apply(shaken.program());
    if (options.emit == Stage.CORE) {
      return listing(CoreListing.of(core.forms()));
    }

    if (settings.generator().isPresent()) {
      return generate(core, template, shaken.features());
    }
    return interpret(core, template, solver, shaken);
  }

  /** The direct engine: closure-converted procedures, for the host's code generator. */
  private Result generate(Program core, Template template, Set<String> enabled) {
    Map<String, String> features = new TreeMap<>();
    enabled.forEach(feature -> features.put(feature, settings.features.getOrDefault(feature, "")));
    if (options.emit == Stage.FEATURES) {
      return listing(FeatureListing.of(features, List.of()));
    }
    BuildConstants.Result lowered = lower(core, template, enabled);
    CodeGenerator generator = settings.generator().orElseThrow();
    return finish(
        new Artifact.Generated(
            generator,
            generator.generate(most -> DirectEngine.apply(lowered, template, features, most))));
  }

  /** The RVM engine: a code graph, encoded into a specialised virtual machine. */
  private Result interpret(
      Program core, Template template, FeatureSolver solver, Shake.Shaken shaken) {
    Function<Set<String>, List<String>> numbering =
        called -> solver.numberPrimitives(shaken.used(), called);
    CodeGraph graph =
        GenerateCode.apply(lower(core, template, shaken.features()), shaken.features(), numbering);
    Ribn ribn = settings.encoding.encode(graph.entry());
    if (options.emit == Stage.GRAPH || options.emit == Stage.DOT) {
      Instruction decoded = ribn.decode(new Instruction.Table());
      return listing(
          options.emit == Stage.GRAPH ? GraphListing.text(decoded) : GraphListing.dot(decoded));
    }

    Map<String, String> features = finalFeatures(solver, shaken, graph, ribn);
    if (options.emit == Stage.FEATURES) {
      return listing(FeatureListing.of(features, graph.primitives()));
    }
    HostCode code = Specializer.apply(template, features, graph.primitives(), ribn);
    String text =
        settings
            .host()
            .wrap(options.minify ? minify(code, template) : code.text(), features.keySet());
    return finish(
        new Artifact.Specialised(
            settings.host(),
            text.equals(code.text()) ? code : new HostCode(text, List.of()),
            ribn));
  }

  private Frontend.Expansion expand(SourceFile input) {
    List<SourceFile> files = new ArrayList<>(settings.preludes);
    files.add(input);
    Frontend.Expansion expansion = Frontend.expand(files, settings.library, settings.target());
    settings.checkFeatureFlags(expansion.sources());
    settings.checkPrimitives(expansion.additions());
    expansion.sources().forEach(source -> inputs.add(source.name()));
    if (options.template != null) {
      inputs.add(options.template);
    }
    return expansion;
  }

  private void review(List<Diagnostic> findings) {
    for (Diagnostic finding : findings) {
      if (finding.severity() == Diagnostic.Severity.ERROR) {
        throw new CompileException(findings);
      }
    }
    warnings.addAll(findings);
  }

  private BuildConstants.Result lower(Program core, Template template, Set<String> features) {
    BuildConstants.Machine machine =
        new BuildConstants.Machine(
            settings.host().integerBits(),
            settings.encoding == null
                ? new Format(true, Format.BYTE_BASE)::canSpell
                : settings.encoding::canSpell,
            features.contains(FeatureNames.SYMBOL_NAMES));
    Program wrapped = WrapPrimitives.apply(core, template.keptPrimitives(features), features);
    return BuildConstants.apply(NameProcedures.apply(wrapped, features), machine);
  }

  /** Returns every feature that is on, now that the primitives and the encoding are known. */
  private Map<String, String> finalFeatures(
      FeatureSolver solver, Shake.Shaken shaken, CodeGraph graph, Ribn ribn) {
    Set<String> settled = new HashSet<>(graph.primitives());
    settled.addAll(ribn.features().keySet());
    Map<String, String> features = new TreeMap<>();
    solver.solve(shaken.used(), settled).forEach(feature -> features.put(feature, ""));
    features.putAll(settings.features);
    features.putAll(ribn.features());
    return features;
  }

  private String minify(HostCode code, Template template) {
    Source program = new Source("the host's source", code.text());
    HostProvider host = settings.host();
    return host.minify(program, code.partsFrom(template.additions(), program))
        .orElseThrow(
            () ->
                new UsageException(
                    "`-m` does not apply, since the target `" + host.name() + "` has no minifier"));
  }

  private Result listing(String text) {
    return new Result(null, text, warnings, inputs);
  }

  private Result finish(Artifact artifact) {
    return new Result(artifact, null, warnings, inputs);
  }
}
