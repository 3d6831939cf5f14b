package ribbit.backend.template;

import java.util.List;
import ribbit.api.Diagnostic;
import ribbit.api.Position;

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
}
