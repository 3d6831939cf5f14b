package ribbit.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.Diagnostic;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.frontend.expand.ProgramExpander;
import ribbit.frontend.source.SourceFile;
import ribbit.frontend.template.PrimitiveLists;
import ribbit.frontend.template.TemplateParser;

/** Reads and expands a program, and parses templates. */
public final class Frontend {
  private Frontend() {}

  /**
   * What is known of the target before a program is expanded.
   *
   * @param hostNames the host's name and aliases
   * @param features the features that flags and libraries turn on
   * @param primitives the primitives of the template
   * @param withheld those that the library must do without, whoever defines them
   * @param companions the Scheme files that go with the template, and give it more primitives
   */
  public record Target(
      Set<String> hostNames,
      Set<String> features,
      Set<String> primitives,
      Set<String> withheld,
      List<SourceFile> companions) {}

  /**
   * An expanded program.
   *
   * @param program the core program, with the part of the library that it may reach
   * @param additions what {@code define-primitive} and {@code define-feature} add to the template
   * @param sources every source of the program itself, included files too
   * @param review given the features that are on, finds unbound variables and wrong calls
   */
  public record Expansion(
      Program program,
      List<Fragment> additions,
      List<Source> sources,
      Function<Set<String>, List<Diagnostic>> review) {}

  /** Expands {@code files}, in order, as one program. */
  public static Expansion expand(List<SourceFile> files, List<Source> library, Target target) {
    return ProgramExpander.expand(files, library, target);
  }

  /** Parses the parts of an annotated template. */
  public static List<Fragment> parseTemplate(List<Source> parts) {
    List<Fragment> fragments = new ArrayList<>();
    for (Source part : parts) {
      fragments.addAll(TemplateParser.parse(part));
    }
    List<Fragment> all = new ArrayList<>();
    new Template(fragments, List.of()).walk(all::add);
    if (!parts.isEmpty() && all.stream().noneMatch(Frontend::declaresPrimitives)) {
      fragments.add(PrimitiveLists.implied(new Position(parts.get(0), 0, 0)));
    }
    return fragments;
  }

  private static boolean declaresPrimitives(Fragment fragment) {
    return fragment instanceof Fragment.Primitives || fragment instanceof Fragment.Primitive;
  }
}
