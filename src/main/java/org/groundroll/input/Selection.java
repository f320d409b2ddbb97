package org.groundroll.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Some of the numbers from 1 up, as typed: {@code 1-24,30,41-} or, for every second one, {@code 1-/2}. */
public final class Selection {
    public static final Selection ALL = new Selection(List.of(new Run(1, Integer.MAX_VALUE, 1)));
    private static final Pattern RUN = Pattern.compile("(\\d{1,9})(-(\\d{1,9})?(?:/([1-9]\\d{0,8}))?)?");

    private record Run(int first, int last, int step) {}

    private final List<Run> runs;

    private Selection(List<Run> runs) {
        this.runs = runs;
    }

    public static Selection parse(@Nullable String text, String place) {
        if (text == null) {
            return ALL;
        }
        List<Run> runs = new ArrayList<>();
        for (String part : text.replace('\u2013', '-').split("[,;]", -1)) {
            Matcher run = RUN.matcher(part.strip().replaceAll(" *([-/]) *", "$1"));
            int first = run.matches() ? Integer.parseInt(run.group(1)) : 0;
            int last = first == 0 || run.group(2) == null
                    ? first
                    : run.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(run.group(3));
            if (first == 0 || last < first) {
                throw new BadInputException(
                        place,
                        Words.quote(part) + " is not a number from 1 up or a rising range",
                        "Write it as 1-24,30, or as 1-/2 for every second one");
            }
            runs.add(new Run(first, last, run.group(4) == null ? 1 : Integer.parseInt(run.group(4))));
        }
        return new Selection(runs);
    }

    public boolean contains(int number) {
        for (Run run : runs) {
            if (number >= run.first && number <= run.last && (number - run.first) % run.step == 0) {
                return true;
            }
        }
        return false;
    }
}
