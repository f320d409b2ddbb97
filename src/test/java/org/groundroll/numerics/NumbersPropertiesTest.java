package org.groundroll.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.groundroll.input.Numbers;

class NumbersPropertiesTest {
    @Property(seed = "1", tries = 300)
    void aQuantileIsThatOfTheSortedValues(
            @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> whole,
            @ForAll @DoubleRange(min = 0.01, max = 1) double fraction) {
        double[] values = Vectors.of(whole, value -> value);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        assertThat(Stats.quantile(values, fraction))
                .isCloseTo(
                        Vectors.interpolate(Vectors.of(sorted.length, i -> i), sorted, fraction * (sorted.length - 1)),
                        within(1e-9));
    }

    @Property(seed = "2", tries = 500)
    void aNumbersTextIsRightToItsLastDigit(
            @ForAll @IntRange(min = -999_999_999, max = 999_999_999) int mantissa,
            @ForAll @IntRange(min = -18, max = 3) int exponent,
            @ForAll @IntRange(min = 1, max = 11) int digits) {
        double value = mantissa * Math.pow(10, exponent);
        String text = Numbers.text(value, digits);
        assertThat(Double.parseDouble(text))
                .isCloseTo(value, within(Math.abs(value) * 0.5001 * Math.pow(10, 1 - digits)));
        assertThat(text).doesNotMatch(".*\\.\\d*0|.*\\.|-0");
    }
}
