package kinetic.plugin.mpi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls C functions of up to seven integers and pointers. The 64-bit calling conventions give each
 * such argument a word of its own and let a function ignore further ones, so one handle serves all
 * functions of both families, whose handles differ in width.
 */
@SuppressWarnings("restricted") // Calling C is this class's job.
final class Native {
  private static final int ARGUMENTS = 7;

  private static final MethodHandle CALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG,
                  JAVA_LONG));

  private Native() {}

  /** Allocates nothing. Cast the result of a function that returns an int. */
  static long call(MemorySegment function, long a, long b, long c, long d, long e, long f, long g) {
    try {
      return (long) CALL.invokeExact(function, a, b, c, d, e, f, g);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  static long callWith(MemorySegment function, long... arguments) {
    long[] all = Arrays.copyOf(arguments, ARGUMENTS);
    return call(function, all[0], all[1], all[2], all[3], all[4], all[5], all[6]);
  }

  /** A function of the C library. */
  static MemorySegment system(String name) {
    return Linker.nativeLinker().defaultLookup().findOrThrow(name);
  }

  /** Zeros that last as long as the process. */
  static MemorySegment allocate(long bytes) {
    return Arena.global().allocate(bytes, Long.BYTES);
  }

  static long addressOf(String text) {
    return Arena.global().allocateFrom(text).address();
  }

  static String textAt(long address) {
    return MemorySegment.ofAddress(address).reinterpret(Integer.MAX_VALUE).getString(0);
  }
}
