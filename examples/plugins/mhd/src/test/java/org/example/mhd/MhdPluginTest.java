package org.example.mhd;

import java.util.stream.Stream;
import kinetic.testkit.Check;
import kinetic.testkit.Contracts;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MhdPluginTest {
  @TestFactory
  Stream<DynamicTest> keepsItsContract() {
    return DynamicTest.stream(Contracts.of(new MhdPlugin()).stream(), Check::name, Check::run);
  }
}
