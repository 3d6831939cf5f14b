package ribbit.host.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import ribbit.api.pack.Deflate;
import ribbit.api.pack.Packer;
import ribbit.api.pack.Septets;

/** Packs a script for Node, which inflates the RIBN and the virtual machine and runs the latter. */
final class ScriptPacker implements Packer {
  /**
   * Each character gives 7 bits. The template finds the inflated bytes in {@code RIBN}. Variables
   * are parameters, and modules are imported, so that this runs as a script or as a module. The
   * machine goes inside a function, since Node 20's optimiser miscompiles it at the top of an eval.
   */
  private static final String UNPACKER =
      "import(\"zlib\").then((z,b,i=0,RIBN=z.inflateRawSync(Buffer.from([...`%s`].flatMap("
          + "c=>(b=b<<7|c.charCodeAt(),i++%%8?b>>(-i&7):[])))))=>eval(\"()=>{\"+RIBN.slice(%s))())";

  @Override
  public double estimate(byte[] ribn) {
    return Deflate.estimate(ribn);
  }

  @Override
  public Optional<Packed> pack(String program, byte[] ribn, int effort, DoubleConsumer progress) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(ribn);
    both.writeBytes((program + "\n}").getBytes(UTF_8));
    String literal =
        Septets.of(Deflate.compress(both.toByteArray()))
            .replaceAll("[\\\\`]|\\$(?=\\{)", "\\\\$0")
            .replace("\r", "\\r");
    String source = UNPACKER.formatted(literal, Integer.toString(ribn.length));
    return Optional.of(new Packed(source, source.length() - literal.length(), List.of()));
  }
}
