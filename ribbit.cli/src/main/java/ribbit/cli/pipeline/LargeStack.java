package ribbit.cli.pipeline;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import ribbit.api.CompileException;

/** Runs a compilation on a thread of its own, and reports it if memory runs out. */
final class LargeStack {
  /** Passes recurse as deeply as the source nests. Only the part that is used takes memory. */
  private static final long STACK_SIZE = 1L << 30;

  private LargeStack() {}

  static <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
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
}
