package kinetic.engine.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScalesTest {
  @Test
  void ticksAreRoundNumbers() {
    assertThat(Scale.linear("", -0.3, 0.3).ticks(6))
        .extracting(Scale.Tick::text)
        .containsExactly("\u22120.3", "\u22120.2", "\u22120.1", "0", "0.1", "0.2", "0.3");
    assertThat(Scale.linear("", 0, 4.2e-7).ticks(3))
        .extracting(Scale.Tick::text)
        .containsExactly("0", "2e-7", "4e-7");
    assertThat(Scale.logarithmic("", 5e-6, 0.02).ticks(8))
        .extracting(Scale.Tick::text)
        .containsExactly("1e-5", "1e-4", "1e-3", "1e-2");
  }

  @Provide
  Arbitrary<Double> anyDouble() {
    return Arbitraries.oneOf(
        Arbitraries.longs().map(Double::longBitsToDouble),
        Arbitraries.of(0.0, 1.0, Math.nextUp(1.0), 1 + 1e-11, Double.MAX_VALUE, -Double.MAX_VALUE));
  }

  @Property(seed = "1", tries = 2000)
  void anyRangeHasTicksThatSayWhereTheyAre(
      @ForAll("anyDouble") double a, @ForAll("anyDouble") double b) {
    Scale scale = Scale.linear("", Math.min(a, b), Math.max(a, b)).padded();
    List<Scale.Tick> ticks = scale.ticks(6);

    assertThat(ticks).hasSizeBetween(2, 7).extracting(Scale.Tick::text).doesNotHaveDuplicates();
    for (Scale.Tick tick : ticks) {
      assertThat(Double.parseDouble(tick.text().replace('\u2212', '-'))).isEqualTo(tick.value());
      assertThat(scale.share(tick.value())).isBetween(0.0, 1.0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VIRIDIS", "GREYS"})
  void lightnessChangesEvenly(ColourMap map) {
    int[] colours = map.colours();
    double first = lightness(colours[0]);
    double span = lightness(colours[255]) - first;

    assertThat(Math.abs(span)).isGreaterThan(70);
    for (int level = 0; level < colours.length; level++) {
      assertThat(lightness(colours[level])).isCloseTo(first + span * level / 255, within(2.0));
    }
  }

  /** CIE L* of an sRGB colour. */
  private static double lightness(int colour) {
    double luminance =
        0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
    return luminance > 0.008856 ? 116 * Math.cbrt(luminance) - 16 : 903.3 * luminance;
  }

  private static double linear(int channel) {
    double value = (channel & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
