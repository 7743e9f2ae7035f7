package kinetic.engine.load;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.IncrementInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.NewMultiArrayInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.classfile.instruction.NewPrimitiveArrayInstruction;
import java.lang.classfile.instruction.NewReferenceArrayInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.lang.classfile.instruction.TypeCheckInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.DynamicConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a class does, spelt out without what differs between builds of one source: lines, the names
 * of files and of local variables, the class version and the order of the constant pool.
 * Checkpoints hold hashes of this text, so its form must never change.
 */
final class ClassText {
  private final StringBuilder text = new StringBuilder();
  private final Set<String> mentioned = new HashSet<>();
  private final Map<Label, Integer> positions = new HashMap<>();

  ClassText(byte[] classFile) {
    ClassModel model = ClassFile.of().parse(classFile);
    type(model.thisClass());
    model.superclass().ifPresent(this::type);
    model.interfaces().forEach(this::type);
    model.fields().forEach(this::field);
    model.methods().stream()
        .sorted(
            Comparator.comparing(
                method -> method.methodName().stringValue() + method.methodType().stringValue()))
        .forEach(this::method);
  }

  String text() {
    return text.toString();
  }

  /** The classes that it uses, and its strings, with which reflection may name more. */
  Set<String> mentioned() {
    return mentioned;
  }

  private void words(Object... words) {
    for (Object word : words) {
      String spelt = String.valueOf(word);
      text.append(spelt.length()).append(':').append(spelt);
    }
  }

  private void field(FieldModel field) {
    words("field", field.flags().flagsMask());
    words(field.fieldName().stringValue(), field.fieldType().stringValue());
    field
        .findAttribute(Attributes.constantValue())
        .ifPresent(value -> constant(value.constant().constantValue()));
  }

  private void method(MethodModel method) {
    words("method", method.flags().flagsMask());
    words(method.methodName().stringValue(), method.methodType().stringValue());
    method.code().ifPresent(this::code);
  }

  private void code(CodeModel code) {
    positions.clear();
    int position = 0;
    for (CodeElement element : code) {
      if (element instanceof LabelTarget target) {
        positions.put(target.label(), position);
      } else if (element instanceof Instruction) {
        position++;
      }
    }
    for (CodeElement element : code) {
      if (element instanceof ConstantInstruction load) {
        // Its opcode depends on the constant's place in the pool.
        constant(load.constantValue());
      } else if (element instanceof Instruction instruction) {
        words(instruction.opcode().bytecode());
        operands(instruction);
      }
    }
    for (ExceptionCatch handler : code.exceptionHandlers()) {
      words("catch");
      List.of(handler.tryStart(), handler.tryEnd(), handler.handler()).forEach(this::label);
      handler.catchType().ifPresent(this::type);
    }
  }

  private void operands(Instruction instruction) {
    switch (instruction) {
      case LoadInstruction load -> words(load.slot());
      case StoreInstruction store -> words(store.slot());
      case IncrementInstruction increment -> words(increment.slot(), increment.constant());
      case BranchInstruction branch -> label(branch.target());
      case LookupSwitchInstruction choice -> cases(choice.cases(), choice.defaultTarget());
      case TableSwitchInstruction choice -> cases(choice.cases(), choice.defaultTarget());
      case FieldInstruction access -> member(access.field());
      case InvokeInstruction call -> member(call.method());
      case InvokeDynamicInstruction call -> {
        words(call.name().stringValue(), call.type().stringValue());
        constant(call.bootstrapMethod());
        call.bootstrapArgs().forEach(this::constant);
      }
      case NewObjectInstruction creation -> type(creation.className());
      case NewPrimitiveArrayInstruction array -> words(array.typeKind().newarrayCode());
      case NewReferenceArrayInstruction array -> type(array.componentType());
      case NewMultiArrayInstruction array -> {
        type(array.arrayType());
        words(array.dimensions());
      }
      case TypeCheckInstruction check -> type(check.type());
      default -> {}
    }
  }

  private void label(Label label) {
    words(positions.getOrDefault(label, -1));
  }

  private void cases(List<SwitchCase> cases, Label otherwise) {
    for (SwitchCase each : cases) {
      words(each.caseValue());
      label(each.target());
    }
    label(otherwise);
  }

  private void member(MemberRefEntry member) {
    type(member.owner());
    words(member.name().stringValue(), member.type().stringValue());
  }

  private void type(ClassEntry type) {
    constant(type.asSymbol());
  }

  private void constant(ConstantDesc constant) {
    switch (constant) {
      case ClassDesc type -> {
        words("class", type.descriptorString());
        mentioned.add(type.descriptorString().replaceAll("^\\[*L|;$", "").replace('/', '.'));
      }
      case MethodTypeDesc type -> words("signature", type.descriptorString());
      case DirectMethodHandleDesc handle -> {
        words("handle", handle.refKind(), handle.methodName(), handle.lookupDescriptor());
        constant(handle.owner());
      }
      case DynamicConstantDesc<?> dynamic -> {
        words("dynamic", dynamic.constantName());
        constant(dynamic.bootstrapMethod());
        dynamic.bootstrapArgsList().forEach(this::constant);
      }
      case String string -> {
        words("string", string);
        mentioned.add(string);
      }
      case Double number -> words("double", Double.doubleToLongBits(number));
      case Float number -> words("float", Float.floatToIntBits(number));
      default -> words(constant.getClass().getSimpleName(), constant);
    }
  }
}
