package ribbit.backend.template;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.backend.ribn.Ribn;

/** Writes out a template with only what one program needs, and the program in it. */
public final class Specializer {
  private record Replacement(String pattern, String text) {}

  private final Template template;
  private final Set<String> features;
  private final List<String> primitives;
  private final Expressions expressions;
  private final Map<String, List<Fragment>> placed = new HashMap<>();

  /** The replacements that cover the current line, innermost first. */
  private final Deque<Replacement> replacements = new ArrayDeque<>();

  private final List<HostCode.Origin> origins = new ArrayList<>();
  private final StringBuilder output = new StringBuilder();

  private Specializer(
      Template template, Set<String> features, List<String> primitives, Expressions expressions) {
    this.template = template;
    this.features = features;
    this.primitives = primitives;
    this.expressions = expressions;
  }

  /**
   * Returns the host's source.
   *
   * @param features those that are on, with their values
   * @param primitives the live primitives, by index
   * @param ribn the program, or null if the host generates code
   */
  public static HostCode apply(
      Template template, Map<String, String> features, List<String> primitives, Ribn ribn) {
    Specializer pass =
        new Specializer(template, features.keySet(), primitives, new Expressions(features, ribn));
    pass.collectPlaced();
    pass.write(template.fragments());
    return new HostCode(pass.output.toString(), pass.origins);
  }

  private void collectPlaced() {
    Set<String> locations = new TreeSet<>();
    template.walk(
        fragment -> {
          if (fragment instanceof Fragment.Location location) {
            locations.add(location.name());
          }
        });
    template.walkKept(
        features,
        fragment -> {
          if (fragment instanceof Fragment.Placed code) {
            if (!locations.contains(code.location())) {
              String known = locations.isEmpty() ? "none" : String.join(", ", locations);
              throw new CompileException(
                  code.position(),
                  "the template has no location `" + code.location() + "`; it has " + known);
            }
            placed.computeIfAbsent(code.location(), name -> new ArrayList<>()).add(code);
          }
        });
  }

  private void write(List<Fragment> fragments) {
    for (Fragment fragment : fragments) {
      if (fragment instanceof Fragment.Line line) {
        writeLine(line.text());
      } else if (fragment instanceof Fragment.Feature feature) {
        write(feature.condition().holds(features) ? feature.body() : List.of());
      } else if (fragment instanceof Fragment.Primitives list) {
        writePrimitives(list.pattern());
      } else if (fragment instanceof Fragment.Location location) {
        // Taken out while it is written, in case the code names its own location.
        List<Fragment> code = Objects.requireNonNullElse(placed.remove(location.name()), List.of());
        write(code);
        placed.put(location.name(), code);
      } else if (fragment instanceof Fragment.Placed code) {
        writeFrom(code.position(), code.body());
      } else if (fragment instanceof Fragment.Replace replace) {
        replacements.push(new Replacement(replace.pattern(), expressions.replacementFor(replace)));
        write(replace.body());
        replacements.pop();
      } else if (fragment instanceof Fragment.Primitive primitive) {
        throw new CompileException(
            primitive.position(), "a `primitive` annotation must stand inside `primitives`");
      }
    }
  }

  private void writeFrom(Position definition, List<Fragment> code) {
    int start = output.length();
    write(code);
    origins.add(new HostCode.Origin(start, output.length(), definition));
  }

  private void writePrimitives(List<Fragment.Part> pattern) {
    Map<String, Fragment.Primitive> definitions = template.keptPrimitives(features);
    Set<String> ofUser = new Template(template.additions(), List.of()).primitiveNames();
    for (int index = 0; index < primitives.size(); index++) {
      Fragment.Primitive primitive = definitions.get(primitives.get(index));
      for (Fragment.Part part : pattern) {
        if (part instanceof Fragment.Literal literal) {
          output.append(literal.text());
        } else if (part instanceof Fragment.Ending ending) {
          if (ofUser.contains(primitive.name())) {
            output.insert(output.length() - (endsLine() ? 1 : 0), ending.text());
          }
        } else if (part == Fragment.Field.INDEX) {
          output.append(index);
        } else if (part == Fragment.Field.ARITY) {
          output.append(primitive.parameters());
        } else if (part == Fragment.Field.FOREIGN) {
          output.append(ofUser.contains(primitive.name()) ? 1 : 0);
        } else if (part == Fragment.Field.HEAD) {
          writeLine(primitive.head());
        } else {
          writeFrom(primitive.position(), primitive.body());
        }
      }
    }
  }

  private boolean endsLine() {
    return !output.isEmpty() && output.charAt(output.length() - 1) == '\n';
  }

  /** Makes all replacements in one sweep, so that none is applied to the result of another. */
  private void writeLine(String line) {
    int at = 0;
    while (true) {
      Replacement first = null;
      int firstAt = line.length();
      for (Replacement replacement : replacements) {
        int found = line.indexOf(replacement.pattern(), at);
        if (found >= 0 && found < firstAt) {
          first = replacement;
          firstAt = found;
        }
      }
      output.append(line, at, firstAt);
      if (first == null) {
        return;
      }
      output.append(first.text());
      at = firstAt + first.pattern().length();
    }
  }
}
