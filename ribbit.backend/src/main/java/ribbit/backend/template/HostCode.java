package ribbit.backend.template;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.Diagnostic;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;

/**
 * A specialised template.
 *
 * @param text the host's source
 * @param origins the parts of it that are the code of primitives and features
 */
public record HostCode(String text, List<Origin> origins) {
  /** A stretch of the text, and the definition that it came from. */
  public record Origin(int start, int end, Position definition) {}

  /**
   * Moves a host's complaint about the text to the definition that is at fault, if there is one.
   */
  public Diagnostic blame(Diagnostic complaint) {
    if (complaint.position().isPresent()) {
      Position place = complaint.position().get();
      for (Origin origin : origins) {
        if (origin.start() <= place.start() && place.start() < origin.end()) {
          String code = text.substring(place.start(), Math.min(place.end(), origin.end()));
          return Diagnostic.error(
              origin.definition(), complaint.message() + ", in the host code `" + code + "`");
        }
      }
    }
    return complaint;
  }

  /**
   * Returns the stretches of {@code source}, which is this text, that came from some definitions.
   */
  public List<Position> partsFrom(List<Fragment> definitions, Source source) {
    Set<Source> files = new HashSet<>();
    new Template(definitions, List.of())
        .walk(
            fragment -> {
              if (fragment instanceof Fragment.Primitive primitive) {
                files.add(primitive.position().source());
              } else if (fragment instanceof Fragment.Placed placed) {
                files.add(placed.position().source());
              }
            });
    return origins.stream()
        .filter(origin -> files.contains(origin.definition().source()))
        .map(origin -> new Position(source, origin.start(), origin.end()))
        .toList();
  }
}
