package ribbit.frontend;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.frontend.expand.Expansion;
import ribbit.frontend.expand.ProgramExpander;
import ribbit.frontend.expand.Target;
import ribbit.frontend.source.SourceFile;
import ribbit.frontend.template.PrimitiveLists;
import ribbit.frontend.template.TemplateParser;

/** Reads and expands a program, and parses templates. */
public final class Frontend {
  private Frontend() {}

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
