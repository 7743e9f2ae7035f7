package kinetic.engine.setup.formula;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.List;

/**
 * Writes instructions as the bytecode of one loop over a row, which the JVM vectorises as it does a
 * plugin's. Only numbers and the fixed operators reach the class: no text of a case does.
 */
final class LoopWriter {
  /** The JVM compiles no method above 8000 bytes, and a term takes up to 26. */
  private static final int MOST_TERMS = 300;

  private static final ClassDesc ROWS = CD_double.arrayType(2);
  private static final ClassDesc OPERATOR = describe(Operator.class);

  // The slots of the parameters of RowFunction.write. Its "from" counts the points.
  private static final int VARIABLES = 1;
  private static final int RESULTS = 2;
  private static final int POINT = 3;
  private static final int END = 4;

  private final CodeBuilder code;
  private final List<Instruction> instructions;
  private final int[] valueSlots;

  private LoopWriter(CodeBuilder code, List<Instruction> instructions) {
    this.code = code;
    this.instructions = instructions;
    valueSlots = new int[instructions.size()];
  }

  static boolean fits(List<Instruction> instructions, List<Integer> results) {
    return instructions.size() + results.size() <= MOST_TERMS;
  }

  /** The class is hidden, so it is unloaded with its case. */
  static RowFunction load(List<Instruction> instructions, List<Integer> results) {
    byte[] bytes =
        ClassFile.of()
            .build(
                ClassDesc.of(LoopWriter.class.getPackageName(), "FormulaLoop"),
                type ->
                    type.withInterfaceSymbols(describe(RowFunction.class))
                        .withMethodBody(
                            INIT_NAME,
                            MTD_void,
                            ClassFile.ACC_PUBLIC,
                            code ->
                                code.aload(0)
                                    .invokespecial(CD_Object, INIT_NAME, MTD_void)
                                    .return_())
                        .withMethodBody(
                            "write",
                            MethodTypeDesc.of(CD_void, ROWS, ROWS, CD_int, CD_int),
                            ClassFile.ACC_PUBLIC,
                            code -> new LoopWriter(code, instructions).loop(results)));
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(bytes, true)
          .lookupClass()
          .asSubclass(RowFunction.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The loop of a formula cannot be loaded", e);
    }
  }

  private void loop(List<Integer> results) {
    int[] variableRows =
        instructions.stream()
            .mapToInt(each -> each instanceof Instruction.Variable(int n) ? row(VARIABLES, n) : -1)
            .toArray();
    int[] resultRows = new int[results.size()];
    for (int n = 0; n < resultRows.length; n++) {
      resultRows[n] = row(RESULTS, n);
    }
    Label done = code.newLabel();
    Label next = code.newBoundLabel();
    code.iload(POINT).iload(END).if_icmpge(done);
    for (int n = 0; n < valueSlots.length; n++) {
      switch (instructions.get(n)) {
        case Instruction.Constant(double value) -> code.loadConstant(value);
        case Instruction.Variable _ -> code.aload(variableRows[n]).iload(POINT).daload();
        case Instruction.Apply apply -> push(apply);
        default -> throw new IllegalArgumentException("A loop knows neither place nor time");
      }
      valueSlots[n] = code.allocateLocal(TypeKind.DOUBLE);
      code.dstore(valueSlots[n]);
    }
    for (int n = 0; n < resultRows.length; n++) {
      code.aload(resultRows[n]).iload(POINT).dload(valueSlots[results.get(n)]).dastore();
    }
    code.iinc(POINT, 1).goto_(next).labelBinding(done).return_();
  }

  /** Puts one of a parameter's rows into a slot of its own. */
  private int row(int rows, int position) {
    int slot = code.allocateLocal(TypeKind.REFERENCE);
    code.aload(rows).loadConstant(position).aaload().astore(slot);
    return slot;
  }

  private void push(Instruction.Apply apply) {
    Operator operator = apply.operator();
    int a = valueSlots[apply.a()];
    int b = valueSlots[apply.b()];
    int c = valueSlots[apply.c()];
    switch (operator) {
      case ADD -> code.dload(a).dload(b).dadd();
      case SUBTRACT -> code.dload(a).dload(b).dsub();
      case MULTIPLY -> code.dload(a).dload(b).dmul();
      case DIVIDE -> code.dload(a).dload(b).ddiv();
      case NEGATE -> code.dload(a).dneg();
      case ABS, SQRT -> code.dload(a).invokestatic(describe(Math.class), operator.symbol, takes(1));
      case MIN, MAX ->
          code.dload(a).dload(b).invokestatic(describe(Math.class), operator.symbol, takes(2));
      case LESS -> truth(code.dload(a).dload(b).dcmpg(), Opcode.IFLT);
      case AT_MOST -> truth(code.dload(a).dload(b).dcmpg(), Opcode.IFLE);
      case GREATER -> truth(code.dload(a).dload(b).dcmpl(), Opcode.IFGT);
      case AT_LEAST -> truth(code.dload(a).dload(b).dcmpl(), Opcode.IFGE);
      case IF ->
          code.dload(a).dconst_0().dcmpl().ifThenElse(yes -> yes.dload(b), no -> no.dload(c));
      default ->
          code.getstatic(OPERATOR, operator.name(), OPERATOR)
              .dload(a)
              .dload(b)
              .dload(c)
              .invokevirtual(OPERATOR, "apply", takes(3));
    }
  }

  private static void truth(CodeBuilder compared, Opcode condition) {
    compared.ifThenElse(condition, CodeBuilder::dconst_1, CodeBuilder::dconst_0);
  }

  private static MethodTypeDesc takes(int numbers) {
    return MethodTypeDesc.of(CD_double, Collections.nCopies(numbers, CD_double));
  }

  private static ClassDesc describe(Class<?> type) {
    return ClassDesc.of(type.getName());
  }
}
