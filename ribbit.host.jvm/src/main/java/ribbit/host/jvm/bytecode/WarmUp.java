package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import java.util.concurrent.atomic.AtomicBoolean;

/** Loads Byte Buddy's hundreds of classes on another thread, while the program is expanded. */
public final class WarmUp implements Runnable {
  private static final AtomicBoolean HAS_BEGUN = new AtomicBoolean();

  private WarmUp() {}

  public static void begin() {
    if (!HAS_BEGUN.getAndSet(true)) {
      Thread thread = new Thread(new WarmUp());
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    GeneratedClass sample = new GeneratedClass("Sample", Object.class);
    sample.field(ACC_STATIC, "field", Object.class);
    sample.method(ACC_STATIC, "method", "(I)V", code -> code.visitInsn(RETURN));
    sample.make();
  }
}
