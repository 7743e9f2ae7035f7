package kinetic.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import kinetic.api.VectorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;

class VectorCodeTest {
  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void masksOfTwoLanesStayInPlainLoops() {
    VectorCode.expectStep(1_000_000);

    assertThat(VectorCode.pays()).isTrue();
    assertThat(VectorCode.paysWithMasks(4)).isTrue();
    assertThat(VectorCode.paysWithMasks(2)).isFalse();
  }
}
