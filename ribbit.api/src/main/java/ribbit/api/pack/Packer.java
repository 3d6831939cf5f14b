package ribbit.api.pack;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * The part of a host that compresses a virtual machine and its program together, under {@code -Oz}.
 * The compiler keeps the result only if it is smaller than every other. Both methods must give the
 * same answer for the same arguments, and be safe to call from several threads.
 */
public interface Packer {
  /** The effort that {@code -Oz} asks for unless the user says otherwise. */
  int USUAL_EFFORT = 100;

  /**
   * Returns about how many bytes a RIBN takes once packed. The compiler asks hundreds of times, to
   * choose among encodings of one program.
   */
  double estimate(byte[] ribn);

  /**
   * Packs a program, or returns nothing if it is too large for that.
   *
   * @param program the template, specialised with the feature {@code compression/pack}
   * @param ribn the RIBN, for a template that leaves it out under that feature
   * @param effort how long to search, from 0 for not at all
   * @param progress is told now and then how much of the work is done, from 0 to 1
   */
  Optional<Packed> pack(String program, byte[] ribn, int effort, DoubleConsumer progress);

  /**
   * A program that unpacks itself.
   *
   * @param source the host's source, which the host links like any other
   * @param unpacker how many bytes are not compressed
   * @param costs the bytes that each code of the RIBN takes, or an empty list if that is not known
   */
  record Packed(String source, int unpacker, List<Double> costs) {}
}
