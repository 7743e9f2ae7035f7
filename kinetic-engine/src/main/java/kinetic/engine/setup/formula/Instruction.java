package kinetic.engine.setup.formula;

import java.util.ArrayList;
import java.util.List;
import kinetic.engine.mesh.medium.Profile;

/** One step of a compiled formula. Its result is known to later steps by its position. */
sealed interface Instruction {
  record Constant(double value) implements Instruction {}

  record Coordinate(int axis) implements Instruction {}

  record Time() implements Instruction {}

  record Variable(int position) implements Instruction {}

  record Sampled(Profile profile) implements Instruction {}

  /** An operator with fewer than three operands repeats its last one. */
  record Apply(Operator operator, int a, int b, int c) implements Instruction {}

  /** Only the instructions that a result depends on, which is then the last. */
  static List<Instruction> neededFor(int result, List<Instruction> all) {
    boolean[] needed = new boolean[result + 1];
    needed[result] = true;
    for (int n = result; n >= 0; n--) {
      if (needed[n] && all.get(n) instanceof Apply apply) {
        needed[apply.a()] = true;
        needed[apply.b()] = true;
        needed[apply.c()] = true;
      }
    }
    int[] moved = new int[result + 1];
    List<Instruction> kept = new ArrayList<>();
    for (int n = 0; n <= result; n++) {
      if (needed[n]) {
        moved[n] = kept.size();
        kept.add(
            all.get(n) instanceof Apply(Operator operator, int a, int b, int c)
                ? new Apply(operator, moved[a], moved[b], moved[c])
                : all.get(n));
      }
    }
    return kept;
  }
}
