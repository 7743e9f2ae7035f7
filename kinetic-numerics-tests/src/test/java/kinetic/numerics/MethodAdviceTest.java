package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import kinetic.engine.MethodAdvice;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodAdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sod | time.end=0 | one-step | has jumps: 1% of | set scheme.method = "one-step"
          sod | scheme.method=one-step | one-step | t = 0.2 has jumps | keep
          sod | time.end=0; scheme.epsilon=0.01 | relaxation | has jumps | epsilon
          sod | time.end=0; initial={rho=1,p='1 + 1e-4 * (x < 0.5)'} | one-step | has jumps | set
          sod | time.end=0; initial={rho=1,p=1} | relaxation | is smooth | keep
          sod | time.end=0; initial={rho=1,vx=1,p=1}; boundary.all=wall | one-step | boundary | set
          sod | time.end=0; initial={rho=1,vx='sin(pi * x)',p=1}; boundary.all=wall | relaxation | is smooth | keep
          sod | time.end=0.3; initial={rho=1,vx='sin(2 * pi * x)',p=1}; boundary.all=periodic | one-step | has jumps | set
          jet | time.end=0; grid.cells=[60,30]; scheme={} | one-step | jump at a boundary | set
          inflow | time.end=0 | relaxation | is smooth | keep
          vortex | time.end=0; scheme={method='one-step'} | relaxation | is smooth | set scheme.method = "relaxation"
          vortex | time.end=0; grid.cells=[64,64] | relaxation | barely resolved | Try both
          toro-2 | time.end=0.15 | relaxation | stabilisers have acted | Try both
          sod-spherical | time.end=0; grid.cells=[20,20,20] | one-step | has jumps | set
          """)
  void itFollowsTheEvidence(
      String example, String changes, String method, String evidence, String action) {
    MethodAdvice advice;
    try (Simulation simulation = Simulation.of(Cases.example(example, changes.split("; ")))) {
      simulation.run();
      advice = simulation.methodAdvice();
    }
    assertThat(advice.evidence()).contains(evidence);
    assertThat(advice.method()).isEqualTo(method);
    assertThat(advice.advice()).contains(action);
  }
}
